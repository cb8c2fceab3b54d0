import { alignments } from "./locate-align.js";
import { isNegation, splitsWord, wordsIn } from "./locate-words.js";
import { quoteAt } from "./quote.js";
const ELLIPSIS = /(?:\. ?){3,}|…+/;
const MOST_WORDS_SKIPPED = 120;
const MOST_PARTS = 8;
/** Scattered single words can be found anywhere, so one part must be this long. */
const LEAST_WORDS_IN_A_PART = 3;
/** A negation this near to the words on either side of an ellipsis would change what they say. */
const NEGATION_REACH = 2;
const LONGEST_TOLERATED = 5_000;
// Quotations come in batches for one stretch of a book, so its words are kept until another is asked for.
const lastRead = new WeakMap();
function wordsOf(book, within) {
    const last = lastRead.get(book);
    if (last?.start === within.start && last.end === within.end)
        return last.words;
    const words = wordsIn(book.text, within);
    lastRead.set(book, { ...within, words });
    return words;
}
function findExactly(text, quotation, within) {
    const part = text.slice(within.start, within.end);
    for (let at = part.indexOf(quotation); at >= 0; at = part.indexOf(quotation, at + 1)) {
        const start = within.start + at;
        const end = start + quotation.length;
        if (!splitsWord(text, start) && !splitsWord(text, end))
            return { start, end };
    }
    return undefined;
}
function fewestSlips(found) {
    return found.reduce((best, next) => (best && best.slips <= next.slips ? best : next), undefined);
}
function hidesNegation(skipped) {
    return [...skipped.slice(0, NEGATION_REACH), ...skipped.slice(-NEGATION_REACH)].some(isNegation);
}
/** Carries each alignment over an ellipsis, to the nearest place of the next part. */
function bridge(heads, tails, words) {
    let nearest = 0;
    return heads.flatMap((head) => {
        while ((tails[nearest]?.from ?? Infinity) < head.to)
            nearest++;
        const tail = tails[nearest];
        if (!tail || tail.from - head.to > MOST_WORDS_SKIPPED || hidesNegation(words.slice(head.to, tail.from)))
            return [];
        return { from: head.from, to: tail.to, slips: head.slips + tail.slips };
    });
}
function findInParts(quotation, words) {
    const parts = quotation.split(ELLIPSIS).map((part) => wordsIn(part));
    const worded = parts.filter((part) => part.length);
    if (worded.length < 2 || worded.length > MOST_PARTS)
        return undefined;
    if (worded.every((part) => part.length < LEAST_WORDS_IN_A_PART))
        return undefined;
    const found = worded.map((part) => alignments(part, words)).reduce((heads, tails) => bridge(heads, tails, words));
    return fewestSlips(found.toSorted((a, b) => a.to - a.from - (b.to - b.from)));
}
function findTolerantly(book, quotation, within) {
    const words = wordsOf(book, within);
    const found = findInParts(quotation, words) ?? fewestSlips(alignments(wordsIn(quotation), words));
    const [first, last] = found ? [words[found.from], words[found.to - 1]] : [];
    if (!first || !last)
        return undefined;
    const closed = /[.!?。！？]\P{L}*$/u.test(quotation);
    const stop = closed ? /^[.!?。！？]+/.exec(book.text.slice(last.end, Math.min(within.end, last.end + 3))) : null;
    return { start: first.start, end: last.end + (stop?.[0].length ?? 0) };
}
/**
 * The book's own words for a quotation, from inside `within` only. Spacing, case, accents, punctuation, an ellipsis
 * and a slip in every six words are forgiven; a changed name, pronoun, number or negation never is.
 */
export function locateQuote(book, quotation, within) {
    const wanted = quotation.trim();
    const bounds = { start: Math.max(0, within.start), end: Math.min(book.text.length, within.end) };
    if (bounds.end <= bounds.start || !/[\p{L}\p{N}]/u.test(wanted))
        return undefined;
    const span = findExactly(book.text, wanted, bounds) ??
        (wanted.length <= LONGEST_TOLERATED ? findTolerantly(book, wanted, bounds) : undefined);
    return span && quoteAt(book, span);
}
