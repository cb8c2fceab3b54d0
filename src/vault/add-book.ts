import type { Book, Manuscript } from "../book/book.ts";
import type { Overrides } from "../book/manuscript.ts";
import { fold } from "../book/words.ts";
import { hasCurrentNote, writeBookNote } from "./book-note.ts";
import { moveBookmarks } from "./bookmarks.ts";
import {
  type BookRecord,
  bookFolder,
  damagedBooks,
  findBook,
  fingerprintOf,
  listBooks,
  loadBook,
  readText,
  recordFile,
  saveBook,
  textFile,
  verifiedText,
} from "./books.ts";
import { unlessDamaged } from "./damage.ts";
import { withLock } from "./locks.ts";
import type { Vault } from "./vault.ts";

/**
 * "updated": only its title, author or language changed. "revised": it has a new text or chapter table.
 * "restored": its text or record was damaged, and has been written again.
 */
export type ImportStatus = "added" | "unchanged" | "updated" | "revised" | "restored";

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

function freeId(books: BookRecord[], damaged: string[], { title, author }: Manuscript): string {
  const taken = new Set([...books.map((book) => book.id), ...damaged]);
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
  return { fingerprint: fingerprintOf({ text, chapters }), words, chapters, pages };
}

type Edition = Pick<Book, "id" | "revision">;

function hasText(vault: Vault, { id, revision }: Edition, text: string): boolean {
  return unlessDamaged(() => readText(vault, id, revision)) === text;
}

/** Whether a record was made for this text, however it was divided into chapters. */
function wasMadeFor({ chapters, fingerprint }: BookRecord, text: string): boolean {
  return fingerprintOf({ text, chapters }) === fingerprint;
}

/** The same text mends whichever was damaged: the stored text, or the record's chapter table. */
function restore(vault: Vault, record: BookRecord, manuscript: Manuscript): Added {
  const { text } = manuscript;
  if (!hasText(vault, record, text)) vault.setAside(textFile(record.id, record.revision));
  const whole = wasMadeFor(record, text) ? record : { ...record, ...contentOf(manuscript) };
  return { book: store(vault, whole, text), status: "restored" };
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
  if (unlessDamaged(() => verifiedText(vault, old)) === undefined) return restore(vault, named, manuscript);
  const book = renamed || !hasCurrentNote(vault, old) ? store(vault, named, manuscript.text) : loadBook(vault, old);
  return { book, status: renamed ? "updated" : "unchanged" };
}

/** A book that has lost its record is known again by its latest text, and so keeps its notes and bookmarks. */
function lostRecordOf(vault: Vault, damaged: string[], text: string): Edition | undefined {
  const latest = (id: string): Edition => {
    const revisions = vault.list(`${bookFolder(id)}/text`).map((name) => Number(/^(\d+)\.txt$/.exec(name)?.[1] ?? 0));
    return { id, revision: Math.max(1, ...revisions) };
  };
  return damaged.map(latest).find((edition) => hasText(vault, edition, text));
}

/** A book is known by its text: the same text is never added twice, and a different one never replaces it unasked. */
export function addBook(vault: Vault, manuscript: Manuscript, arrival: Arrival): Promise<Added> {
  const { text, title, author, language, words } = manuscript;
  const content = contentOf(manuscript);
  const hasSameText = (book: BookRecord): boolean =>
    book.fingerprint === content.fingerprint ||
    (book.words === words && (wasMadeFor(book, text) || hasText(vault, book, text)));

  return withLock(vault, BOOKS_LOCK, () => {
    const books = listBooks(vault);
    const old = arrival.revises ? findBook(vault, arrival.revises) : books.find(hasSameText);
    if (old) return change(vault, old, manuscript, arrival);
    const { source, now } = arrival;
    const fields = { title, author, language, ...content, source, importedAt: now.toISOString() };
    const damaged = damagedBooks(vault, books);
    const lost = lostRecordOf(vault, damaged, text);
    if (lost) {
      vault.setAside(recordFile(lost.id));
      return { book: store(vault, { ...lost, ...fields }, text), status: "restored" };
    }
    const record = { id: freeId(books, damaged, manuscript), revision: 1, ...fields };
    const earlier = books.findLast((book) => book.source === source)?.id;
    return { book: store(vault, record, text), status: "added", earlier };
  });
}

/** Deletes the book's whole folder: its texts, bookmarks and notes. */
export function removeBook(vault: Vault, id: string): Promise<void> {
  return withLock(vault, BOOKS_LOCK, () => vault.remove(bookFolder(id)));
}
