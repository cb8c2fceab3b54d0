import type { Book } from "../book/book.ts";
import type { Horizon } from "../book/position.ts";
import type { Quote } from "../book/quote.ts";

/** A book, and how far the essay may draw on it. */
export interface Subject {
  book: Book;
  horizon: Horizon;
}

export interface Citation extends Quote {
  /** The book's id. */
  book: string;
}

/** A stretch of a paragraph. Only a `quote` is ever shown in quotation marks, and only code makes one. */
export type Run = { words: string } | { title: string } | { quote: Citation };

export type Block = { heading: string; level: 2 | 3 } | { runs: Run[] };

/** What the Markdown, the page and the plain text are all made from. */
export interface Essay {
  title: string;
  subjects: readonly Subject[];
  blocks: Block[];
  /** Says what made it. */
  colophon: string;
}

export const quotesIn = (runs: readonly Run[]): Citation[] => runs.flatMap((run) => ("quote" in run ? run.quote : []));

export const keyOf = ({ book, start, end }: Citation): string => `${book} ${start} ${end}`;

/** Each quotation once, in the order of first use. */
export function citationsOf({ blocks }: Essay): Citation[] {
  const quotes = blocks.flatMap((block) => ("runs" in block ? quotesIn(block.runs) : []));
  return [...new Map(quotes.map((quote) => [keyOf(quote), quote])).values()];
}

export function bookOf({ subjects }: Pick<Essay, "subjects">, { book }: Citation): Subject {
  const subject = subjects.find((candidate) => candidate.book.id === book);
  if (!subject) throw new Error(`The essay cites "${book}", which is none of its books.`);
  return subject;
}

/** What follows a title in the list of works: `, by Jane Austen; read up to the end of ch. 3 (5%)`. */
export function creditOf({ book, horizon }: Subject): string {
  return `${book.author ? `, by ${book.author}` : ""}${horizon.whole ? "" : `; read up to ${horizon.label}`}`;
}
