/** The one error that reaches a door. Its message is a single line: what went wrong, then what to do. */
export class NarrativeError extends Error {
    name = "NarrativeError";
    code;
    reason;
    remedy;
    constructor(code, reason, remedy, options) {
        super(`${reason} ${remedy}`.replace(/\s+/g, " "), options);
        this.code = code;
        this.reason = reason;
        this.remedy = remedy;
    }
    static from({ code, reason, remedy }) {
        return new NarrativeError(code, reason, remedy);
    }
    toJSON() {
        return { code: this.code, message: this.message, reason: this.reason, remedy: this.remedy };
    }
}
export function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a Node or SQLite error, such as `ENOENT`. */
export function systemCodeOf(error) {
    return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
export function cancelled() {
    return new NarrativeError("cancelled", "The work was stopped.", "Run it again to go on from where it was.");
}
export function asNarrativeError(error) {
    if (error instanceof NarrativeError)
        return error;
    if (error instanceof Error && error.name === "AbortError")
        return cancelled();
    return new NarrativeError("internal", `Something unexpected went wrong (${messageOf(error)}).`, "Try again; if it happens again, please report it with this message.", { cause: error });
}
