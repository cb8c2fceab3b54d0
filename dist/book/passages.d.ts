import type { BookText, Span } from "./book.ts";
/** A sentence, or a run of them, inside one chapter. */
export interface Passage extends Span {
    words: number;
}
export declare const LONGEST_SENTENCE = 180;
/** The sentences of a span, with endless ones cut up. No cut depends on the text after it. */
export declare function boundedSentences(text: string, within: Span): Passage[];
/** The whole book in passages of whole sentences, each closed as soon as it has `leastWords` or its chapter ends. */
export declare function passagesOf(book: BookText, leastWords: number): Passage[];
