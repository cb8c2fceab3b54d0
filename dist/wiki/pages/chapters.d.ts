import { type Book, type Span } from "../../book/book.ts";
import { type Quote } from "../../book/quote.ts";
import type { GraphChapter } from "../../graph/story-graph.ts";
import { type Preset } from "../presets.ts";
import type { ChapterPage, Draft } from "./draft.ts";
export declare const CHAPTER: {
    facts: string;
    summary: string;
    events: string;
    passages: string;
    arrivals: string;
    people: string;
    remarks: string;
};
export declare function chapterPages(book: Book, begun: readonly GraphChapter[], preset: Preset): ChapterPage[];
export declare const wordsIn: (book: Book, { chapter, end }: ChapterPage) => number;
export declare function describeChapters({ book, chapters, sentences, graph }: Draft): void;
/** With no model there is no summary. In its place stands the sentence that best represents each stretch. */
export declare function addKeyPassages({ chapters }: Draft, pick: (stretch: Span) => {
    quote: Quote;
}[]): void;
