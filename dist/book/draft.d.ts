import type { ChapterKind, Page } from "./book.ts";
/** A section that the file itself declares: in its navigation, by a style, or by being a file or a post. */
export interface Entry {
    title: string;
    /** Counts from 1; a part is shallower than its chapters. */
    depth: number;
}
/** A paragraph or a stanza, with whatever its format says about it. */
export interface Block {
    text: string;
    /** Set on a marked heading; 1 is the largest. */
    level?: number;
    /** More space stands above it than between ordinary paragraphs. */
    spaced?: boolean;
    /** It only points elsewhere, as a line of a contents list does. */
    link?: boolean;
    entry?: Entry;
    /** The part of the book that the file says it lies in. */
    matter?: ChapterKind;
    /** The pages that begin in it, by their place in its text. */
    pages?: Page[];
}
export interface Details {
    title?: string;
    author?: string;
    language?: string;
}
/** What every format is read into. Finding chapters in it is the same for all. */
export interface Draft extends Details {
    blocks: Block[];
    /** The entries are the chapters, whatever the text under them looks like. */
    exactEntries?: boolean;
    warnings?: string[];
}
export declare const SCENE_BREAK = "* * *";
/** The form that all text takes: NFC, single spaces, no invisible marks or ligatures, one sign for a scene break. */
export declare function tidy(raw: string): string;
export declare const oneLine: (text: string) => string;
/** The value that a share of the others do not exceed: 0.5 is the median. */
export declare function quantile(values: readonly number[], share: number): number;
export declare function commonest<T>(values: Iterable<T>): T | undefined;
export declare function shareOf<T>(items: readonly T[], holds: (item: T, index: number) => unknown): number;
