// Best first: a paragraph, a sentence, a word.
const BREAKS = [/\n\s*\n/g, /[.!?]["'”’]?\s+|[。！？][」』”]?/g, /\s+/g];
const SHORTEST_HALVED = 400;
/** Two halves that meet at the best break near the middle; a short span stays whole. */
export function halveSpan(text, { start, end }) {
    const length = end - start;
    if (length < SHORTEST_HALVED)
        return [{ start, end }];
    const from = start + Math.floor(length / 4);
    const middle = start + Math.floor(length / 2);
    const centre = text.slice(from, end - Math.floor(length / 4));
    const places = BREAKS.map((pattern) => [...centre.matchAll(pattern)].map((at) => from + at.index + at[0].length));
    const [cut = middle] = (places.find((found) => found.length) ?? []).sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
    return [
        { start, end: cut },
        { start: cut, end },
    ];
}
export function halveList(items) {
    const middle = Math.ceil(items.length / 2);
    return [items.slice(0, middle), items.slice(middle)].filter((half) => half.length);
}
