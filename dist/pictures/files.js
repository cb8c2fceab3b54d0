import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { messageOf, NarrativeError, systemCodeOf } from "../errors.js";
import { bookFolder } from "../vault/books.js";
import { keepNewest } from "../vault/prune.js";
import { FILE_TYPES } from "./formats.js";
const MOST_KEPT = 12;
const PARTIAL = /-upto-\d+\.\w+$/;
/** Each horizon has a name of its own, so that one reader is never handed another's picture. */
export function pictureName(book, horizon, format) {
    return `${book.id}${horizon < book.text.length ? `-upto-${horizon}` : ""}${FILE_TYPES[format].extension}`;
}
/** Writes into the book's folder, and removes the oldest pictures of earlier horizons. Returns the absolute path. */
export function keepPicture(vault, book, name, content) {
    const folder = `${bookFolder(book.id)}/pictures`;
    const path = vault.write(`${folder}/${name}`, content);
    const isEarlier = (other) => other !== name && other.startsWith(book.id) && PARTIAL.test(other.slice(book.id.length));
    keepNewest(vault, folder, MOST_KEPT - 1, isEarlier);
    return path;
}
/** Writes to a file, or under `name` into a folder that exists. Returns the file's path. */
export function exportPicture(out, name, content) {
    try {
        const path = statSync(out, { throwIfNoEntry: false })?.isDirectory() ? join(out, name) : out;
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, content);
        return path;
    }
    catch (cause) {
        const reason = `Cannot write ${out} (${systemCodeOf(cause) ?? messageOf(cause)}).`;
        throw new NarrativeError("invalid_input", reason, 'Choose another "out", or leave it out.', { cause });
    }
}
