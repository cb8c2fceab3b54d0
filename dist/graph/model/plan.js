import { bodyChapters } from "../../book/book.js";
import { trimSpan } from "../../book/segments.js";
import { halveSpan } from "../../model/pieces.js";
import { estimateTokens } from "../../model/tokens.js";
/** A call's instructions, schema and context come to about 3,000 tokens, and must not outweigh its text. */
const ENOUGH_TOKENS = 4_000;
/** Notes on more than this grow thin. */
const LONGEST_PART = 8_000;
const LONGEST_SECTION = LONGEST_PART + ENOUGH_TOKENS / 2;
const tokensIn = (text, { start, end }) => estimateTokens(text.slice(start, end));
function partsOf(text, span) {
    if (tokensIn(text, span) <= LONGEST_PART)
        return [span];
    return halveSpan(text, span).flatMap((half) => partsOf(text, half));
}
/** What is left of a span without the others, which are in order. */
function without({ start, end }, others) {
    const inside = others.filter((other) => other.start < end && other.end > start);
    const starts = [start, ...inside.map((other) => other.end)];
    return starts.map((from, index) => ({ start: from, end: inside[index]?.start ?? end }));
}
/** The stretches of `spans` that hold words and lie outside `covered`. */
export function uncovered(text, spans, covered) {
    return spans
        .flatMap((span) => without(span, covered))
        .filter(({ start, end }) => /[\p{L}\p{N}]/u.test(text.slice(start, end)))
        .map((span) => trimSpan(text, span));
}
/**
 * The sections still to be asked about, in order. They end only where a chapter does, or at the fixed cuts of a long
 * one, and never at the horizon itself: a part that is half read waits, so no text is sent early or twice.
 */
export function sectionsDue(book, horizon, done) {
    const { text } = book;
    const parts = bodyChapters(book)
        .filter(({ start }) => start < horizon)
        .flatMap(({ start, end }) => partsOf(text, { start, end }))
        .filter((part) => trimSpan(text, part).end <= horizon);
    const sections = [];
    for (const part of uncovered(text, parts, done)) {
        const open = sections.at(-1);
        if (open && joins(text, open, part))
            open.end = part.end;
        else
            sections.push(part);
    }
    return sections;
}
function joins(text, open, next) {
    if (/[\p{L}\p{N}]/u.test(text.slice(open.end, next.start)))
        return false;
    const [held, more] = [tokensIn(text, open), tokensIn(text, next)];
    return held < ENOUGH_TOKENS && held + more <= LONGEST_SECTION;
}
