import { quoteAt } from "../book/quote.js";
const LOOSE_START = /^[\s"“‘„«「『]+/;
const LOOSE_END = /(?:[\s"”»」』.,;:。，、—]|(?<=[.,;!?])’)+$/;
const SPEECH_MARK = /["“”‘]|(?<=[.,;!?—])’/g;
/** A span as an essay quotes it: without the marks around a speech, or a stop that the essay's sentence supplies. */
export function citationAt(book, { start, end }) {
    const text = book.text.slice(start, end);
    const span = {
        start: start + (LOOSE_START.exec(text)?.[0].length ?? 0),
        end: end - (LOOSE_END.exec(text)?.[0].length ?? 0),
    };
    return { book: book.id, ...quoteAt(book, span.end > span.start ? span : { start, end }) };
}
/** On one line and in quotation marks. A speech inside gets single marks, on both sides even where it was cut. */
export function inMarks({ text }) {
    const line = text.replace(/(?<!\n)\n(?!\n)/g, " / ").replace(/\s+/g, " ");
    const opens = (mark, at) => "“‘".includes(mark) || (mark === '"' && /[\s([—]/.test(line.charAt(at - 1)) && /\S/.test(line.charAt(at + 1)));
    const sides = [...line.matchAll(SPEECH_MARK)].map(({ 0: mark, index }) => opens(mark, index));
    const nested = line.replace(SPEECH_MARK, (mark, at) => (opens(mark, at) ? "‘" : "’"));
    return `“${sides[0] === false ? "‘" : ""}${nested}${sides.at(-1) ? "’" : ""}”`;
}
