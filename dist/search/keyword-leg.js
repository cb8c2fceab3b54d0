import { CANDIDATE } from "./field.js";
import { KEYS_AN_OWNER, rowKey } from "./index-file.js";
import { indexable } from "./terms.js";
// BM25 around each sentence, with a term counting for less the further away it is. FTS5 only says where the terms are:
// its own bm25() takes rarity from the whole table, and so from pages that the reader has not reached.
const SATURATION = 0.8;
/** Rarity is the share of blocks of this many words that have the term. */
const BLOCK_WORDS = 200;
const HALF_WEIGHT_AT_WORDS = 50;
const REACH_WORDS = 500;
const NEARNESS = Float32Array.from({ length: REACH_WORDS }, (_, words) => 1 / (1 + words / HALF_WEIGHT_AT_WORDS));
/** For each field, the sentences up to its horizon that match. */
function postingsOf(db, fields) {
    const places = new Map(fields.map((field, place) => [field.owner, place]));
    const whollyRead = fields.map(({ layout, halfRead }) => layout.count - (halfRead === undefined ? 0 : 1));
    const from = rowKey(Math.min(...places.keys()), 0);
    const lastOwner = Math.max(...places.keys());
    const to = rowKey(lastOwner, whollyRead[places.get(lastOwner) ?? 0] ?? 0);
    const stored = db
        .prepare("select json_group_array(rowid - :from) from sentences(:match) where rowid >= :from and rowid < :to")
        .pluck();
    // The index has the whole of a sentence that straddles a horizon, so the part read is matched on its own.
    db.exec("delete from half_read");
    const insert = db.prepare("insert into half_read (rowid, terms) values (?, ?)");
    for (const [place, { halfRead, book }] of fields.entries()) {
        if (halfRead)
            insert.run(BigInt(place), indexable(halfRead, book.language));
    }
    const halves = db.prepare("select rowid from half_read(?)").pluck();
    const known = new Map();
    return (match) => {
        if (known.has(match))
            return known.get(match) ?? [];
        const postings = fields.map(() => []);
        const base = Number(from);
        for (const key of JSON.parse(stored.get({ match, from, to }))) {
            const owner = Math.floor((base + key) / KEYS_AN_OWNER);
            const place = places.get(owner) ?? -1;
            const sentence = base + key - owner * KEYS_AN_OWNER;
            if (place >= 0 && sentence < (whollyRead[place] ?? 0))
                postings[place]?.push(sentence);
        }
        for (const place of halves.all(match))
            postings[place]?.push(whollyRead[place] ?? 0);
        known.set(match, postings);
        return postings;
    };
}
function blocksWith({ layout }, sentences) {
    let [blocks, blockEnd] = [0, 0];
    for (const sentence of sentences) {
        const offset = layout.offsets[sentence] ?? 0;
        if (offset < blockEnd)
            continue;
        blocks++;
        blockEnd = offset - (offset % BLOCK_WORDS) + BLOCK_WORDS;
    }
    return blocks;
}
/** Adds one term's part to the scores of the candidates within its reach. */
function addTerm(field, { sentences, middles }, postings, weight) {
    const { offsets, words } = field.layout;
    const places = postings.map((sentence) => offsets[sentence] + (words[sentence] >> 1));
    let first = 0;
    for (let at = 0; at < middles.length && first < places.length; at++) {
        const middle = middles[at];
        while (first < places.length && places[first] <= middle - REACH_WORDS)
            first++;
        let frequency = 0;
        for (let next = first; next < places.length && places[next] < middle + REACH_WORDS; next++) {
            frequency += NEARNESS[Math.abs(places[next] - middle)];
        }
        if (!frequency)
            continue;
        const sentence = sentences[at];
        field.scores[sentence] = field.scores[sentence] + (weight * frequency) / (frequency + SATURATION);
    }
}
function candidatesOf({ marks, layout }) {
    const sentences = [];
    for (let at = 0; at < marks.length; at++)
        if (marks[at] === CANDIDATE)
            sentences.push(at);
    return { sentences, middles: sentences.map((at) => (layout.offsets[at] ?? 0) + ((layout.words[at] ?? 0) >> 1)) };
}
function mark(field, term, sentences) {
    if (term.role === "hint")
        return;
    for (const sentence of sentences) {
        field.marks[sentence] = CANDIDATE;
        if (term.role === "phrase")
            field.phrases[sentence] = (field.phrases[sentence] ?? 0) + 1;
    }
}
/** Scores books of one language by their words, from 0 to 1: the share of the query's weight that is found near by. */
export function scoreWords(db, fields, terms) {
    const find = postingsOf(db, fields);
    const blocks = fields.reduce((total, { layout }) => total + layout.totalWords / BLOCK_WORDS, 0);
    const found = terms.map((term) => {
        const postings = find(term.match);
        const having = fields.reduce((total, field, place) => total + blocksWith(field, postings[place] ?? []), 0);
        const rarity = Math.log(1 + (Math.max(0, blocks - having) + 0.5) / (having + 0.5));
        return { term, postings, weight: term.weight * rarity };
    });
    const totalWeight = found.reduce((total, { weight }) => total + weight, 0);
    for (const [place, field] of fields.entries()) {
        for (const { term, postings } of found)
            mark(field, term, postings[place] ?? []);
        const candidates = candidatesOf(field);
        for (const { postings, weight } of found) {
            if (weight)
                addTerm(field, candidates, postings[place] ?? [], weight / totalWeight);
        }
    }
}
