import { dot } from "../../search/token-table.js";
import { minus, sum, unit, unpacked, weightedSum } from "../numbers.js";
import { inverseFrequencyOf } from "./rarity.js";
/** Raise the number when the same story would give another record. */
export const PROSE_KIND = "prose-1";
const SAMPLE_WORDS = 150;
/** Where one of several things in a row stands, from 0 to 1. */
export const placeOf = (index, total) => (index + 0.5) / total;
export function centreOf(ordinary) {
    const read = ordinary.flatMap(({ english }) => english ?? []);
    const average = (vectors) => weightedSum(vectors.map(unpacked), () => 1 / vectors.length);
    return {
        passage: average(read.flatMap(({ passages }) => passages.map(({ vector }) => vector))),
        keywords: average(read.map(({ keywords }) => keywords)),
    };
}
/** Long texts share words by length alone, so each is weighed as a random sample of fixed size would be. */
function wordingOf({ words }) {
    const share = Math.min(1, SAMPLE_WORDS / sum(words.map(([, times]) => times)));
    const wording = new Map();
    let squares = 0;
    for (const [word, times] of words) {
        const rarity = inverseFrequencyOf(word);
        const expected = share * times;
        wording.set(word, expected * rarity);
        // The square of a sample's count is, on average, its mean squared plus its variance.
        squares += (expected ** 2 + expected * (1 - share)) * rarity ** 2;
    }
    for (const [word, weight] of wording)
        wording.set(word, weight / Math.sqrt(squares));
    return wording;
}
function meaningOf({ passages, keywords }, centre) {
    const centred = passages.map(({ vector }) => minus(unpacked(vector), centre.passage));
    const place = (at) => placeOf(at, passages.length);
    return {
        gist: unit(weightedSum(centred, (at) => Math.sqrt(passages[at]?.length ?? 0))),
        opening: unit(weightedSum(centred, (at) => (1 - place(at)) ** 2)),
        outcome: unit(weightedSum(centred, (at) => place(at) ** 2)),
        passages: centred.map(unit),
        keywords: unit(minus(unpacked(keywords), centre.keywords)),
    };
}
export function profileOf(prose, centre) {
    return { wording: wordingOf(prose), meaning: prose.english && meaningOf(prose.english, centre) };
}
/** The cosine of two vectors of length 1, as a score from 0 to 1. */
export const closenessOf = (a, b) => Math.min(1, Math.max(0, (1 + dot(a, b)) / 2));
