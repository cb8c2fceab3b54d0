import type { Book } from "../book/book.ts";
import type { Horizon } from "../book/position.ts";
import type { Quote } from "../book/quote.ts";
/** A book, and how far the essay may draw on it. */
export interface Subject {
    book: Book;
    horizon: Horizon;
}
export interface Citation extends Quote {
    /** The book's id. */
    book: string;
}
/** A stretch of a paragraph. Only a `quote` is ever shown in quotation marks, and only code makes one. */
export type Run = {
    words: string;
} | {
    title: string;
} | {
    quote: Citation;
};
export type Block = {
    heading: string;
    level: 2 | 3;
} | {
    runs: Run[];
};
/** What the Markdown, the page and the plain text are all made from. */
export interface Essay {
    title: string;
    subjects: readonly Subject[];
    blocks: Block[];
    /** Says what made it. */
    colophon: string;
}
export declare const quotesIn: (runs: readonly Run[]) => Citation[];
export declare const keyOf: ({ book, start, end }: Citation) => string;
/** Each quotation once, in the order of first use. */
export declare function citationsOf({ blocks }: Essay): Citation[];
export declare function bookOf({ subjects }: Pick<Essay, "subjects">, { book }: Citation): Subject;
/** What follows a title in the list of works: `, by Jane Austen; read up to the end of ch. 3 (5%)`. */
export declare function creditOf({ book, horizon }: Subject): string;
