import { ABBREVIATIONS } from "../english/words.js";
const WORD = /\p{L}[\p{L}\p{M}]{0,40}(?:['’-]\p{L}[\p{L}\p{M}]{0,40}){0,4}/gu;
const CLITIC = /['’](?:s|ll|d|ve|re|m)$/i;
const CAPITAL = /^(?:[dl]['’])?\p{Lu}/u;
const SENTENCE_BREAK = /[.!?…]/;
const FRESH_START = /[.!?…:\n“‘"«([—]|--|\s'/;
function gapAfter(previous, written) {
    if (written === " " || written === "\u00a0")
        return " ";
    if (!previous?.capital)
        return written;
    const shortened = ABBREVIATIONS.has(previous.lower) || (previous.lower.length === 1 && previous.lower !== "i");
    return shortened && /^\.\s?$/.test(written) ? " " : written;
}
/** The words of one paragraph. `quotations` are in order. */
export function tokensIn(text, quotations) {
    const tokens = [];
    let previous;
    let nextQuotation = 0;
    for (const { 0: written, index: start } of text.matchAll(WORD)) {
        while ((quotations[nextQuotation]?.end ?? Infinity) <= start)
            nextQuotation++;
        const quoted = (quotations[nextQuotation]?.start ?? Infinity) <= start;
        const clitic = CLITIC.exec(written)?.[0] ?? "";
        const end = start + written.length - clitic.length;
        const gap = gapAfter(previous, text.slice(previous?.end ?? 0, start));
        const sameSentence = previous?.quoted === quoted && (gap === " " || !SENTENCE_BREAK.test(gap));
        previous = {
            start,
            end,
            lower: text.slice(start, end).toLowerCase(),
            capital: CAPITAL.test(written),
            possessive: /s/i.test(clitic),
            gap,
            opening: !previous || (gap !== " " && FRESH_START.test(gap)),
            quoted,
            sentence: previous && sameSentence ? previous.sentence : start,
        };
        tokens.push(previous);
    }
    return tokens;
}
/** The word at `index` if nothing but a space parts it from the one before, else "". */
export function joinedWord(tokens, index) {
    const token = tokens[index];
    return token?.gap === " " ? token.lower : "";
}
/** The word that runs on into the one at `index`, else "". */
export function wordBefore(tokens, index) {
    return tokens[index]?.gap === " " ? (tokens[index - 1]?.lower ?? "") : "";
}
