import { type Manuscript, type Span } from "../../book/book.ts";
import { type Quote } from "../../book/quote.ts";
import type { Cast, Gender } from "../../cast/cast.ts";
import type { Scan } from "../scan/scan.ts";
import type { GraphChapter } from "../story-graph.ts";
import { type Person } from "./people.ts";
/** Words that stand for someone. With no `person` it is a passer-by, who may still be the next "he". */
export interface Mention extends Span {
    person?: Person;
    gender: Gender;
    spoken: boolean;
}
export interface Turn extends Span {
    speaker?: Person;
}
/** All that a reader has met up to a horizon. The parts of the fold read nothing else, so none can see past it. */
export interface Reading extends Scan {
    /** Whole, for the sake of citations; every span here ends by the horizon. */
    book: Manuscript;
    /** Up to the horizon, and regularised: for matching, never for quoting. */
    text: string;
    chapters: GraphChapter[];
    /** How many characters of story have been read. */
    length: number;
    /** A synopsis, a tale or a few first pages, in which small things count. */
    brief: boolean;
    cast: Cast;
    people: Person[];
    narrator?: Person;
    mentions: Mention[];
    turns: Turn[];
}
/** The item of an ordered list that holds a position. */
export declare function spanAt<T extends Span>(spans: readonly T[], position: number): T | undefined;
/** The items of an ordered list that start inside a span. */
export declare function within<T extends Span>(spans: readonly T[], { start, end }: Span): T[];
export declare function readingOf(book: Manuscript, horizon: number, cast: Cast, whole: Scan): Reading;
export declare const wordsAt: ({ text }: Reading, { start, end }: Span) => string;
/** How far into what has been read a position lies, from 0 to 1. */
export declare const shareAt: ({ chapters, length }: Reading, position: number) => number;
export declare function countByChapter({ chapters }: Pick<Reading, "chapters">, positions: readonly number[]): number[];
export declare const isQuotedWhole: ({ start, end }: Span) => boolean;
/** A quotation that holds `focus` and as much of its sentence as is short. */
export declare function quoteAround(reading: Reading, focus: Span): Quote;
