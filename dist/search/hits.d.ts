import { type Quote } from "../book/quote.ts";
import { type Field } from "./field.ts";
export interface Hit extends Quote {
    book: string;
    /** Comparable within one search only. */
    score: number;
    /** The sentence inside the hit that matches best. */
    focus: Quote;
}
/** The best passages of all the fields, none overlapping another. */
export declare function pickHits(fields: readonly Field[], query: string, limit: number): Hit[];
