import { type BrokenNote, type NoteFile } from "./note-file.ts";
import { type Source } from "./reach.ts";
/** What the index knows of a note. */
export interface Entry {
    path: string;
    /** Its `permalink`, or its path where it has none. */
    id: string;
    title: string;
    type: string;
    tags: string[];
    sources: Source[];
    /** In milliseconds, for a dated note. */
    date?: number;
    supersededBy?: string;
    /** Why a broken note is not searched. */
    problem?: string;
}
/** A paragraph or a list item: what a hit shows and cites. */
export interface Chunk {
    line: number;
    endLine: number;
    text: string;
    heading: string;
    /** Of the text alone, so that a moved or renamed paragraph keeps its vector. */
    hash: string;
}
export declare function entryOf(note: NoteFile | BrokenNote): Entry;
export declare const isSearched: ({ type, supersededBy, problem }: Entry) => boolean;
/** A note with nothing but a title has that as its one chunk. */
export declare function chunksOf(note: NoteFile, { title }: Entry): Chunk[];
