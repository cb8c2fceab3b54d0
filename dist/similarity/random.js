import { createHash } from "node:crypto";
/** A xorshift generator. The same seed and purpose give the same numbers on any machine. */
export function seeded(seed, purpose) {
    let state = createHash("sha256").update(`${seed} ${purpose}`).digest().readInt32LE() || 1;
    return () => {
        state ^= state << 13;
        state ^= state >>> 17;
        state ^= state << 5;
        return (state >>> 0) / 2 ** 32;
    };
}
export function shuffled(items, random) {
    return items
        .map((item) => ({ item, place: random() }))
        .sort((a, b) => a.place - b.place)
        .map(({ item }) => item);
}
