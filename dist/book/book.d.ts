/** A stretch of a book's text, as JavaScript string indices with `end` excluded. */
export interface Span {
    start: number;
    end: number;
}
export type ChapterKind = "front" | "body" | "back";
/** A leaf of the book's structure. Chapters are in order and cover the whole text without gaps. */
export interface Chapter extends Span {
    title: string;
    kind: ChapterKind;
    /** Where the chapter's own words begin, after its heading. Paragraphs are counted from here. */
    textStart: number;
    /**
     * What `ch. 12` and `ch:12` mean; unique in a book. It is the book's own number where that runs through once,
     * else the place among the chapters. Front matter, back matter and extras (a prologue, opening letters) have none.
     */
    number?: number;
    /** The title of the part, book or act that holds it. */
    part?: string;
}
/** Where a printed page begins. */
export interface Page {
    number: number;
    start: number;
}
/** All that is needed to quote and cite. The text has a blank line between paragraphs and `\n` between verse lines. */
export interface BookText {
    readonly text: string;
    readonly chapters: readonly Chapter[];
    readonly pages?: readonly Page[];
}
/** A book as it is read from a file or a string, before a vault holds it. */
export interface Manuscript extends BookText {
    readonly title: string;
    readonly author: string | null;
    /** An ISO 639-1 code, or "und" where it cannot be told. */
    readonly language: string;
    readonly words: number;
}
export interface Book extends Manuscript {
    readonly id: string;
    /** Counts from 1. A revision's text never changes. */
    readonly revision: number;
    /** A hash of the text and the chapter table. Whatever is derived from a book is stamped with it. */
    readonly fingerprint: string;
}
export declare function bodyChapters(book: Pick<BookText, "chapters">): Chapter[];
/** From the first body chapter to the last: the book without its front and back matter. */
export declare function storySpan(book: Pick<BookText, "chapters">): Span;
/** The index of the last item that starts at or before `position`, or -1. Items are in order of their start. */
export declare function indexAt(items: readonly {
    start: number;
}[], position: number): number;
export declare function chapterAt(book: Pick<BookText, "chapters">, position: number): Chapter | undefined;
