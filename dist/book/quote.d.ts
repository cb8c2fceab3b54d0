import { type BookText, type Chapter, type Span } from "./book.ts";
/** The book's own words: `text === book.text.slice(start, end)`. */
export interface Quote extends Span {
    text: string;
    /** Such as `ch. 12, ¶ 4`, with `, p. 57` where the book has pages. */
    citation: string;
}
/** `ch. 12`, or the title of a section that has no number. */
export declare function chapterLabel(chapter: Chapter): string;
export declare function cite(book: BookText, position: number): string;
export declare function quoteAt(book: BookText, { start, end }: Span): Quote;
/** A quote on one line, for people: `“It is a truth…” (ch. 1, ¶ 1)`. */
export declare function renderQuote(quote: Quote, most?: number): string;
