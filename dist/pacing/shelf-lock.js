import { withLock } from "../vault/locks.js";
import { readShelf, writeShelf } from "./shelf.js";
/** One lock covers all of a reader's books, since finishing one starts another, and two portions must not interleave. */
export function withReaderLock(vault, reader, work) {
    return withLock(vault, `reader-${reader}`, work);
}
/** Changes a shelf under its reader's lock. If `change` throws, only what it wrote itself is kept. */
export function changeShelf(vault, reader, change) {
    return withReaderLock(vault, reader, async () => {
        const shelf = readShelf(vault, reader);
        const result = await change(shelf);
        writeShelf(vault, shelf);
        return result;
    });
}
