import { type Book, type Span } from "../../book/book.ts";
import { type Quote } from "../../book/quote.ts";
import type { Vault } from "../../vault/vault.ts";
/** One step of the story. `text` is a model's words; without it the quote speaks for itself. */
export interface RecapPoint {
    text?: string;
    quote: Quote;
}
/** Sentences without the chapters' headings. */
export declare function sentencesOf(book: Book, { start, end }: Span): Span[];
/** Picks the sentence that best stands for any stretch of what has been read: a weighty event, or else a typical one. */
export declare function sentencePicker(vault: Vault, book: Book, read: Span): (stretch: Span) => RecapPoint[];
/** The book's own sentences, one from each stretch, so that no part of what has been read is left out. */
export declare function extractRecap(vault: Vault, book: Book, read: Span): RecapPoint[];
