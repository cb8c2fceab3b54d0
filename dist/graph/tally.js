import { fold } from "../book/words.js";
/** Each once, as it was first written; those that come equally often stay in order. */
export function commonestFirst(words) {
    return [...Map.groupBy(words, fold).values()].sort((a, b) => b.length - a.length).flatMap((same) => same.slice(0, 1));
}
/** A share from 0.01 to 1, in hundredths. */
export function shareOf(amount, most) {
    return Math.max(1, Math.round((100 * amount) / most)) / 100;
}
/** The first and the last, and others evenly from between. */
export function thinned(items, most) {
    if (items.length <= most)
        return [...items];
    const kept = new Set(Array.from({ length: most }, (_, index) => Math.round((index * (items.length - 1)) / (most - 1))));
    return items.filter((_, index) => kept.has(index));
}
/** The weightiest, in their own order. Where many weigh the same, they are taken from all over the story. */
export function foremost(items, most, weightOf) {
    if (items.length <= most)
        return [...items];
    const least = items.map(weightOf).sort((a, b) => b - a)[most - 1] ?? 0;
    const above = items.filter((item) => weightOf(item) > least);
    const level = items.filter((item) => weightOf(item) === least);
    const room = most - above.length;
    const kept = new Set([...above, ...(room > 1 ? thinned(level, room) : level.slice(0, room))]);
    return items.filter((item) => kept.has(item));
}
