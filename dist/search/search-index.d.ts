import type { Book } from "../book/book.ts";
import type { Vault } from "../vault/vault.ts";
import { type Work } from "./embed-book.ts";
import type { Embedder } from "./embedder.ts";
import { type Scope } from "./field.ts";
import { type Hit } from "./hits.ts";
import { type Notice } from "./outage.ts";
export interface Query {
    text: string;
    /** Each list is several names for one thing, such as a character. Any of them counts as a match of it. */
    aliases?: readonly (readonly string[])[];
    limit: number;
}
/** Search over a vault's books. Every method first mends whatever it finds missing, stale or damaged. */
export declare class SearchIndex {
    #private;
    constructor(vault: Vault, embedder: Embedder, now: () => Date);
    /** Brings a book up to date. An embedder that fails is a notice, not an error: a later search catches up. */
    update(book: Book, work?: Work): Promise<Notice>;
    drop(bookId: string): Promise<void>;
    /** Throws the whole index away. */
    clear(): void;
    /** The best passages, best first. The result is what it would be if each book ended at its horizon. */
    search(scopes: readonly Scope[], query: Query, work?: Work): Promise<{
        hits: Hit[];
    } & Notice>;
    close(): void;
}
