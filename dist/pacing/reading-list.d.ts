import { type Book } from "../book/book.ts";
import type { Vault } from "../vault/vault.ts";
import type { Pacer } from "./pacer.ts";
import { type Shelf } from "./shelf.ts";
export declare function timeZoneOf({ settings }: Pacer, shelf: Shelf): string;
/** By its id alone: once a book has been removed, its id must not be taken for part of another's title. */
export declare function bookWithId(vault: Vault, id: string): Book | undefined;
export declare function isFinished(vault: Vault, book: Book, reader: string): boolean;
export declare function checkUnfinished(vault: Vault, book: Book, reader: string): void;
export declare function bookmarkedBooks(vault: Vault, reader: string): Book[];
/** The queue without what has since been removed, finished or damaged. */
export declare function queuedBooks(vault: Vault, { queue, reader }: Shelf): Book[];
/** Takes a book off the queue, and puts a bookmark at its start unless it has one, so that it cannot be spoiled. */
export declare function begin({ vault, now }: Pacer, shelf: Shelf, book: Book): void;
/** The book that is named or, with none named, the one that the reader is in. */
export declare function currentBook(vault: Vault, reader: string, name?: string): Book;
