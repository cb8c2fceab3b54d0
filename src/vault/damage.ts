import { NarrativeError } from "../errors.ts";

/** A file of the vault that does not hold what it should. Whatever does not need that file can go on. */
export class DamagedFile extends NarrativeError {
  /** Relative to the vault's root. */
  readonly file: string;

  constructor(file: string, reason: string, remedy: string, options?: ErrorOptions) {
    super("vault_failed", reason, remedy, options);
    this.file = file;
  }
}

/** What `read` gives, or the damage that it met. */
export function orDamage<T>(read: () => T): T | DamagedFile {
  try {
    return read();
  } catch (error) {
    if (error instanceof DamagedFile) return error;
    throw error;
  }
}

/** What `read` gives, or nothing if it meets a damaged file. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  const value = orDamage(read);
  return value instanceof DamagedFile ? undefined : value;
}

/** Tells a record from other JSON. */
export type Shape = (value: unknown) => boolean;

export function hasFields(fields: Record<string, "string" | "number" | "object" | "array">): Shape {
  const kindOf = (value: unknown): string => (Array.isArray(value) ? "array" : value === null ? "null" : typeof value);
  return (value) =>
    kindOf(value) === "object" &&
    Object.entries(fields).every(([name, kind]) => kindOf((value as Record<string, unknown>)[name]) === kind);
}
