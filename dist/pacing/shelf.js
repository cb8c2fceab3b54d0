import { readerFileName } from "../vault/bookmarks.js";
import { hasFields } from "../vault/damage.js";
export const isShelf = hasFields({ reader: "string", books: "array", queue: "array" });
const FOLDER = "readers";
const shelfFile = (reader) => `${FOLDER}/${readerFileName(reader)}.json`;
export function readShelf(vault, reader) {
    return vault.readJson(shelfFile(reader), isShelf) ?? { reader, books: [], queue: [] };
}
export function writeShelf(vault, shelf) {
    vault.writeJson(shelfFile(shelf.reader), shelf);
}
/** One damaged record must not keep other readers waiting, so its error is handed over instead of thrown. */
export function listShelves(vault, onDamaged) {
    return vault.list(FOLDER).flatMap((name) => {
        try {
            return (name.endsWith(".json") && vault.readJson(`${FOLDER}/${name}`, isShelf)) || [];
        }
        catch (error) {
            onDamaged(error);
            return [];
        }
    });
}
export const findPace = (shelf, id) => shelf.books.find(({ book }) => book === id);
/** The reader's record of a book, added to the shelf if it is new. */
export function paceOf(shelf, { id, title }) {
    const known = findPace(shelf, id);
    if (known)
        return Object.assign(known, { title });
    const pace = { book: id, title, deliveries: [], streak: 0 };
    shelf.books.push(pace);
    return pace;
}
export function prefer(pace, { size, minutes, interpret }) {
    if (size !== undefined || minutes !== undefined)
        Object.assign(pace, { size, minutes });
    if (interpret !== undefined)
        pace.interpret = interpret;
}
export function isDue({ dueAt, paused }, now) {
    return !paused && dueAt !== undefined && new Date(dueAt) <= now;
}
