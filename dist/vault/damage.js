import { NarrativeError } from "../errors.js";
/** A file of the vault that does not hold what it should. Whatever does not need that file can go on. */
export class DamagedFile extends NarrativeError {
    /** Relative to the vault's root. */
    file;
    constructor(file, reason, remedy, options) {
        super("vault_failed", reason, remedy, options);
        this.file = file;
    }
}
/** What `read` gives, or the damage that it met. */
export function orDamage(read) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof DamagedFile)
            return error;
        throw error;
    }
}
/** What `read` gives, or nothing if it meets a damaged file. */
export function unlessDamaged(read) {
    const value = orDamage(read);
    return value instanceof DamagedFile ? undefined : value;
}
export function hasFields(fields) {
    const kindOf = (value) => (Array.isArray(value) ? "array" : value === null ? "null" : typeof value);
    return (value) => kindOf(value) === "object" &&
        Object.entries(fields).every(([name, kind]) => kindOf(value[name]) === kind);
}
