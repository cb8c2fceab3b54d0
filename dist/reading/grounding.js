import { locateQuote } from "../book/locate.js";
import { sentencesIn } from "../book/segments.js";
import { countWords } from "../book/words.js";
const MARKED = [
    /“((?:[^“”]|“[^“”]*”)+)”/,
    /"([^"]+)"/,
    /„([^„“”]+)[“”]/,
    /«([^«»]+)»/,
    /[「『]([^「『」』]+)[」』]/,
    // A single mark between letters is an apostrophe.
    /(?<![\p{L}\p{N}.,!?])['‘](?=\S)((?:[^'‘’“”"\n]|(?<=\p{L})['’](?=\p{L}))+)['’](?![\p{L}\p{N}])/u,
];
// A citation that the model has copied along with the quotation is written afresh.
const QUOTATION = new RegExp(`(?:${MARKED.map(({ source }) => source).join("|")})(?: ?\\([^()]*¶[^()]*\\))?`, "gu");
/** Fewer words in quotation marks are a term, or irony, and claim nothing about the text. */
const LEAST_WORDS_QUOTED = 3;
const GAP = "\0";
/** Stands in for a quotation. It starts with a capital, as a sentence may. */
const SLOT = "Q\uFFFC";
/** Holds a model's prose to the text that has been read, and keeps count of its quotations. */
export class Grounding {
    quotes = [];
    dropped = 0;
    #book;
    #places;
    /** A quotation is looked for in each of `places` in turn. */
    constructor(book, places) {
        this.#book = book;
        this.#places = places;
    }
    /** A bare quotation, found no earlier than `from`. */
    quote(quotation, from = 0) {
        const quote = this.#find(quotation, from);
        if (!quote)
            this.dropped++;
        else if (!this.quotes.some(({ start, end }) => start === quote.start && end === quote.end))
            this.quotes.push(quote);
        return quote;
    }
    /** Each quotation becomes the book's own words. A sentence with one that is not in the book is dropped. */
    prose(written, { cited = true } = {}) {
        const kept = [];
        // Quotations are set aside, so that a full stop inside one ends no sentence.
        const text = written.replaceAll(SLOT, "").replace(QUOTATION, (_, ...groups) => {
            const inner = groups.slice(0, MARKED.length).find(Boolean) ?? "";
            const [, words = "", stop = ""] = /^(.*?)([.,;:!?。]*)$/su.exec(inner.trim()) ?? [];
            kept.push(this.#rewritten(words, stop, cited));
            return `${SLOT}${stop.replace(/[!?]+/, ".")}`;
        });
        const paragraphs = text.split(/\s*\n\s*/).map((paragraph) => sentencesIn(paragraph)
            // A mark that is left opens a quotation that was cut off, and so was not looked up.
            .map(({ start, end }) => paragraph.slice(start, end).replace(/[“«「]/, GAP))
            .map((sentence) => sentence.replaceAll(SLOT, () => kept.shift() ?? ""))
            .filter((sentence) => !sentence.includes(GAP))
            .join(" "));
        return paragraphs.filter(Boolean).join("\n\n");
    }
    #rewritten(words, stop, cited) {
        if (countWords(words) < LEAST_WORDS_QUOTED) {
            const term = this.#places.some(({ start, end }) => this.#book.text.slice(start, end).includes(words));
            return term ? `“${words}”` : words;
        }
        const quote = this.quote(/[!?]/.test(stop) ? words + stop : words);
        return quote ? `“${quote.text.replace(/\s+/g, " ")}”${cited ? ` (${quote.citation})` : ""}` : GAP;
    }
    #find(quotation, from) {
        for (const { start, end } of this.#places) {
            const quote = locateQuote(this.#book, quotation, { start: Math.max(start, from), end });
            if (quote)
                return quote;
        }
        return undefined;
    }
}
