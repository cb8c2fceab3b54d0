import { type BookText, type Span } from "../../book/book.ts";
/** The stretches of `spans` that hold words and lie outside `covered`. */
export declare function uncovered(text: string, spans: readonly Span[], covered: readonly Span[]): Span[];
/**
 * The sections still to be asked about, in order. They end only where a chapter does, or at the fixed cuts of a long
 * one, and never at the horizon itself: a part that is half read waits, so no text is sent early or twice.
 */
export declare function sectionsDue(book: BookText, horizon: number, done: readonly Span[]): Span[];
