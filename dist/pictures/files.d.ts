import type { Book } from "../book/book.ts";
import type { Vault } from "../vault/vault.ts";
import { type Format } from "./formats.ts";
/** Each horizon has a name of its own, so that one reader is never handed another's picture. */
export declare function pictureName(book: Book, horizon: number, format: Format): string;
/** Writes into the book's folder, and removes the oldest pictures of earlier horizons. Returns the absolute path. */
export declare function keepPicture(vault: Vault, book: Book, name: string, content: string | Uint8Array): string;
/** Writes to a file, or under `name` into a folder that exists. Returns the file's path. */
export declare function exportPicture(out: string, name: string, content: string | Uint8Array): string;
