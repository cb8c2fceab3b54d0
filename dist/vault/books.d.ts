import type { Book, BookText } from "../book/book.ts";
import type { Vault } from "./vault.ts";
/** What `book.json` holds: a book without its text, and where it came from. */
export interface BookRecord extends Omit<Book, "text"> {
    /** The absolute path of the imported file or folder. */
    source: string;
    importedAt: string;
}
export declare const bookFolder: (id: string) => string;
export declare const noteFile: (id: string) => string;
export declare const recordFile: (id: string) => string;
export declare const textFile: (id: string, revision: number) => string;
export declare function fingerprintOf({ text, chapters }: BookText): string;
/** Nothing if there is no such book. A folder with a note but no record is a book that has lost its record. */
export declare function readRecord(vault: Vault, id: string): BookRecord | undefined;
/** The books whose records are whole. */
export declare function listBooks(vault: Vault): BookRecord[];
/** The ids of the books that `listBooks` left out of `listed`. */
export declare function damagedBooks(vault: Vault, listed: readonly BookRecord[]): string[];
export declare const comparable: (name: string) => string;
/** Finds a book by its id, or by any part of its title that fits only one. */
export declare function findBook(vault: Vault, name: string): BookRecord;
export declare function loadBook(vault: Vault, record: BookRecord): Book;
/** Git and editors may give a file a byte order mark or Windows line ends, which no book's text has. */
export declare function readText(vault: Vault, id: string, revision: number): string;
/** In a text that was changed, every quotation and bookmark would point at the wrong words. */
export declare function verifiedText(vault: Vault, { id, revision, chapters, fingerprint }: BookRecord): string;
export declare function openBook(vault: Vault, name: string): Book;
/** `book.json` is written last: until then the book, or its new revision, is not there. */
export declare function saveBook(vault: Vault, record: BookRecord, text: string): void;
