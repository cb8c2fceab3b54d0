import type { BookText, Span } from "../book/book.ts";
import { type Quote } from "../book/quote.ts";
import type { Model } from "../model/model.ts";
import type { Comparison } from "./drift.ts";
import type { Declared } from "./read.ts";
/** A module with its entry, as a model is shown it. It is cited as `M003, ¶ 4`, and positions count from its start. */
export interface Scene extends BookText {
    entry: Declared;
    whole: Span;
}
export interface Work {
    model: Model;
    scenes: readonly Scene[];
    /** The book in the vault that the replies are kept with, if the manuscript is one. */
    book?: string;
}
export declare function scenesOf({ placed }: Comparison): Scene[];
export declare function quoteIn(scene: Scene, piece: Span, quotation: string): Quote | undefined;
/** One scene that a model will not read must not stop the rest of the book. */
export declare function unlessRefused<T>(work: Promise<T>): Promise<T | undefined>;
