import { CANDIDATE } from "./field.js";
import { ChangedIndex } from "./index-file.js";
import { nearest, vectorSets } from "./vector-store.js";
const NEIGHBOURS = 50;
const MOST_BOOKS_REORDERED = 3;
function bestScore({ scores }) {
    let best = 0;
    for (let at = 0; at < scores.length; at++)
        best = Math.max(best, scores[at]);
    return best;
}
/** Lifts the sentences of the passages nearest in meaning, by up to the embedder's weight times the best word score. */
export function scoreMeaning(db, fields, embedder, query) {
    const sets = vectorSets(db, embedder.identity);
    const ranked = fields.map((field) => ({ field, best: bestScore(field) })).sort((a, b) => b.best - a.best);
    const asked = embedder.floor ? ranked : ranked.filter(({ best }) => best > 0).slice(0, MOST_BOOKS_REORDERED);
    const neighbours = asked
        .filter(({ field }) => field.layout.count && embedder.speaks(field.book.language))
        .flatMap(({ field }) => {
        const set = sets.get(field.book.id);
        if (!set?.complete || set.width !== query.length)
            throw new ChangedIndex();
        return nearest(db, set, query, field.horizon, NEIGHBOURS).map((near) => ({ field, ...near }));
    })
        .sort((a, b) => b.cosine - a.cosine)
        .slice(0, NEIGHBOURS);
    // Each model has its own range of cosines, so they are measured from the furthest neighbour to the nearest.
    const [top, bottom] = [neighbours[0]?.cosine ?? 0, neighbours[NEIGHBOURS - 1]?.cosine ?? 0];
    const scale = (embedder.weight * (ranked[0]?.best || 1)) / (top - bottom || 1);
    for (const { field, start, end, cosine } of neighbours) {
        for (let at = field.layout.countBefore(start), stop = field.layout.countBefore(end); at < stop; at++) {
            field.scores[at] = (field.scores[at] ?? 0) + scale * (cosine - bottom);
            if (embedder.floor && cosine >= embedder.floor)
                field.marks[at] = CANDIDATE;
        }
    }
}
