import { describeHorizon, percentAt } from "../../book/position.ts";
import { hasBookmark, readBookmark } from "../../vault/bookmarks.ts";
import { type BookRecord, loadBook } from "../../vault/books.ts";
import { overAllBooks } from "../../vault/library.ts";
import type { Vault } from "../../vault/vault.ts";
import { count } from "../../wording.ts";
import { inputOf, readerField } from "../fields.ts";
import { defineOperation } from "../operation.ts";
import { readerOf } from "../view.ts";
import { chapters } from "./chapters.ts";
import { importBook } from "./import.ts";
import { remove } from "./remove.ts";
import { text } from "./text.ts";

export interface ReadingProgress {
  position: number;
  percent: number;
  /** Such as `the end of ch. 12 (20%)`. */
  label: string;
}

export interface ListedBook extends Pick<BookRecord, "id" | "title" | "author" | "language" | "words" | "revision"> {
  chapterCount: number;
  progress: ReadingProgress | null;
}

function progressIn(vault: Vault, record: BookRecord, reader: string): ReadingProgress | null {
  // Only a book that is being read has its text loaded.
  if (!hasBookmark(vault, record, reader)) return null;
  const book = loadBook(vault, record);
  const position = readBookmark(vault, book, reader)?.position ?? 0;
  return { position, percent: percentAt(book, position), label: describeHorizon(book, position).label };
}

const books = defineOperation({
  name: "books",
  description: "List the books in the vault, with their ids and how far the reader has got in each.",
  input: inputOf({ reader: readerField }),
  examples: ["books"],
  tool: true,
  async run(input, context) {
    const reader = readerOf(context, input);
    const summaryOf = (record: BookRecord): ListedBook => {
      const { id, title, author, language, words, revision } = record;
      const numbered = record.chapters.filter((chapter) => chapter.number !== undefined).length;
      const progress = progressIn(context.vault, record, reader);
      return { id, title, author, language, words, revision, chapterCount: numbered, progress };
    };
    return overAllBooks(context.vault, (records) => ({ books: records.map(summaryOf) }));
  },
  render(result) {
    const lines = result.books.map(({ id, title, author, words, chapterCount, progress }) => {
      const place = progress && (progress.percent === 100 ? "; finished" : `; read to ${progress.label}`);
      const size = `${count(chapterCount, "chapter")}, ${count(words, "word")}`;
      return `${title}${author ? ` by ${author}` : ""} (${id}): ${size}${place ?? ""}`;
    });
    return lines.concat(result.notice ?? []).join("\n") || 'The vault has no books yet. Add one with "import".';
  },
});

export const booksOperations = [importBook, books, chapters, text, remove] as const;
