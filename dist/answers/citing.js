import { locateQuote } from "../book/locate.js";
import { countWords } from "../book/words.js";
/** A word or two can be found anywhere, and prove nothing. */
const LEAST_WORDS_QUOTED = 3;
/** Passages as a prompt takes them, each under its citation. */
export function itemsOf(passages) {
    return passages.map(({ citation, text }) => ({ id: citation, text }));
}
function locateIn(book, passages, quotation) {
    if (countWords(quotation) < LEAST_WORDS_QUOTED)
        return undefined;
    for (const passage of [...passages.filter(({ text }) => text.includes(quotation)), ...passages]) {
        const quote = locateQuote(book, quotation, passage);
        if (quote)
            return quote;
    }
    return undefined;
}
/** A model's quotations in the book's own words, looked for only in the passages that it was shown. */
export function citeFrom(book, passages, quotations) {
    const located = quotations.flatMap((quotation) => locateIn(book, passages, quotation) ?? []);
    const distinct = new Map(located.map((quote) => [quote.start, quote]));
    return { quotes: [...distinct.values()], dropped: quotations.length - located.length };
}
/** True when a model's words hold a name that only later pages have, and that it was not given in `asked`. */
export function namesWhatComesLater({ book, horizon }, words, asked) {
    const [read, unread] = [`${asked} ${book.text.slice(0, horizon)}`, book.text.slice(horizon)];
    const whole = (word, flags = "u") => new RegExp(`(?<!\\p{L})${word}(?!\\p{L})`, flags);
    return (words.match(/\p{Lu}\p{Ll}{2,}/gu) ?? []).some((word) => new RegExp(`[\\p{L},.] ${word}(?!\\p{L})`, "u").test(unread) &&
        !whole(word, "iu").test(read) &&
        !whole(word.toLowerCase()).test(unread));
}
