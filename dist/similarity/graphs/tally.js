import { dot, embedText } from "../../search/token-table.js";
import { sum, weightedMean } from "../numbers.js";
/** Entries with no key, which the analyser could not tell, are left out. */
export function tallyOf(entries) {
    const known = entries.filter((entry) => entry.key !== undefined && entry.weight > 0);
    const weightOf = (some) => sum(some.map(({ weight }) => weight));
    const total = weightOf(known);
    const groups = Map.groupBy(known.toSorted((a, b) => b.weight - a.weight), ({ key }) => key);
    return new Map([...groups].map(([key, group]) => [key, { key, weight: weightOf(group) / total, quote: group[0]?.quote }]));
}
export const tallyOfKeys = (keys) => tallyOf(keys.map((key) => ({ key, weight: 1 })));
function bestShared(pairs) {
    const [best] = pairs.toSorted((x, y) => y.weight - x.weight || x.a.key.localeCompare(y.a.key));
    if (!best?.a.quote || !best.b.quote)
        return undefined;
    const label = [...new Set([best.a.key, best.b.key])].join(" / ").replaceAll("_", " ");
    return { label, a: best.a.quote, b: best.b.quote };
}
/** The share of weight that two tallies have in common. */
export function overlapOf(ours, theirs) {
    if (!ours.size || !theirs.size)
        return undefined;
    const pairs = [...ours.values()].flatMap((a) => {
        const b = theirs.get(a.key);
        return b ? { a, b, weight: Math.min(a.weight, b.weight) } : [];
    });
    return { score: Math.min(1, sum(pairs.map(({ weight }) => weight))), shared: bestShared(pairs) };
}
/** Unrelated words reach this cosine by chance. */
const CHANCE = 0.2;
const LEAST_SHOWN = 0.5;
const MOST_VECTORS_KEPT = 5000;
const vectors = new Map();
/** A short phrase as a vector of length 1. */
export function vectorOf(phrase) {
    if (vectors.size >= MOST_VECTORS_KEPT)
        vectors.clear();
    const vector = vectors.get(phrase) ?? embedText(phrase);
    vectors.set(phrase, vector);
    return vector;
}
/** From 0 to 1. */
export function likenessOfWords(a, b) {
    return a === b ? 1 : Math.min(1, Math.max(0, (dot(vectorOf(a), vectorOf(b)) - CHANCE) / (1 - CHANCE)));
}
/** For keys that are free words: each is matched, by meaning, with the other story's nearest. */
export function nearnessOf(ours, theirs) {
    const pairs = [...ours.values()].flatMap((a) => [...theirs.values()].map((b) => ({ a, b, like: likenessOfWords(a.key, b.key) })));
    if (!pairs.length)
        return undefined;
    const matched = [...ours.values(), ...theirs.values()].map((entry) => [
        Math.max(...pairs.filter(({ a, b }) => a === entry || b === entry).map(({ like }) => like)),
        entry.weight,
    ]);
    const near = pairs.filter(({ like }) => like >= LEAST_SHOWN);
    const shared = bestShared(near.map(({ a, b, like }) => ({ a, b, weight: like * Math.min(a.weight, b.weight) })));
    return { score: weightedMean(matched) ?? 0, shared };
}
