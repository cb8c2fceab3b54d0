import { type Work } from "../search/embed-book.ts";
import type { Embedder } from "../search/embedder.ts";
import type { IndexFile } from "../search/index-file.ts";
import type { Vault } from "../vault/vault.ts";
import { type Listing } from "./places.ts";
export interface Swept extends Pick<Listing, "folders"> {
    notes: number;
    /** Notes that were new, edited or gone. */
    changed: number;
}
/** Brings the words in the index up to date with the files, reading only those that have changed. */
export declare function sweep(vault: Vault, file: IndexFile, work: Work): Promise<Swept>;
/** Embeds the chunks whose text has no vector yet, and returns how many there were. Each batch is stored as it comes. */
export declare function embedNotes(file: IndexFile, embedder: Embedder, work: Work): Promise<number>;
