import type { Book } from "../book/book.ts";
import type { Vault } from "./vault.ts";
/** Something that code works out from a book's text alone. Raise `version` when the same text would give another value. */
export interface Derivation<T> {
    name: string;
    version: number;
    derive(book: Book): T;
}
/** The stored value where it is whole and fits this revision and version; otherwise it is worked out and stored. */
export declare function derived<T>(vault: Vault, book: Book, { name, version, derive }: Derivation<T>): T;
