import type { Book } from "../book/book.ts";
import { bookFolder } from "./books.ts";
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

/** A name that is a valid file name on every system, and differs for every reader. */
export function readerFileName(reader: string): string {
  return reader.replace(/[^a-z0-9-]/gu, (character) => `_${character.codePointAt(0)?.toString(16)}_`);
}

const bookmarkFile = (book: Book, reader: string): string =>
  `${bookFolder(book.id)}/bookmarks/${readerFileName(reader)}.json`;

export function readBookmark(vault: Vault, book: Book, reader: string): Bookmark | undefined {
  return vault.readJson<Bookmark>(bookmarkFile(book, reader));
}

export function writeBookmark(vault: Vault, book: Book, reader: string, position: number, now: Date): void {
  const bookmark: Bookmark = { reader, position, revision: book.revision, updatedAt: now.toISOString() };
  vault.writeJson(bookmarkFile(book, reader), bookmark);
}

export function removeBookmark(vault: Vault, book: Book, reader: string): void {
  vault.remove(bookmarkFile(book, reader));
}
