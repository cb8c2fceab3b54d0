import { movedPosition } from "../book/moved-position.js";
import { bookFolder, readText } from "./books.js";
import { hasFields, unlessDamaged } from "./damage.js";
export const isBookmark = hasFields({ reader: "string", position: "number", revision: "number", updatedAt: "string" });
/** A name that is a valid file name on every system, and differs for every reader. */
export function readerFileName(reader) {
    return reader.replace(/[^a-z0-9-]/gu, (character) => `_${character.codePointAt(0)?.toString(16)}_`);
}
const bookmarkFile = (book, reader) => `${bookFolder(book.id)}/bookmarks/${readerFileName(reader)}.json`;
/** A bookmark left in another revision, by a crash or a race with the import, is moved as it is read. */
function readFile(vault, book, file) {
    const bookmark = vault.readJson(file, isBookmark);
    if (!bookmark || bookmark.revision === book.revision)
        return bookmark;
    const position = movedPosition(readText(vault, book.id, bookmark.revision), book.text, bookmark.position);
    return { ...bookmark, position, revision: book.revision };
}
export function hasBookmark(vault, book, reader) {
    return vault.has(bookmarkFile(book, reader));
}
/** A damaged bookmark is an error and never "no bookmark", which would put the whole book in view. */
export function readBookmark(vault, book, reader) {
    return readFile(vault, book, bookmarkFile(book, reader));
}
/** Moves every reader's bookmark to the matching place in the book's present revision. */
export function moveBookmarks(vault, book) {
    const folder = `${bookFolder(book.id)}/bookmarks`;
    for (const name of vault.list(folder).filter((file) => file.endsWith(".json"))) {
        const bookmark = unlessDamaged(() => readFile(vault, book, `${folder}/${name}`));
        if (bookmark)
            vault.writeJson(`${folder}/${name}`, bookmark);
    }
}
export function writeBookmark(vault, book, reader, position, now) {
    const bookmark = { reader, position, revision: book.revision, updatedAt: now.toISOString() };
    vault.writeJson(bookmarkFile(book, reader), bookmark);
}
export function removeBookmark(vault, book, reader) {
    vault.remove(bookmarkFile(book, reader));
}
