import { type BookText, type Span } from "../../book/book.ts";
import type { EventSense } from "../lexicon/event-rule.ts";
import type { Emotion } from "../vocabulary.ts";
import { type Finding } from "./patterns.ts";
/** Raise it with any change to the scan or the lexicons. */
export declare const SCAN_VERSION = 2;
/** What the words say, sentence by sentence and in order. Nothing depends on a later sentence, or on who is who. */
export interface Scan {
    sentences: Span[];
    happenings: Finding<EventSense>[];
    feelings: Finding<Emotion>[];
    regards: Finding<"warm" | "hostile">[];
    /** People called by a common noun: "the miller", "her father". */
    descriptions: Span[];
    /** Where the words of the themes begin. */
    ideas: number[];
}
export declare const emptyScan: () => Scan;
export declare function sentencesOf(book: BookText): Span[];
export declare function scanBook(book: BookText): Scan;
