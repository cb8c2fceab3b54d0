import type { Vault } from "../vault/vault.ts";
import { type Shelf } from "./shelf.ts";
/** One lock covers all of a reader's books, since finishing one starts another, and two portions must not interleave. */
export declare function withReaderLock<T>(vault: Vault, reader: string, work: () => T | Promise<T>): Promise<T>;
/** Changes a shelf under its reader's lock. If `change` throws, only what it wrote itself is kept. */
export declare function changeShelf<T>(vault: Vault, reader: string, change: (shelf: Shelf) => T | Promise<T>): Promise<T>;
