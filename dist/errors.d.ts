export type ErrorCode = "invalid_input" | "not_found" | "ambiguous" | "unreadable" | "unsupported" | "too_large" | "forbidden" | "needs_model" | "model_failed" | "model_refused" | "budget_reached" | "cancelled" | "busy" | "host_failed" | "vault_failed" | "internal";
/** The one error that reaches a door. Its message is a single line: what went wrong, then what to do. */
export declare class NarrativeError extends Error {
    readonly name = "NarrativeError";
    readonly code: ErrorCode;
    readonly reason: string;
    readonly remedy: string;
    constructor(code: ErrorCode, reason: string, remedy: string, options?: ErrorOptions);
    static from({ code, reason, remedy }: ErrorRecord): NarrativeError;
    toJSON(): ErrorRecord;
}
/** An error as it is stored, printed as JSON, or passed between threads. */
export interface ErrorRecord {
    code: ErrorCode;
    message: string;
    reason: string;
    remedy: string;
}
export declare function messageOf(error: unknown): string;
/** The `code` of a Node or SQLite error, such as `ENOENT`. */
export declare function systemCodeOf(error: unknown): string | undefined;
export declare function cancelled(): NarrativeError;
export declare function asNarrativeError(error: unknown): NarrativeError;
