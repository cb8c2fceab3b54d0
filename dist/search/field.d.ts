import type { Book } from "../book/book.ts";
import type { Layout } from "./layout.ts";
/** A book to search, and how far. Its `text` is only touched when it is needed, so it may be loaded lazily. */
export interface Scope {
    book: Book;
    horizon: number;
}
/** The size of a hit. */
export declare const MOST_WORDS = 215;
export declare const CANDIDATE = 1;
export declare const TAKEN = 2;
/** What one search knows of one book: the sentences up to the horizon, and how each of them scores. */
export interface Field extends Scope {
    /** The book's id in the index. */
    owner: number;
    layout: Layout;
    /** What has been read of the last sentence, when the horizon falls inside it. */
    halfRead?: string;
    scores: Float32Array;
    /** `CANDIDATE` for a sentence that a hit may be built around, `TAKEN` once it is part of one. */
    marks: Uint8Array;
    /** How many sentences of the query each one has, stem for stem. */
    phrases: Uint8Array;
}
export declare function fieldOf({ book, horizon }: Scope, owner: number, whole: Layout): Field;
