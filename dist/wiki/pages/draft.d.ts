import { type Book, type Chapter, type Span } from "../../book/book.ts";
import { type Quote } from "../../book/quote.ts";
import type { Cast } from "../../cast/cast.ts";
import type { StoryGraph } from "../../graph/story-graph.ts";
import type { Page } from "../page.ts";
import type { Preset } from "../presets.ts";
/** A chapter that has begun. Its span ends at the horizon, if that comes first. */
export interface ChapterPage extends Span {
    chapter: Chapter;
    page: Page;
}
/** A wiki while it is put together: what is known at the horizon, and the pages so far. */
export interface Draft {
    book: Book;
    horizon: number;
    preset: Preset;
    graph: StoryGraph;
    cast: Cast;
    /** The story's sentences up to the horizon. */
    sentences: Span[];
    chapters: ChapterPage[];
    /** By the id of their node in the graph, where they have one. */
    pages: Map<string, Page>;
}
export declare const isReadable: ({ start, end }: Span) => boolean;
export declare function chapterPageAt({ chapters }: Draft, position: number): ChapterPage | undefined;
export declare function sentenceAt({ book, sentences }: Draft, position: number): Quote | undefined;
/** The best of each of `most` equal runs, so that the choice covers the whole list. */
export declare function spreadOver<T>(items: readonly T[], most: number, worth: (item: T) => number): T[];
/** The `most` heaviest, in their own order. */
export declare function heaviest<T>(items: readonly T[], most: number, weight: (item: T) => number): T[];
export declare const inBookOrder: (a: {
    quote: Quote;
}, b: {
    quote: Quote;
}) => number;
/** Each once, though several nodes may share a page. */
export declare const pagesOf: ({ pages }: Draft) => Page[];
export declare const pagesOfType: (draft: Draft, type: string) => Page[];
