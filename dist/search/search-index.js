import { bookFolder } from "../vault/books.js";
import { withLock } from "../vault/locks.js";
import { embedBook, pause } from "./embed-book.js";
import { fieldOf } from "./field.js";
import { pickHits } from "./hits.js";
import { BOOK_INDEX, ChangedIndex, IndexFile } from "./index-file.js";
import { scoreWords } from "./keyword-leg.js";
import { dropBook, prepareBook, readLayout, stampOf, storedBooks } from "./keyword-store.js";
import { Outage } from "./outage.js";
import { termsOf, tokensOf } from "./terms.js";
import { scoreMeaning } from "./vector-leg.js";
import { dropVectors, quantize, vectorSets } from "./vector-store.js";
const LONGEST_QUERY = 2_000;
/** Search over a vault's books. Every method first mends whatever it finds missing, stale or damaged. */
export class SearchIndex {
    #vault;
    #file;
    #embedder;
    #outage;
    #layouts = new Map();
    constructor(vault, embedder, now) {
        this.#vault = vault;
        this.#file = new IndexFile(vault, BOOK_INDEX);
        this.#embedder = embedder;
        this.#outage = new Outage(now);
    }
    /** Brings a book up to date. An embedder that fails is a notice, not an error: a later search catches up. */
    update(book, work = {}) {
        return this.#file.mending(async () => {
            await this.#updateWords([book], work);
            return this.#outage.attempt(work, () => this.#updateVectors([book], work));
        });
    }
    async drop(bookId) {
        this.#layouts.delete(bookId);
        if (this.#file.exists)
            await this.#file.mending(() => this.#file.write((db) => dropBook(db, bookId)));
    }
    /** Throws the whole index away. */
    clear() {
        this.#layouts.clear();
        this.#outage.forget();
        this.#file.discard();
    }
    /** The best passages, best first. The result is what it would be if each book ended at its horizon. */
    async search(scopes, query, work = {}) {
        const text = query.text.slice(0, LONGEST_QUERY);
        if (!scopes.length && !this.#file.exists)
            return { hits: [] };
        const books = scopes.map(({ book }) => book);
        return this.#file.mending(async () => {
            await this.#updateWords(books, work);
            let vector;
            const outcome = await this.#outage.attempt(work, async () => {
                vector = await this.#embedQuery(books, text, work);
            });
            const hits = this.#file.read((db) => {
                const fields = this.#fieldsOf(db, scopes);
                for (const [language, same] of Map.groupBy(fields, ({ book }) => book.language)) {
                    scoreWords(db, same, termsOf(text, query.aliases ?? [], language));
                }
                if (vector)
                    scoreMeaning(db, fields, this.#embedder, vector);
                return pickHits(fields, text, query.limit);
            });
            return { hits, ...outcome };
        });
    }
    close() {
        this.#file.close();
    }
    async #updateWords(books, work) {
        const stored = this.#file.read(storedBooks);
        const wanted = new Set(books.map(({ id }) => id));
        for (const id of stored.keys())
            if (!wanted.has(id) && !this.#vault.has(bookFolder(id)))
                await this.drop(id);
        for (const book of books) {
            if (stored.get(book.id)?.stamp === stampOf(book))
                continue;
            work.progress?.({ step: "Indexing" });
            await pause(work);
            this.#file.write(prepareBook(book));
        }
    }
    /** `width` is that of the embedder's vectors today: an endpoint can change its model and keep the name. */
    async #updateVectors(books, work, width) {
        const { identity, speaks } = this.#embedder;
        const sets = this.#file.read((db) => vectorSets(db, identity));
        for (const book of books.filter(({ language }) => speaks(language))) {
            const set = sets.get(book.id);
            if (set && width && set.width !== width)
                this.#file.write((db) => dropVectors(db, book.id, identity));
            else if (set?.complete)
                continue;
            // Under a lock, so that two processes do not both pay for the same vectors.
            await withLock(this.#vault, `vectors-${book.id}`, () => embedBook(this.#file, book, this.#embedder, work));
        }
    }
    async #embedQuery(books, text, work) {
        if (!tokensOf(text).length || !books.some(({ language }) => this.#embedder.speaks(language)))
            return undefined;
        const [vector] = (await this.#embedder.embed([text], "query", work.signal)).map(quantize);
        await this.#updateVectors(books, work, vector?.length);
        return vector?.some(Boolean) ? vector : undefined;
    }
    #fieldsOf(db, scopes) {
        const stored = storedBooks(db);
        return scopes.map((scope) => {
            const row = stored.get(scope.book.id);
            if (row?.stamp !== stampOf(scope.book))
                throw new ChangedIndex();
            let known = this.#layouts.get(row.book);
            if (known?.stamp !== row.stamp) {
                known = { stamp: row.stamp, layout: readLayout(db, row) };
                this.#layouts.set(row.book, known);
            }
            return fieldOf(scope, row.id, known.layout);
        });
    }
}
