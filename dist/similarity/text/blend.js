import { dot } from "../../search/token-table.js";
import { sigmoid, sparseDot, sum, weightedMean } from "../numbers.js";
import { placeOf } from "./profile.js";
/** What a match loses between one story's first passage and the other's last. */
const OUT_OF_ORDER = 0.5;
/** Each passage finds its best match in the other story, and a match in about the same place counts more. */
function courseOf({ passages: ours }, { passages: theirs }) {
    const matches = ours.map((a, row) => theirs.map((b, column) => {
        const apart = Math.abs(placeOf(row, ours.length) - placeOf(column, theirs.length));
        return dot(a, b) * (1 - OUT_OF_ORDER * apart);
    }));
    const forOurs = matches.map((row) => Math.max(...row));
    const forTheirs = theirs.map((_, column) => Math.max(...matches.map((row) => row[column] ?? 0)));
    return (sum(forOurs) / ours.length + sum(forTheirs) / theirs.length) / 2;
}
const ofMeaning = (measure) => (a, b) => a.meaning && b.meaning && measure(a.meaning, b.meaning);
const sharedWording = (a, b) => a.wording.size && b.wording.size ? sparseDot(a.wording, b.wording) : undefined;
/** Half for the sentences, a quarter each for keywords and wording. A few hundred triplets are too few to fit finer weights. */
const SIGNALS = [
    { measure: ofMeaning((a, b) => dot(a.gist, b.gist)), usual: 0, spread: 0.2, weight: 1 },
    { measure: ofMeaning((a, b) => dot(a.opening, b.opening)), usual: 0, spread: 0.2, weight: 1 },
    { measure: ofMeaning((a, b) => dot(a.outcome, b.outcome)), usual: 0, spread: 0.2, weight: 1 },
    { measure: ofMeaning(courseOf), usual: 0.12, spread: 0.08, weight: 1 },
    { measure: ofMeaning((a, b) => dot(a.keywords, b.keywords)), usual: 0, spread: 0.2, weight: 2 },
    { measure: sharedWording, usual: 0.08, spread: 0.05, weight: 2 },
];
/** A pair this many spreads above the usual scores one half. */
const HALF_AT = 2;
/** From 0 to 1. */
export function blendOf(a, b) {
    const standing = weightedMean(SIGNALS.map(({ measure, usual, spread, weight }) => {
        const value = measure(a, b);
        return [value === undefined ? undefined : (value - usual) / spread, weight];
    }));
    return standing === undefined ? undefined : sigmoid(standing - HALF_AT);
}
