import type { Work } from "../search/embed-book.ts";
import type { Embedder } from "../search/embedder.ts";
import { type Notice } from "../search/outage.ts";
import type { Vault } from "../vault/vault.ts";
import { type Match, type NoteQuery } from "./ranking.ts";
import { type StoredNote } from "./store.ts";
import { type Swept } from "./sweep.ts";
export interface Synced extends Omit<Swept, "folders">, Notice {
    /** Paragraphs that were given a vector. */
    embedded: number;
}
interface Options {
    now(): Date;
    /** True where someone else calls `sync` after each outside edit. */
    watchedElsewhere: boolean;
}
/** Search over a vault's notes. Every method first catches up with the files. */
export declare class NoteIndex {
    #private;
    constructor(vault: Vault, embedder: Embedder, { now, watchedElsewhere }: Options);
    /** Looks at every file, whatever the watcher has said. */
    sync(work?: Work): Promise<Synced>;
    notes(work?: Work): Promise<StoredNote[]>;
    search(query: NoteQuery, work?: Work): Promise<{
        matches: Match[];
    } & Notice>;
    /** For whoever has just written a note, and cannot wait for the watcher. */
    noteEdited(): void;
    clear(): void;
    close(): Promise<void>;
}
export {};
