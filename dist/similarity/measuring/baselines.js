import { countsOf, sparseDot } from "../numbers.js";
import { choiceBetween } from "./accuracy.js";
function tfidfChooser(all) {
    const texts = [...new Set(all.flatMap(({ texts }) => texts))];
    const counts = new Map(texts.map((text) => [text, countsOf(text.toLowerCase().match(/\p{L}{2,}/gu) ?? [])]));
    const spread = countsOf([...counts.values()].flatMap((words) => [...words.keys()]));
    const rarity = (word) => 1 + Math.log((1 + texts.length) / (1 + (spread.get(word) ?? 0)));
    const vectorOf = (text) => new Map([...(counts.get(text) ?? [])].map(([word, times]) => [word, times * rarity(word)]));
    return ({ texts: [anchor, ...candidates] }) => {
        const target = vectorOf(anchor);
        // The anchor's length is the same in both cosines.
        const [a, b] = candidates
            .map(vectorOf)
            .map((vector) => sparseDot(target, vector) / Math.sqrt(sparseDot(vector, vector) || 1));
        return choiceBetween(a, b);
    };
}
/** They are made from the whole file, so that the counts of its shards add up. */
export function baselinesOf(all) {
    const commoner = all.filter(({ aIsCloser }) => aIsCloser).length >= all.length / 2 ? "a" : "b";
    return {
        tfidf: tfidfChooser(all),
        longer: ({ texts: [, a, b] }) => choiceBetween(a.length, b.length),
        majority: () => commoner,
    };
}
