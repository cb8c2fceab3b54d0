import type { Book, Manuscript } from "../book/book.ts";
import type { Overrides } from "../book/manuscript.ts";
import type { Vault } from "./vault.ts";
/**
 * "updated": only its title, author or language changed. "revised": it has a new text or chapter table.
 * "restored": its text or record was damaged, and has been written again.
 */
export type ImportStatus = "added" | "unchanged" | "updated" | "revised" | "restored";
export interface Arrival {
    source: string;
    now: Date;
    /** What the user said outright. Nothing else changes a book that is already there. */
    overrides?: Overrides;
    /** The id of the book that this is a new revision of. */
    revises?: string;
}
export interface Added {
    book: Book;
    status: ImportStatus;
    /** The id of a different book that came from the same file, and so may be an earlier draft. */
    earlier?: string;
}
/** A book is known by its text: the same text is never added twice, and a different one never replaces it unasked. */
export declare function addBook(vault: Vault, manuscript: Manuscript, arrival: Arrival): Promise<Added>;
/** Deletes the book's whole folder: its texts, bookmarks and notes. */
export declare function removeBook(vault: Vault, id: string): Promise<void>;
