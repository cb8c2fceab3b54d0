import type { Span } from "../../book/book.ts";
import type { Utterance } from "./observations.ts";
/** The outermost quotations of one paragraph, at offsets into it. */
export declare function quotationsIn(text: string): Utterance[];
/** A play's `ROMEO.` at the head of a paragraph, and the speech after it. */
export declare function labelledSpeechIn(text: string): {
    label: Span;
    speech: Span;
} | undefined;
