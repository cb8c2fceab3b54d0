import { type Book, type Span } from "../../book/book.ts";
import type { Vault } from "../../vault/vault.ts";
import { type Dropped, type Section } from "./notes.ts";
/** What has come of a model's work on a book up to a horizon, over all runs. */
export interface Account {
    /** How many sections have notes. */
    sections: number;
    dropped: Dropped;
    skipped: (Span & {
        label: string;
        reason: NonNullable<Section["skipped"]>;
    })[];
    /** True when the horizon lies inside a section, whose notes are neither taken nor shown until it is read through. */
    waiting: boolean;
}
export declare function accountOf(vault: Vault, book: Book, horizon: number): Account;
