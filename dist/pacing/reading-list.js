import { storySpan } from "../book/book.js";
import { NarrativeError } from "../errors.js";
import { hasBookmark, readBookmark, writeBookmark } from "../vault/bookmarks.js";
import { listBooks, loadBook, openBook, readRecord } from "../vault/books.js";
import { unlessDamaged } from "../vault/damage.js";
import { listOf } from "../wording.js";
import { findPace, readShelf } from "./shelf.js";
export function timeZoneOf({ settings }, shelf) {
    return shelf.timeZone ?? settings.pacing?.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
}
/** By its id alone: once a book has been removed, its id must not be taken for part of another's title. */
export function bookWithId(vault, id) {
    const record = readRecord(vault, id);
    return record && loadBook(vault, record);
}
export function isFinished(vault, book, reader) {
    return (readBookmark(vault, book, reader)?.position ?? 0) >= storySpan(book).end;
}
export function checkUnfinished(vault, book, reader) {
    if (!isFinished(vault, book, reader))
        return;
    const remedy = `To read it again, move the bookmark back first: "bookmark ${book.id} start".`;
    throw new NarrativeError("invalid_input", `You have finished ${book.title}.`, remedy);
}
export function bookmarkedBooks(vault, reader) {
    const marked = (record) => {
        const book = loadBook(vault, record);
        return readBookmark(vault, book, reader) && book;
    };
    return listBooks(vault)
        .filter((record) => hasBookmark(vault, record, reader))
        .flatMap((record) => unlessDamaged(() => marked(record)) ?? []);
}
/** The queue without what has since been removed, finished or damaged. */
export function queuedBooks(vault, { queue, reader }) {
    const unfinished = (id) => {
        const book = bookWithId(vault, id);
        return book && !isFinished(vault, book, reader) ? book : undefined;
    };
    return queue.flatMap((id) => unlessDamaged(() => unfinished(id)) ?? []);
}
/** Takes a book off the queue, and puts a bookmark at its start unless it has one, so that it cannot be spoiled. */
export function begin({ vault, now }, shelf, book) {
    shelf.queue = shelf.queue.filter((id) => id !== book.id);
    if (!hasBookmark(vault, book, shelf.reader))
        writeBookmark(vault, book, shelf.reader, storySpan(book).start, now());
}
function candidates(vault, shelf) {
    const marked = bookmarkedBooks(vault, shelf.reader);
    const open = marked.filter((book) => !isFinished(vault, book, shelf.reader));
    const lastRead = (book) => readBookmark(vault, book, shelf.reader)?.updatedAt ?? "";
    const choices = [
        () => open.filter(({ id }) => findPace(shelf, id) && !shelf.queue.includes(id)),
        () => open,
        () => queuedBooks(vault, shelf).slice(0, 1),
        () => marked.toSorted((a, b) => lastRead(a).localeCompare(lastRead(b))).slice(-1),
    ];
    return (choices
        .values()
        .map((choose) => choose())
        .find((books) => books.length) ?? []);
}
/** The book that is named or, with none named, the one that the reader is in. */
export function currentBook(vault, reader, name) {
    if (name !== undefined)
        return openBook(vault, name);
    const books = candidates(vault, readShelf(vault, reader));
    if (books.length > 1) {
        const ids = books.slice(0, 8).map(({ id }) => id);
        throw new NarrativeError("ambiguous", "You are reading several books.", `Name one: ${listOf(ids, "or")}.`);
    }
    if (books[0])
        return books[0];
    const [only, ...others] = listBooks(vault);
    if (only && !others.length)
        return loadBook(vault, only);
    const remedy = only ? 'Name one; "books" lists them.' : 'Add one with "import".';
    throw new NarrativeError("not_found", "You have not begun a book.", remedy);
}
