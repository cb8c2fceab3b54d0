import { DamagedIndex } from "../search/index-file.js";
import { termsOf, tokensOf } from "../search/terms.js";
import { LANGUAGE } from "./store.js";
/** Beside a word in the chunk itself, which counts 1. */
const WEIGHTS = { elsewhereInNote: 0.5, name: 1, phrase: 0.5 };
const USUAL_SIZE = 300;
const SIZE_PENALTY = 0.2;
const POOL = 100;
const rowsMatching = (db, table, match) => JSON.parse(db.prepare(`select json_group_array(rowid) from ${table} where ${table} match ?`).pluck().get(match));
/** Scores in the manner of BM25, but a word's rarity is counted among the admitted notes only: the others have no effect. */
class WordScores {
    #catalogue;
    #admitted;
    #total;
    #ofChunk;
    #ofNote;
    #found;
    /** What a note that had every word would score. */
    #best = 0;
    constructor(catalogue, admitted) {
        this.#catalogue = catalogue;
        this.#admitted = admitted;
        this.#total = admitted.reduce((sum, flag) => sum + flag, 0);
        this.#ofChunk = new Float64Array(catalogue.placeOfChunk.length);
        this.#ofNote = new Float64Array(admitted.length);
        this.#found = new Uint8Array(admitted.length);
    }
    add(db, { match, weight, role }) {
        const { placeOfChunk, placeOfRow, sizeOfChunk } = this.#catalogue;
        const chunks = rowsMatching(db, "chunk_words", match).filter((id) => this.#admitted[placeOfChunk[id] ?? -1]);
        const named = rowsMatching(db, "note_words", match)
            .map((row) => placeOfRow.get(row) ?? -1)
            .filter((place) => this.#admitted[place]);
        const holding = new Set(named);
        for (const id of chunks)
            holding.add(placeOfChunk[id]);
        const rarity = Math.log(1 + (this.#total - holding.size + 0.5) / (holding.size + 0.5));
        const worth = rarity * (role === "phrase" ? WEIGHTS.phrase : weight);
        if (role === "word" || holding.size)
            this.#best += worth * (1 + WEIGHTS.elsewhereInNote + WEIGHTS.name);
        for (const id of chunks) {
            const length = 1 - SIZE_PENALTY + SIZE_PENALTY * Math.max(1, sizeOfChunk[id] / USUAL_SIZE);
            this.#ofChunk[id] = this.#ofChunk[id] + worth / length;
        }
        for (const place of named)
            this.#ofNote[place] = this.#ofNote[place] + worth * WEIGHTS.name;
        for (const place of holding) {
            this.#ofNote[place] = this.#ofNote[place] + worth * WEIGHTS.elsewhereInNote;
            if (role === "word")
                this.#found[place] = 1;
        }
    }
    /** Each note that has a word of the query, with its best chunk. */
    candidates() {
        const { notes, placeOfChunk } = this.#catalogue;
        const candidates = new Map();
        for (const [place, { firstChunk }] of notes.entries()) {
            if (!this.#found[place])
                continue;
            let chunk = firstChunk;
            for (let id = firstChunk; placeOfChunk[id] === place && this.#catalogue.sizeOfChunk[id]; id++) {
                if (this.#ofChunk[id] > this.#ofChunk[chunk])
                    chunk = id;
            }
            const score = (this.#ofChunk[chunk] + this.#ofNote[place]) / this.#best;
            candidates.set(place, { place, chunk, score });
        }
        return candidates;
    }
}
const byScore = (a, b) => b.score - a.score || a.place - b.place;
/** Of these chunks or, for an embedder that can tell a paraphrase from nonsense, of all that are near enough. */
function cosines(db, { embedder, vector }, chunks) {
    const among = embedder.floor ? "" : "and chunks.id in (select value from json_each(:chunks))";
    return db
        .prepare(`select chunks.id, 1 - vec_distance_cosine(vec_int8(vector), vec_int8(:vector)) as cosine
       from chunks cross join vectors using (hash) where embedder = :embedder and cosine > :floor ${among}`)
        .raw()
        .all({ vector, embedder: embedder.identity, floor: embedder.floor ?? 0, chunks: JSON.stringify(chunks) });
}
function addMeaning(candidates, near, weight) {
    const nearest = new Map();
    for (const each of near.toSorted((a, b) => a.score - b.score || b.chunk - a.chunk))
        nearest.set(each.place, each);
    for (const { place, chunk, score: cosine } of nearest.values()) {
        const known = candidates.get(place) ?? { place, chunk, score: 0 };
        candidates.set(place, { ...known, score: known.score + weight * cosine });
    }
    for (const candidate of candidates.values())
        candidate.score /= 1 + weight;
}
/** Maximal marginal relevance. A paragraph that stands word for word in several notes is shown once. */
function diversified(matches, { limit, diversity }) {
    const top = matches[0]?.score || 1;
    let waiting = matches.map((match) => ({ match, words: new Set(tokensOf(match.text)), likeness: 0 }));
    const worth = ({ match, likeness }) => ((1 - diversity) * match.score) / top - diversity * likeness;
    const chosen = [];
    while (waiting.length && chosen.length < limit) {
        const best = waiting.reduce((leader, each) => (worth(each) > worth(leader) ? each : leader));
        chosen.push(best.match);
        waiting = waiting.filter((each) => each !== best && !(diversity && each.match.text === best.match.text));
        for (const each of waiting) {
            const shared = each.words.intersection(best.words).size;
            each.likeness = Math.max(each.likeness, shared / (each.words.size + best.words.size - shared || 1));
        }
    }
    return chosen;
}
/** The best chunk of each of the best notes. */
export function rank(db, catalogue, query, meaning) {
    const { notes, placeOfChunk } = catalogue;
    const admitted = new Uint8Array(notes.map((note) => Number(note.firstChunk >= 0 && query.admits(note))));
    const scores = new WordScores(catalogue, admitted);
    for (const term of termsOf(query.text, [], LANGUAGE))
        scores.add(db, term);
    const candidates = scores.candidates();
    const pool = () => {
        const aged = [...candidates.values()].map((each) => {
            const date = query.ageFactor && notes[each.place]?.date;
            return date && query.ageFactor ? { ...each, score: each.score * query.ageFactor(date) } : each;
        });
        // Sorting numbers is far quicker than sorting thousands of candidates.
        const least = new Float64Array(aged.map(({ score }) => score)).sort().at(-POOL) ?? 0;
        return aged
            .filter(({ score }) => score >= least)
            .sort(byScore)
            .slice(0, POOL);
    };
    if (meaning) {
        const near = cosines(db, meaning, pool().map(({ chunk }) => chunk))
            .map(([chunk, score]) => ({ place: placeOfChunk[chunk], chunk, score }))
            .filter(({ place }) => admitted[place]);
        addMeaning(candidates, near, meaning.embedder.weight);
    }
    const read = db.prepare("select line, endLine, text from chunks where id = ?");
    const matches = pool().map(({ place, chunk, score }) => {
        const found = read.get(chunk);
        if (!found)
            throw new DamagedIndex("a chunk is missing");
        return { ...found, note: notes[place], score };
    });
    return diversified(matches, query);
}
