import { storySpan } from "../../book/book.js";
import { sha256 } from "../../common/hash.js";
import { NarrativeError } from "../../errors.js";
import { bookFolder } from "../../vault/books.js";
const VERSION = 1;
const OPENING_LENGTH = 80;
const folderOf = (book) => `${bookFolder(book.id)}/analysis`;
const hashOf = (text, { start, end }) => sha256(text.slice(start, end), 16);
export function saveSection(vault, book, section) {
    const { start, end } = section;
    const opening = book.text.slice(start, Math.min(end, start + OPENING_LENGTH));
    const record = { version: VERSION, opening, hash: hashOf(book.text, section), ...section };
    vault.writeJson(`${folderOf(book)}/${start}-${record.hash}.json`, record);
}
function readRecord(vault, file) {
    const record = vault.readJson(file);
    if (record?.version === VERSION && record.opening && record.start < record.end)
        return record;
    throw new NarrativeError("vault_failed", `${vault.path(file)} is not a section's analysis that this version can read.`, "Update openclaw-narrative, or move the file away.");
}
/** Where the record's text stands in this revision, if it is there unchanged. */
function placeOf({ text }, record) {
    const spanFrom = (start) => ({ start, end: start + record.end - record.start });
    if (hashOf(text, record) === record.hash)
        return spanFrom(record.start);
    for (let at = text.indexOf(record.opening); at >= 0; at = text.indexOf(record.opening, at + 1)) {
        if (hashOf(text, spanFrom(at)) === record.hash)
            return spanFrom(at);
    }
    return undefined;
}
/** Every section of this revision that a model has been asked about, in order and without overlap. */
export function savedSections(vault, book) {
    const story = storySpan(book);
    const placed = vault
        .list(folderOf(book))
        .filter((name) => /^\d+-[0-9a-f]+\.json$/.test(name))
        .map((name) => readRecord(vault, `${folderOf(book)}/${name}`))
        .flatMap((record) => {
        const { model, notes, dropped, skipped } = record;
        const place = placeOf(book, record);
        return place && place.end > story.start && place.start < story.end
            ? [{ ...place, model, notes, dropped, skipped }]
            : [];
    });
    const kept = [];
    // Notes win over the record of an earlier failure at the same place.
    for (const section of placed.sort((a, b) => Number(!a.notes) - Number(!b.notes))) {
        if (!kept.some(({ start, end }) => start < section.end && section.start < end))
            kept.push(section);
    }
    return kept.sort((a, b) => a.start - b.start);
}
