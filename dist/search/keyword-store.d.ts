import type { Database } from "better-sqlite3";
import type { Book } from "../book/book.ts";
import { Layout } from "./layout.ts";
export interface StoredBook {
    id: number;
    book: string;
    stamp: string;
}
export declare const stampOf: (book: Book) => string;
export declare function storedBooks(db: Database): Map<string, StoredBook>;
export declare function dropBook(db: Database, book: string): void;
/** Does the slow part at once, and returns the write, so that other processes wait only for that. */
export declare function prepareBook(book: Book): (db: Database) => void;
export declare function readLayout(db: Database, { id }: StoredBook): Layout;
