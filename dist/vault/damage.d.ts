import { NarrativeError } from "../errors.ts";
/** A file of the vault that does not hold what it should. Whatever does not need that file can go on. */
export declare class DamagedFile extends NarrativeError {
    /** Relative to the vault's root. */
    readonly file: string;
    constructor(file: string, reason: string, remedy: string, options?: ErrorOptions);
}
/** What `read` gives, or the damage that it met. */
export declare function orDamage<T>(read: () => T): T | DamagedFile;
/** What `read` gives, or nothing if it meets a damaged file. */
export declare function unlessDamaged<T>(read: () => T): T | undefined;
/** Tells a record from other JSON. */
export type Shape = (value: unknown) => boolean;
export declare function hasFields(fields: Record<string, "string" | "number" | "object" | "array">): Shape;
