import type { Database } from "better-sqlite3";
import type { Embedder } from "../search/embedder.ts";
import type { Chunk } from "./entry.ts";
import { type Catalogue, type StoredNote } from "./store.ts";
export interface NoteQuery {
    text: string;
    limit: number;
    /** Whether a note may be found at all. It is asked before anything is ranked. */
    admits(note: StoredNote): boolean;
    /** From 0 to 1: how much a hit loses for resembling a better one. */
    diversity: number;
    /** What a dated note's score is multiplied by. */
    ageFactor?(date: number): number;
}
export interface Meaning {
    embedder: Embedder;
    vector: Int8Array;
}
export interface Match extends Pick<Chunk, "line" | "endLine" | "text"> {
    note: StoredNote;
    /** From 0 to 1. */
    score: number;
}
/** The best chunk of each of the best notes. */
export declare function rank(db: Database, catalogue: Catalogue, query: NoteQuery, meaning?: Meaning): Match[];
