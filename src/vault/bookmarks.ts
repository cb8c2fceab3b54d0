import type { Book } from "../book/book.ts";
import { movedPosition } from "../book/moved-position.ts";
import { bookFolder, readText } from "./books.ts";
import { hasFields, unlessDamaged } from "./damage.ts";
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

export const isBookmark = hasFields({ reader: "string", position: "number", revision: "number", updatedAt: "string" });

/** A name that is a valid file name on every system, and differs for every reader. */
export function readerFileName(reader: string): string {
  return reader.replace(/[^a-z0-9-]/gu, (character) => `_${character.codePointAt(0)?.toString(16)}_`);
}

const bookmarkFile = (book: Pick<Book, "id">, reader: string): string =>
  `${bookFolder(book.id)}/bookmarks/${readerFileName(reader)}.json`;

/** A bookmark left in another revision, by a crash or a race with the import, is moved as it is read. */
function readFile(vault: Vault, book: Book, file: string): Bookmark | undefined {
  const bookmark = vault.readJson<Bookmark>(file, isBookmark);
  if (!bookmark || bookmark.revision === book.revision) return bookmark;
  const position = movedPosition(readText(vault, book.id, bookmark.revision), book.text, bookmark.position);
  return { ...bookmark, position, revision: book.revision };
}

export function hasBookmark(vault: Vault, book: Pick<Book, "id">, reader: string): boolean {
  return vault.has(bookmarkFile(book, reader));
}

/** A damaged bookmark is an error and never "no bookmark", which would put the whole book in view. */
export function readBookmark(vault: Vault, book: Book, reader: string): Bookmark | undefined {
  return readFile(vault, book, bookmarkFile(book, reader));
}

/** Moves every reader's bookmark to the matching place in the book's present revision. */
export function moveBookmarks(vault: Vault, book: Book): void {
  const folder = `${bookFolder(book.id)}/bookmarks`;
  for (const name of vault.list(folder).filter((file) => file.endsWith(".json"))) {
    const bookmark = unlessDamaged(() => readFile(vault, book, `${folder}/${name}`));
    if (bookmark) vault.writeJson(`${folder}/${name}`, bookmark);
  }
}

export function writeBookmark(vault: Vault, book: Book, reader: string, position: number, now: Date): void {
  const bookmark: Bookmark = { reader, position, revision: book.revision, updatedAt: now.toISOString() };
  vault.writeJson(bookmarkFile(book, reader), bookmark);
}

export function removeBookmark(vault: Vault, book: Book, reader: string): void {
  vault.remove(bookmarkFile(book, reader));
}
