import { withLock } from "../vault/locks.ts";
import type { Vault } from "../vault/vault.ts";
import { readShelf, type Shelf, writeShelf } from "./shelf.ts";

/** One lock covers all of a reader's books, since finishing one starts another, and two portions must not interleave. */
export function withReaderLock<T>(vault: Vault, reader: string, work: () => T | Promise<T>): Promise<T> {
  return withLock(vault, `reader-${reader}`, work);
}

/** Changes a shelf under its reader's lock. If `change` throws, only what it wrote itself is kept. */
export function changeShelf<T>(vault: Vault, reader: string, change: (shelf: Shelf) => T | Promise<T>): Promise<T> {
  return withReaderLock(vault, reader, async () => {
    const shelf = readShelf(vault, reader);
    const result = await change(shelf);
    writeShelf(vault, shelf);
    return result;
  });
}
