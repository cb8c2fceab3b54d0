import { createHash } from "node:crypto";
import { chapterAt, storySpan } from "../book/book.js";
import { NarrativeError } from "../errors.js";
import { bookFolder } from "../vault/books.js";
import { withLock } from "../vault/locks.js";
const ANCHOR_LENGTH = 120;
const correctionsFile = (book) => `${bookFolder(book.id)}/corrections.json`;
function dating(book, horizon) {
    const { start, end } = storySpan(book);
    const position = Math.min(horizon, end);
    const share = Math.max(0, position - start) / Math.max(1, end - start);
    const after = book.text.slice(Math.max(0, position - ANCHOR_LENGTH), position).trimEnd();
    return { fingerprint: book.fingerprint, position, share, chapter: chapterAt(book, position - 1)?.number, after };
}
/** Where a correction starts to hold in this revision. In doubt it is the later place, which spoils nothing. */
export function startOf(book, { from }) {
    if (from.fingerprint === book.fingerprint)
        return from.position;
    const { start, end } = storySpan(book);
    if (from.share === 0)
        return 0;
    if (from.share >= 1)
        return end;
    const found = book.text.lastIndexOf(from.after);
    if (found >= 0)
        return Math.min(end, found + from.after.length);
    const asFar = chapterAt(book, start + Math.floor(from.share * (end - start)));
    const sameNumber = book.chapters.find(({ number }) => number !== undefined && number === from.chapter);
    return Math.max(asFar?.end ?? end, sameNumber?.end ?? 0);
}
function readCorrections(vault, book) {
    const record = vault.readJson(correctionsFile(book));
    if (record === undefined)
        return [];
    const corrections = record?.corrections;
    if (Array.isArray(corrections) && corrections.every((one) => Array.isArray(one?.names) && one.from))
        return corrections;
    throw new NarrativeError("vault_failed", `${vault.path(correctionsFile(book))} is not a list of corrections.`, "Restore it from a backup, or move it away.");
}
/** The corrections that hold at a horizon, oldest first. */
export function correctionsAt(vault, book, horizon) {
    return readCorrections(vault, book).filter((correction) => startOf(book, correction) <= horizon);
}
async function rewrite(vault, book, change) {
    await withLock(vault, `corrections-${book.id}`, () => {
        const corrections = change(readCorrections(vault, book));
        vault.write(correctionsFile(book), `${JSON.stringify({ corrections }, null, 2)}\n`);
    });
}
/** Making the same correction again moves it to the end, where it overrules the others. */
export async function addCorrection(vault, book, { action, names }, made) {
    const from = dating(book, made.horizon);
    // Not a running number, whose gaps would tell a reader that there are reveals to come.
    const id = `c${createHash("sha256")
        .update(JSON.stringify([action, names, made.reader, from]))
        .digest("hex")
        .slice(0, 6)}`;
    const correction = { id, action, names, reader: made.reader, madeAt: made.now.toISOString(), from };
    await rewrite(vault, book, (all) => [...all.filter((other) => other.id !== id), correction]);
    return correction;
}
export function removeCorrection(vault, book, id) {
    return rewrite(vault, book, (all) => all.filter((correction) => correction.id !== id));
}
