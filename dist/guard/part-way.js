import { statSync } from "node:fs";
import { dirname } from "node:path";
import { storySpan } from "../book/book.js";
import { NarrativeError } from "../errors.js";
import { sessionsPartWay } from "../reading/session.js";
import { readerFileName } from "../vault/bookmarks.js";
import { bookFolder } from "../vault/books.js";
import { DamagedFile, orDamage } from "../vault/damage.js";
import { uploadId, wayDown } from "./paths.js";
/** A session that nobody has gone on with for this long no longer keeps its book closed. */
const SESSION_LAPSES_MS = 7 * 24 * 3600 * 1000;
const CHAPTER_FILE = /\.(?:txt|text|md|markdown|x?html?|docx|pdf)$/i;
function recordOf(vault, id) {
    try {
        return vault.readJson(`${bookFolder(id)}/book.json`);
    }
    catch (error) {
        // A stray file or one damaged book must not leave the others unguarded.
        if (error instanceof NarrativeError)
            return undefined;
        throw error;
    }
}
/** Where the books of a vault came from. It is read again only when a book has been saved or removed. */
export class Sources {
    #vault;
    #stamp = "";
    #byPath = new Map();
    #byUpload = new Map();
    constructor(vault) {
        this.#vault = vault;
    }
    refresh() {
        const folder = statSync(this.#vault.path("books"), { throwIfNoEntry: false });
        const stamp = `${folder?.ino} ${folder?.mtimeMs} ${folder?.ctimeMs}`;
        if (stamp === this.#stamp)
            return;
        [this.#byPath, this.#byUpload] = [new Map(), new Map()];
        const add = (map, key, id) => key && map.set(key, [...(map.get(key) ?? []), id]);
        for (const id of this.#vault.list("books")) {
            const source = recordOf(this.#vault, id)?.source;
            // Were the whole workspace a book's source, every file would be.
            if (!source || wayDown(source, this.#vault.root) !== undefined)
                continue;
            add(this.#byPath, source, id);
            add(this.#byUpload, uploadId(source), id);
        }
        this.#stamp = stamp;
    }
    paths() {
        return this.#byPath.keys();
    }
    /** The books that came from this real path: from the file, from a copy of the attachment, or from a folder above it. */
    booksFrom(path) {
        const ids = [...(this.#byPath.get(path) ?? []), ...(this.#byUpload.get(uploadId(path) ?? "") ?? [])];
        if (!CHAPTER_FILE.test(path))
            return ids;
        for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
            ids.push(...(this.#byPath.get(folder) ?? []));
        }
        return ids;
    }
}
function hasOpenBookmark(vault, book, readers) {
    const folder = `${bookFolder(book.id)}/bookmarks`;
    const names = readers?.map((reader) => `${readerFileName(reader)}.json`) ?? vault.list(folder);
    return names.some((name) => {
        const mark = name.endsWith(".json") ? orDamage(() => vault.readJson(`${folder}/${name}`)) : undefined;
        // Where the place cannot be read, the book stays closed.
        if (mark instanceof DamagedFile)
            return true;
        return mark !== undefined && (mark.revision !== book.revision || mark.position < storySpan(book).end);
    });
}
function hasOpenSession(vault, id) {
    return sessionsPartWay(vault, [id]).some(({ session }) => {
        const file = statSync(vault.path(`${bookFolder(id)}/readings/${session}/session.json`), { throwIfNoEntry: false });
        return file && Date.now() - file.mtimeMs < SESSION_LAPSES_MS;
    });
}
/** The first of these books that a session, or one of `readers`, has begun and not finished. No readers means anyone. */
export function firstPartWay(vault, ids, readers) {
    for (const id of ids) {
        const begun = ["bookmarks", "readings"].some((folder) => vault.has(`${bookFolder(id)}/${folder}`));
        const book = begun ? recordOf(vault, id) : undefined;
        if (!book)
            continue;
        if (hasOpenBookmark(vault, book, readers))
            return { id, title: book.title, by: "reader" };
        if (hasOpenSession(vault, id))
            return { id, title: book.title, by: "session" };
    }
    return undefined;
}
