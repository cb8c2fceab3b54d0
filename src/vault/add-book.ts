import { createHash } from "node:crypto";
import type { Book, Manuscript } from "../book/book.ts";
import type { Overrides } from "../book/manuscript.ts";
import { fold } from "../book/words.ts";
import { noteFile, writeBookNote } from "./book-note.ts";
import { moveBookmarks } from "./bookmarks.ts";
import { type BookRecord, bookFolder, findBook, listBooks, loadBook, saveBook, textFile } from "./books.ts";
import { withLock } from "./locks.ts";
import type { Vault } from "./vault.ts";

/** "updated": only its title, author or language changed. "revised": it has a new text or chapter table. */
export type ImportStatus = "added" | "unchanged" | "updated" | "revised";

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

const BOOKS_LOCK = "books";
const LONGEST_ID = 48;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;

/** Latin letters lose their accents; other scripts stay as they are written. */
function slugOf(name: string): string {
  const plain = name
    .toLowerCase()
    .replace(/\p{sc=Latin}+/gu, fold)
    .replace(/['’]/g, "");
  const slug = (plain.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? []).join("-");
  const signs = [...slug];
  return signs.length > LONGEST_ID
    ? signs
        .slice(0, LONGEST_ID)
        .join("")
        .replace(/-[^-]*$/, "")
    : slug;
}

function freeId(books: BookRecord[], { title, author }: Manuscript): string {
  const taken = new Set(books.map((book) => book.id));
  const stem = slugOf(title).replace(RESERVED_ON_WINDOWS, "$&-book") || "book";
  if (!taken.has(stem)) return stem;
  const surname = slugOf(author ?? "")
    .split("-")
    .at(-1)
    ?.slice(0, 12);
  const byAnother = surname && books.find((book) => book.id === stem)?.author !== author;
  if (byAnother && !taken.has(`${stem}-${surname}`)) return `${stem}-${surname}`;
  let copy = 2;
  while (taken.has(`${stem}-${copy}`)) copy++;
  return `${stem}-${copy}`;
}

function contentOf({
  text,
  chapters,
  pages,
  words,
}: Manuscript): Pick<Book, "fingerprint" | "chapters" | "pages" | "words"> {
  const fingerprint = createHash("sha256").update(text).update(JSON.stringify(chapters)).digest("hex").slice(0, 32);
  return { fingerprint, words, chapters, pages };
}

function store(vault: Vault, record: BookRecord, text: string): Book {
  saveBook(vault, record, text);
  writeBookNote(vault, record);
  return loadBook(vault, record);
}

function change(vault: Vault, old: BookRecord, manuscript: Manuscript, arrival: Arrival): Added {
  const { source, now, overrides = {}, revises } = arrival;
  const content = contentOf(manuscript);
  const named = {
    ...old,
    title: overrides.title ? manuscript.title : old.title,
    author: overrides.author ? manuscript.author : old.author,
    language: overrides.language ? manuscript.language : old.language,
  };
  if (content.fingerprint !== old.fingerprint && (revises || overrides.headingPattern)) {
    const record = { ...named, ...content, revision: old.revision + 1, source, importedAt: now.toISOString() };
    const book = store(vault, record, manuscript.text);
    moveBookmarks(vault, book);
    return { book, status: "revised" };
  }
  const renamed = named.title !== old.title || named.author !== old.author || named.language !== old.language;
  const whole = vault.has(textFile(old.id, old.revision)) && vault.has(noteFile(old.id));
  const book = renamed || !whole ? store(vault, named, manuscript.text) : loadBook(vault, old);
  return { book, status: renamed ? "updated" : "unchanged" };
}

/** A book is known by its text: the same text is never added twice, and a different one never replaces it unasked. */
export function addBook(vault: Vault, manuscript: Manuscript, arrival: Arrival): Promise<Added> {
  const { text, title, author, language, words } = manuscript;
  const content = contentOf(manuscript);
  const hasSameText = (book: BookRecord): boolean =>
    book.fingerprint === content.fingerprint ||
    (book.words === words && vault.readText(textFile(book.id, book.revision)) === text);

  return withLock(vault, BOOKS_LOCK, () => {
    const books = listBooks(vault);
    const old = arrival.revises ? findBook(vault, arrival.revises) : books.find(hasSameText);
    if (old) return change(vault, old, manuscript, arrival);
    const { source, now } = arrival;
    const id = freeId(books, manuscript);
    const record = { id, revision: 1, title, author, language, ...content, source, importedAt: now.toISOString() };
    const earlier = books.findLast((book) => book.source === source)?.id;
    return { book: store(vault, record, text), status: "added", earlier };
  });
}

/** Deletes the book's whole folder: its texts, bookmarks and notes. */
export function removeBook(vault: Vault, id: string): Promise<void> {
  return withLock(vault, BOOKS_LOCK, () => vault.remove(bookFolder(id)));
}
