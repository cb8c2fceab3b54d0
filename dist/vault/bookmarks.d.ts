import type { Book } from "../book/book.ts";
import type { Vault } from "./vault.ts";
/** A reader has read everything before `position`. */
export interface Bookmark {
    /** `local` at the terminal, else channel and sender, such as `telegram:1001`. */
    reader: string;
    position: number;
    /** The revision of the text that `position` points into. */
    revision: number;
    updatedAt: string;
}
export declare const isBookmark: import("./damage.ts").Shape;
/** A name that is a valid file name on every system, and differs for every reader. */
export declare function readerFileName(reader: string): string;
export declare function hasBookmark(vault: Vault, book: Pick<Book, "id">, reader: string): boolean;
/** A damaged bookmark is an error and never "no bookmark", which would put the whole book in view. */
export declare function readBookmark(vault: Vault, book: Book, reader: string): Bookmark | undefined;
/** Moves every reader's bookmark to the matching place in the book's present revision. */
export declare function moveBookmarks(vault: Vault, book: Book): void;
export declare function writeBookmark(vault: Vault, book: Book, reader: string, position: number, now: Date): void;
export declare function removeBookmark(vault: Vault, book: Book, reader: string): void;
