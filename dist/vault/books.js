import { createHash } from "node:crypto";
import { utimesSync } from "node:fs";
import { fold } from "../book/words.js";
import { NarrativeError } from "../errors.js";
import { clip, listOf } from "../wording.js";
import { DamagedFile, hasFields, orDamage, unlessDamaged } from "./damage.js";
export const bookFolder = (id) => `books/${id}`;
export const noteFile = (id) => `${bookFolder(id)}/book.md`;
export const recordFile = (id) => `${bookFolder(id)}/book.json`;
export const textFile = (id, revision) => `${bookFolder(id)}/text/${revision}.txt`;
const isRecord = hasFields({
    id: "string",
    revision: "number",
    title: "string",
    language: "string",
    fingerprint: "string",
    words: "number",
    chapters: "array",
});
export function fingerprintOf({ text, chapters }) {
    return createHash("sha256").update(text).update(JSON.stringify(chapters)).digest("hex").slice(0, 32);
}
/** Nothing if there is no such book. A folder with a note but no record is a book that has lost its record. */
export function readRecord(vault, id) {
    const file = recordFile(id);
    // A stray file among the books' folders is no book.
    if (vault.has(file))
        return vault.readJson(file, isRecord);
    // The record is written before the note, so it is looked for again: an import may have just written both.
    if (!vault.has(noteFile(id)))
        return undefined;
    if (vault.has(file))
        return readRecord(vault, id);
    throw new DamagedFile(file, `${vault.path(file)} is missing.`, "Import the book again.");
}
/** The books whose records are whole. */
export function listBooks(vault) {
    return vault.list("books").flatMap((id) => unlessDamaged(() => readRecord(vault, id)) ?? []);
}
/** The ids of the books that `listBooks` left out of `listed`. */
export function damagedBooks(vault, listed) {
    const whole = new Set(listed.map(({ id }) => id));
    return vault
        .list("books")
        .filter((id) => !whole.has(id) && orDamage(() => readRecord(vault, id)) instanceof DamagedFile);
}
const LONGEST_FILE_NAME = 255;
export const comparable = (name) => fold(name)
    .replace(/'/g, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
/** A damaged book's title is unknown, so while there is one, no name can be said to be absent. */
function noSuchBook(vault, name, books) {
    const none = `No book in the vault matches "${clip(name, 60)}"`;
    const [damaged] = damagedBooks(vault, books);
    if (damaged) {
        const reason = `${none}, unless it is ${damaged}, whose record is damaged.`;
        return new DamagedFile(recordFile(damaged), reason, 'Run "doctor" to see how to mend it.');
    }
    const remedy = books.length ? 'Use "books" to see what is there, or "import" to add it.' : 'Add one with "import".';
    return new NarrativeError("not_found", `${none}.`, remedy);
}
/** Finds a book by its id, or by any part of its title that fits only one. */
export function findBook(vault, name) {
    const isId = /^[\p{L}\p{M}\p{N}-]{1,80}$/u.test(name) && Buffer.byteLength(name) <= LONGEST_FILE_NAME;
    const byId = isId ? readRecord(vault, name) : undefined;
    if (byId)
        return byId;
    const wanted = comparable(name);
    const books = listBooks(vault);
    const containing = books.filter((book) => wanted && comparable(book.title).includes(wanted));
    const equal = containing.filter((book) => comparable(book.title) === wanted);
    const [found, ...others] = equal.length ? equal : containing;
    if (!found)
        throw noSuchBook(vault, name, books);
    if (!others.length)
        return found;
    const ids = [found, ...others].slice(0, 8).map((book) => book.id);
    throw new NarrativeError("ambiguous", `"${clip(name, 60)}" fits several books.`, `Name one by id: ${listOf(ids, "or")}.`);
}
// Texts never change, so the last few stay in memory, and with them whatever is cached against a Book object.
const MOST_CHARACTERS_KEPT = 12_000_000;
const recentBooks = new Map();
export function loadBook(vault, record) {
    const { source: _source, importedAt: _importedAt, ...fields } = record;
    const key = JSON.stringify([
        vault.root,
        record.id,
        record.revision,
        record.fingerprint,
        record.title,
        record.author,
        record.language,
    ]);
    const book = recentBooks.get(key) ?? { ...fields, text: verifiedText(vault, record) };
    recentBooks.delete(key);
    let kept = recentBooks.values().reduce((total, other) => total + other.text.length, book.text.length);
    for (const [oldest, other] of recentBooks) {
        if (kept <= MOST_CHARACTERS_KEPT)
            break;
        recentBooks.delete(oldest);
        kept -= other.text.length;
    }
    recentBooks.set(key, book);
    return book;
}
/** Git and editors may give a file a byte order mark or Windows line ends, which no book's text has. */
export function readText(vault, id, revision) {
    const file = textFile(id, revision);
    const text = vault.readText(file);
    if (text !== undefined)
        return text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
    throw new DamagedFile(file, `The text of "${id}" is missing from ${vault.path(file)}.`, "Import the book again.");
}
/** In a text that was changed, every quotation and bookmark would point at the wrong words. */
export function verifiedText(vault, { id, revision, chapters, fingerprint }) {
    const text = readText(vault, id, revision);
    if (fingerprintOf({ text, chapters }) === fingerprint)
        return text;
    throw new DamagedFile(textFile(id, revision), `The text or the chapter table of "${id}" was changed in ${vault.path(bookFolder(id))}.`, 'Import the book again; give a new draft with "revises".');
}
export function openBook(vault, name) {
    return loadBook(vault, findBook(vault, name));
}
/** `book.json` is written last: until then the book, or its new revision, is not there. */
export function saveBook(vault, record, text) {
    vault.write(textFile(record.id, record.revision), text);
    vault.writeJson(recordFile(record.id), record);
    // Whoever keeps a list of the books can then tell from one folder's time that it is out of date.
    utimesSync(vault.path("books"), new Date(), new Date());
}
