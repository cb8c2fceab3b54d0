import { freeName, nameKey, safeName } from "../notes/file-names.js";
import { reachedAt } from "../notes/reach.js";
import { bookFolder } from "../vault/books.js";
export const WIKI_LOCK = "wiki";
const MOST_LABEL_BYTES = 40;
const recordFile = (folder) => `${folder}/wiki.json`;
export const saveRecord = (vault, { folder, record }) => vault.writeJson(recordFile(folder), record);
export function wikisOf(vault, book) {
    return vault
        .list(bookFolder(book))
        .map((name) => `${bookFolder(book)}/${name}`)
        .filter((folder) => vault.has(recordFile(folder)))
        .map((folder) => ({ folder, record: vault.readJson(recordFile(folder)) }));
}
/** The reader's furthest wiki that holds nothing past the horizon. */
export function wikiFor(vault, book, reader, horizon) {
    return wikisOf(vault, book.id)
        .filter(({ record }) => record.reader === reader && reachedAt(vault, book, horizon)(record))
        .sort((a, b) => b.record.revision - a.record.revision || b.record.upto - a.record.upto)[0];
}
/** A wiki that is not saved yet, with a folder and a label of its own. */
export function newWiki(vault, book, reader) {
    const names = new Set(vault.list(bookFolder(book.id)).map(nameKey));
    const name = freeName((suffix) => `wiki${suffix.replace(" ", "-")}`, names);
    const labels = vault.list("books").flatMap((id) => wikisOf(vault, id).map(({ record }) => nameKey(record.label)));
    const title = safeName(book.title.replace(/(?<=.{3})[:;(].*/, "").replace(/[()]/g, ""), MOST_LABEL_BYTES);
    const label = freeName((suffix) => title + suffix, new Set(labels));
    return {
        folder: `${bookFolder(book.id)}/${name}`,
        record: { reader, upto: 0, revision: book.revision, preset: "novel", label, notes: {}, canvases: {} },
    };
}
