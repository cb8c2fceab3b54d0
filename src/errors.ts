export type ErrorCode =
  | "invalid_input"
  | "not_found"
  | "ambiguous"
  | "unreadable"
  | "unsupported"
  | "too_large"
  | "forbidden"
  | "needs_model"
  | "model_failed"
  | "model_refused"
  | "budget_reached"
  | "cancelled"
  | "busy"
  | "host_failed"
  | "vault_failed"
  | "internal";

/** The one error that reaches a door. Its message is a single line: what went wrong, then what to do. */
export class NarrativeError extends Error {
  override readonly name = "NarrativeError";
  readonly code: ErrorCode;
  readonly reason: string;
  readonly remedy: string;

  constructor(code: ErrorCode, reason: string, remedy: string, options?: ErrorOptions) {
    super(`${reason} ${remedy}`.replace(/\s+/g, " "), options);
    this.code = code;
    this.reason = reason;
    this.remedy = remedy;
  }

  static from({ code, reason, remedy }: ErrorRecord): NarrativeError {
    return new NarrativeError(code, reason, remedy);
  }

  toJSON(): ErrorRecord {
    return { code: this.code, message: this.message, reason: this.reason, remedy: this.remedy };
  }
}

/** An error as it is stored, printed as JSON, or passed between threads. */
export interface ErrorRecord {
  code: ErrorCode;
  message: string;
  reason: string;
  remedy: string;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a Node or SQLite error, such as `ENOENT`. */
export function systemCodeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

export function cancelled(): NarrativeError {
  return new NarrativeError("cancelled", "The work was stopped.", "Run it again to go on from where it was.");
}

export function asNarrativeError(error: unknown): NarrativeError {
  if (error instanceof NarrativeError) return error;
  if (error instanceof Error && error.name === "AbortError") return cancelled();
  return new NarrativeError(
    "internal",
    `Something unexpected went wrong (${messageOf(error)}).`,
    "Try again; if it happens again, please report it with this message.",
    { cause: error },
  );
}
