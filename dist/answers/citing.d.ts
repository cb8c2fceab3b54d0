import type { BookText } from "../book/book.ts";
import type { Quote } from "../book/quote.ts";
import type { Item } from "../model/prompt.ts";
import type { Sources } from "./sources.ts";
/** Passages as a prompt takes them, each under its citation. */
export declare function itemsOf(passages: readonly Quote[]): Item[];
/** A model's quotations in the book's own words, looked for only in the passages that it was shown. */
export declare function citeFrom(book: BookText, passages: readonly Quote[], quotations: readonly string[]): {
    quotes: Quote[];
    dropped: number;
};
/** True when a model's words hold a name that only later pages have, and that it was not given in `asked`. */
export declare function namesWhatComesLater({ book, horizon }: Sources, words: string, asked: string): boolean;
