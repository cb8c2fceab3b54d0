import type { BookText, Span } from "./book.ts";
import { type Quote } from "./quote.ts";
/**
 * The book's own words for a quotation, from inside `within` only. Spacing, case, accents, punctuation, an ellipsis
 * and a slip in every six words are forgiven; a changed name, pronoun, number or negation never is.
 */
export declare function locateQuote(book: BookText, quotation: string, within: Span): Quote | undefined;
