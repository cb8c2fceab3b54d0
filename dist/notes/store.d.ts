import type { Database } from "better-sqlite3";
import type { IndexDesign } from "../search/index-file.ts";
import type { Chunk, Entry } from "./entry.ts";
/** Notes come in any language and do not say which, so all are split and stemmed alike. */
export declare const LANGUAGE = "en";
export declare const NOTE_INDEX: IndexDesign;
export interface Indexed {
    stamp: string;
    entry: Entry;
    /** The words by which the note as a whole is found: its title, aliases and tags. */
    names: string;
    chunks: Chunk[];
}
export declare const editionOf: (db: Database) => string | undefined;
export declare function newEdition(db: Database): void;
export declare const storedStamps: (db: Database) => Map<string, string>;
export declare function dropNotes(db: Database, paths: readonly string[]): void;
export declare function putNotes(db: Database, notes: readonly Indexed[]): void;
export interface StoredNote extends Entry {
    row: number;
    /** Its chunks have neighbouring ids from this one on; -1 when it has none. */
    firstChunk: number;
}
/** What a search needs of every note and chunk, kept in memory for as long as the edition lasts. */
export interface Catalogue {
    edition: string | undefined;
    /** In the order of their paths, so that nothing depends on the order in which they were indexed. */
    notes: StoredNote[];
    /** From a note's row, or a chunk's id, to the note's place in `notes`. */
    placeOfRow: Map<number, number>;
    placeOfChunk: Int32Array;
    sizeOfChunk: Int32Array;
}
export declare function readCatalogue(db: Database): Catalogue;
