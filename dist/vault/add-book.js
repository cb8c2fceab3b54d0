import { fold } from "../book/words.js";
import { hasCurrentNote, writeBookNote } from "./book-note.js";
import { moveBookmarks } from "./bookmarks.js";
import { bookFolder, damagedBooks, findBook, fingerprintOf, listBooks, loadBook, readText, recordFile, saveBook, textFile, verifiedText, } from "./books.js";
import { unlessDamaged } from "./damage.js";
import { withLock } from "./locks.js";
const BOOKS_LOCK = "books";
const LONGEST_ID = 48;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;
/** Latin letters lose their accents; other scripts stay as they are written. */
function slugOf(name) {
    const plain = name
        .toLowerCase()
        .replace(/\p{sc=Latin}+/gu, fold)
        .replace(/['’]/g, "");
    const slug = (plain.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? []).join("-");
    const signs = [...slug];
    return signs.length > LONGEST_ID
        ? signs
            .slice(0, LONGEST_ID)
            .join("")
            .replace(/-[^-]*$/, "")
        : slug;
}
function freeId(books, damaged, { title, author }) {
    const taken = new Set([...books.map((book) => book.id), ...damaged]);
    const stem = slugOf(title).replace(RESERVED_ON_WINDOWS, "$&-book") || "book";
    if (!taken.has(stem))
        return stem;
    const surname = slugOf(author ?? "")
        .split("-")
        .at(-1)
        ?.slice(0, 12);
    const byAnother = surname && books.find((book) => book.id === stem)?.author !== author;
    if (byAnother && !taken.has(`${stem}-${surname}`))
        return `${stem}-${surname}`;
    let copy = 2;
    while (taken.has(`${stem}-${copy}`))
        copy++;
    return `${stem}-${copy}`;
}
function contentOf({ text, chapters, pages, words, }) {
    return { fingerprint: fingerprintOf({ text, chapters }), words, chapters, pages };
}
function hasText(vault, { id, revision }, text) {
    return unlessDamaged(() => readText(vault, id, revision)) === text;
}
/** Whether a record was made for this text, however it was divided into chapters. */
function wasMadeFor({ chapters, fingerprint }, text) {
    return fingerprintOf({ text, chapters }) === fingerprint;
}
/** The same text mends whichever was damaged: the stored text, or the record's chapter table. */
function restore(vault, record, manuscript) {
    const { text } = manuscript;
    if (!hasText(vault, record, text))
        vault.setAside(textFile(record.id, record.revision));
    const whole = wasMadeFor(record, text) ? record : { ...record, ...contentOf(manuscript) };
    return { book: store(vault, whole, text), status: "restored" };
}
function store(vault, record, text) {
    saveBook(vault, record, text);
    writeBookNote(vault, record);
    return loadBook(vault, record);
}
function change(vault, old, manuscript, arrival) {
    const { source, now, overrides = {}, revises } = arrival;
    const content = contentOf(manuscript);
    const named = {
        ...old,
        title: overrides.title ? manuscript.title : old.title,
        author: overrides.author ? manuscript.author : old.author,
        language: overrides.language ? manuscript.language : old.language,
    };
    if (content.fingerprint !== old.fingerprint && (revises || overrides.headingPattern)) {
        const record = { ...named, ...content, revision: old.revision + 1, source, importedAt: now.toISOString() };
        const book = store(vault, record, manuscript.text);
        moveBookmarks(vault, book);
        return { book, status: "revised" };
    }
    const renamed = named.title !== old.title || named.author !== old.author || named.language !== old.language;
    if (unlessDamaged(() => verifiedText(vault, old)) === undefined)
        return restore(vault, named, manuscript);
    const book = renamed || !hasCurrentNote(vault, old) ? store(vault, named, manuscript.text) : loadBook(vault, old);
    return { book, status: renamed ? "updated" : "unchanged" };
}
/** A book that has lost its record is known again by its latest text, and so keeps its notes and bookmarks. */
function lostRecordOf(vault, damaged, text) {
    const latest = (id) => {
        const revisions = vault.list(`${bookFolder(id)}/text`).map((name) => Number(/^(\d+)\.txt$/.exec(name)?.[1] ?? 0));
        return { id, revision: Math.max(1, ...revisions) };
    };
    return damaged.map(latest).find((edition) => hasText(vault, edition, text));
}
/** A book is known by its text: the same text is never added twice, and a different one never replaces it unasked. */
export function addBook(vault, manuscript, arrival) {
    const { text, title, author, language, words } = manuscript;
    const content = contentOf(manuscript);
    const hasSameText = (book) => book.fingerprint === content.fingerprint ||
        (book.words === words && (wasMadeFor(book, text) || hasText(vault, book, text)));
    return withLock(vault, BOOKS_LOCK, () => {
        const books = listBooks(vault);
        const old = arrival.revises ? findBook(vault, arrival.revises) : books.find(hasSameText);
        if (old)
            return change(vault, old, manuscript, arrival);
        const { source, now } = arrival;
        const fields = { title, author, language, ...content, source, importedAt: now.toISOString() };
        const damaged = damagedBooks(vault, books);
        const lost = lostRecordOf(vault, damaged, text);
        if (lost) {
            vault.setAside(recordFile(lost.id));
            return { book: store(vault, { ...lost, ...fields }, text), status: "restored" };
        }
        const record = { id: freeId(books, damaged, manuscript), revision: 1, ...fields };
        const earlier = books.findLast((book) => book.source === source)?.id;
        return { book: store(vault, record, text), status: "added", earlier };
    });
}
/** Deletes the book's whole folder: its texts, bookmarks and notes. */
export function removeBook(vault, id) {
    return withLock(vault, BOOKS_LOCK, () => vault.remove(bookFolder(id)));
}
