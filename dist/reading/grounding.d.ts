import type { BookText, Span } from "../book/book.ts";
import type { Quote } from "../book/quote.ts";
/** Holds a model's prose to the text that has been read, and keeps count of its quotations. */
export declare class Grounding {
    #private;
    readonly quotes: Quote[];
    dropped: number;
    /** A quotation is looked for in each of `places` in turn. */
    constructor(book: BookText, places: readonly Span[]);
    /** A bare quotation, found no earlier than `from`. */
    quote(quotation: string, from?: number): Quote | undefined;
    /** Each quotation becomes the book's own words. A sentence with one that is not in the book is dropped. */
    prose(written: string, { cited }?: {
        cited?: boolean | undefined;
    }): string;
}
