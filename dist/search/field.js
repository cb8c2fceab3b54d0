import { boundedSentences } from "../book/passages.js";
/** The size of a hit. */
export const MOST_WORDS = 215;
export const CANDIDATE = 1;
export const TAKEN = 2;
export function fieldOf({ book, horizon }, owner, whole) {
    const count = whole.countBefore(horizon);
    const straddles = (whole.ends[count - 1] ?? 0) > horizon;
    const halfRead = straddles
        ? book.text
            .slice(whole.starts[count - 1], horizon)
            .replace(/[\uD800-\uDBFF]$/, "")
            .trimEnd()
        : undefined;
    const pieces = halfRead ? boundedSentences(halfRead, { start: 0, end: halfRead.length }) : [];
    const last = {
        end: (whole.starts[count - 1] ?? 0) + (halfRead?.length ?? 0),
        words: pieces.reduce((total, piece) => total + piece.words, 0),
    };
    const layout = whole.cut(count, straddles ? last : undefined);
    const [scores, marks] = [new Float32Array(count), new Uint8Array(count)];
    return { book, horizon, owner, layout, halfRead, scores, marks, phrases: new Uint8Array(count) };
}
