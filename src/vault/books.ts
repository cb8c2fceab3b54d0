import { utimesSync } from "node:fs";
import type { Book } from "../book/book.ts";
import { fold } from "../book/words.ts";
import { NarrativeError } from "../errors.ts";
import { clip, listOf } from "../wording.ts";
import type { Vault } from "./vault.ts";

/** What `book.json` holds: a book without its text, and where it came from. */
export interface BookRecord extends Omit<Book, "text"> {
  /** The absolute path of the imported file or folder. */
  source: string;
  importedAt: string;
}

export const bookFolder = (id: string): string => `books/${id}`;
const recordFile = (id: string): string => `${bookFolder(id)}/book.json`;
export const textFile = (id: string, revision: number): string => `${bookFolder(id)}/text/${revision}.txt`;

export function listBooks(vault: Vault): BookRecord[] {
  return vault.list("books").flatMap((id) => vault.readJson<BookRecord>(recordFile(id)) ?? []);
}

const LONGEST_FILE_NAME = 255;

export const comparable = (name: string): string =>
  fold(name)
    .replace(/'/g, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

/** Finds a book by its id, or by any part of its title that fits only one. */
export function findBook(vault: Vault, name: string): BookRecord {
  const isId = /^[\p{L}\p{M}\p{N}-]{1,80}$/u.test(name) && Buffer.byteLength(name) <= LONGEST_FILE_NAME;
  const byId = isId ? vault.readJson<BookRecord>(recordFile(name)) : undefined;
  if (byId) return byId;
  const wanted = comparable(name);
  const books = listBooks(vault);
  const containing = books.filter((book) => wanted && comparable(book.title).includes(wanted));
  const equal = containing.filter((book) => comparable(book.title) === wanted);
  const [found, ...others] = equal.length ? equal : containing;
  if (!found) {
    const remedy = books.length ? 'Use "books" to see what is there, or "import" to add it.' : 'Add one with "import".';
    throw new NarrativeError("not_found", `No book in the vault matches "${clip(name, 60)}".`, remedy);
  }
  if (!others.length) return found;
  const ids = [found, ...others].slice(0, 8).map((book) => book.id);
  throw new NarrativeError(
    "ambiguous",
    `"${clip(name, 60)}" fits several books.`,
    `Name one by id: ${listOf(ids, "or")}.`,
  );
}

// Texts never change, so the last few stay in memory, and with them whatever is cached against a Book object.
const MOST_CHARACTERS_KEPT = 12_000_000;
const recentBooks = new Map<string, Book>();

export function loadBook(vault: Vault, record: BookRecord): Book {
  const { source: _source, importedAt: _importedAt, ...fields } = record;
  const key = JSON.stringify([
    vault.root,
    record.id,
    record.revision,
    record.fingerprint,
    record.title,
    record.author,
    record.language,
  ]);
  const book = recentBooks.get(key) ?? { ...fields, text: readText(vault, record.id, record.revision) };
  recentBooks.delete(key);
  let kept = recentBooks.values().reduce((total, other) => total + other.text.length, book.text.length);
  for (const [oldest, other] of recentBooks) {
    if (kept <= MOST_CHARACTERS_KEPT) break;
    recentBooks.delete(oldest);
    kept -= other.text.length;
  }
  recentBooks.set(key, book);
  return book;
}

export function readText(vault: Vault, id: string, revision: number): string {
  const text = vault.readText(textFile(id, revision));
  if (text !== undefined) return text;
  throw new NarrativeError(
    "vault_failed",
    `The text of "${id}" is missing from ${vault.path(textFile(id, revision))}.`,
    "Import the book again.",
  );
}

export function openBook(vault: Vault, name: string): Book {
  return loadBook(vault, findBook(vault, name));
}

/** `book.json` is written last: until then the book, or its new revision, is not there. */
export function saveBook(vault: Vault, record: BookRecord, text: string): void {
  vault.write(textFile(record.id, record.revision), text);
  vault.writeJson(recordFile(record.id), record);
  // Whoever keeps a list of the books can then tell from one folder's time that it is out of date.
  utimesSync(vault.path("books"), new Date(), new Date());
}
