import { setImmediate as breathe } from "node:timers/promises";
import { passagesOf } from "../book/passages.js";
import { NarrativeError } from "../errors.js";
import { ChangedIndex } from "./index-file.js";
import { stampOf, storedBooks } from "./keyword-store.js";
import { addVectors, dropVectors, embeddedUpTo, quantize, vectorSets } from "./vector-store.js";
const PASSAGE_WORDS = 60;
/** Lets other work run, and with it whatever would cancel this. */
export async function pause({ signal }) {
    await breathe();
    if (signal?.aborted) {
        throw new NarrativeError("cancelled", "Indexing was cancelled.", "The next search goes on from where it stopped.");
    }
}
/** Gives a book the vectors that it lacks. Each batch is stored as it comes, so an interruption loses only that one. */
export async function embedBook(file, book, embedder, work) {
    const { identity } = embedder;
    const passages = passagesOf(book, PASSAGE_WORDS);
    const reached = file.read((db) => embeddedUpTo(db, vectorSets(db, identity).get(book.id)));
    for (let done = passages.filter(({ end }) => end <= reached).length; done < passages.length; done += embedder.batch) {
        work.progress?.({ step: "Indexing", done, total: passages.length });
        await pause(work);
        const batch = passages.slice(done, done + embedder.batch);
        const texts = batch.map(({ start, end }) => book.text.slice(start, end));
        const vectors = (await embedder.embed(texts, "document", work.signal)).map(quantize);
        const stored = file.write((db) => {
            const set = vectorSets(db, identity).get(book.id);
            if (storedBooks(db).get(book.id)?.stamp !== stampOf(book))
                return false;
            if (embeddedUpTo(db, set) !== (passages[done - 1]?.end ?? 0))
                return false;
            if (set && set.width !== vectors[0]?.length) {
                dropVectors(db, book.id, identity);
                return false;
            }
            const last = done + batch.length === passages.length;
            addVectors(db, { book: book.id, embedder: identity, passages: batch, vectors, last });
            return true;
        });
        if (!stored)
            throw new ChangedIndex();
    }
}
