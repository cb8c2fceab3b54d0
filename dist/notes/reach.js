import { storySpan } from "../book/book.js";
import { movedPosition } from "../book/moved-position.js";
import { resolveHorizon } from "../book/position.js";
import { NarrativeError } from "../errors.js";
import { readBookmark } from "../vault/bookmarks.js";
import { bookFolder, findBook, loadBook, readText } from "../vault/books.js";
import { isMapping } from "../vault/front-matter.js";
import { textIn } from "./syntax.js";
function sourceIn(data, book) {
    if (!book)
        return [];
    const revision = Number.isInteger(data.revision) ? data.revision : undefined;
    const { upto } = data;
    return [{ book: book.replace(/^\[\[|\]\]$/g, ""), upto: typeof upto === "number" ? upto : textIn(upto), revision }];
}
export function sourcesOf(path, data) {
    const home = /^books\/([^/]+)\//.exec(path)?.[1];
    // YAML reads an unquoted [[link]] as a list within a list.
    const listed = [data.books, Array.isArray(data.book) ? data.book : []]
        .flat(3)
        .flatMap((item) => (isMapping(item) ? sourceIn(item, textIn(item.book)) : sourceIn({}, textIn(item))));
    const sources = [...sourceIn(data, textIn(data.book) ?? (listed.length ? undefined : home)), ...listed];
    return home && !sources.some(({ book }) => book === home) ? [...sources, { book: home }] : sources;
}
const placesInRevisions = new WeakMap();
/** Where a position of the present text lies in an earlier revision; 0 when that revision is not there. */
function placeIn(vault, book, revision, position) {
    if (revision === book.revision)
        return position;
    const places = placesInRevisions.get(book) ?? new Map();
    const key = `${revision} ${position}`;
    const place = places.get(key) ?? orElse(0, () => movedPosition(book.text, readText(vault, book.id, revision), position));
    placesInRevisions.set(book, places.set(key, place));
    return place;
}
function orElse(fallback, attempt) {
    try {
        return attempt();
    }
    catch (error) {
        if (error instanceof NarrativeError)
            return fallback;
        throw error;
    }
}
/** Tells whether a reader at `horizon` has read all that a note was made from. In doubt, not. */
export function reachedAt(vault, book, horizon) {
    if (horizon >= storySpan(book).end)
        return () => true;
    const everyRevision = Array.from({ length: book.revision }, (_, at) => at + 1);
    return ({ upto, revision }) => {
        if (upto === undefined)
            return false;
        if (typeof upto === "string" && !/^\d+$/.test(upto))
            return orElse(Infinity, () => resolveHorizon(book, upto)) <= horizon;
        const isWithin = (each) => Number(upto) <= placeIn(vault, book, each, horizon);
        return revision ? isWithin(revision) : everyRevision.every(isWithin);
    };
}
/** The horizon of whoever is furthest behind in a book. */
export function earliestHorizon(vault, id, load) {
    const folder = `${bookFolder(id)}/bookmarks`;
    const files = vault.list(folder).filter((name) => name.endsWith(".json"));
    const readers = files.flatMap((name) => vault.readJson(`${folder}/${name}`)?.reader ?? []);
    return Math.min(...readers.map((reader) => readBookmark(vault, load(), reader)?.position ?? Infinity));
}
/** Decides which notes one request may see. */
export class Gate {
    #vault;
    #horizonIn;
    #views = new Map();
    constructor(vault, horizonIn) {
        this.#vault = vault;
        this.#horizonIn = horizonIn;
    }
    admits(sources) {
        return sources.every((source) => this.#viewOf(source.book).reached(source));
    }
    isAbout(sources, id) {
        return sources.some(({ book }) => this.#viewOf(book).id === id);
    }
    /** The ids of a note's books, which a person may have named by title. */
    booksOf(sources) {
        return [...new Set(sources.map(({ book }) => this.#viewOf(book).id))];
    }
    #viewOf(name) {
        if (!this.#views.has(name))
            this.#views.set(name, this.#open(name));
        return this.#views.get(name);
    }
    #open(name) {
        try {
            const record = findBook(this.#vault, name);
            const load = () => loadBook(this.#vault, record);
            const horizon = this.#horizonIn(record.id, load);
            return { id: record.id, reached: horizon === Infinity ? () => true : reachedAt(this.#vault, load(), horizon) };
        }
        catch (error) {
            if (!(error instanceof NarrativeError))
                throw error;
            // A book that is not in the vault has no bookmark, and so holds nothing back. One that is unclear holds back all.
            return { id: name, reached: () => error.code === "not_found" };
        }
    }
}
