import type { Book } from "../book/book.ts";
import { describeHorizon, type Horizon, resolveHorizon, type Upto } from "../book/position.ts";
import { NarrativeError } from "../errors.ts";
import { readBookmark } from "../vault/bookmarks.ts";
import { openBook } from "../vault/books.ts";
import type { Context } from "./context.ts";

interface HorizonInput {
  upto?: Upto;
  reader?: string;
}

export function readerOf({ caller }: Context, { reader }: { reader?: string }): string {
  if (reader === undefined || reader === caller.reader) return caller.reader;
  if (caller.owner) return reader;
  throw new NarrativeError("forbidden", "Only the owner may act for another reader.", 'Leave "reader" out.');
}

export function horizonOf(context: Context, book: Book, input: HorizonInput): Horizon {
  const bookmark = readBookmark(context.vault, book, readerOf(context, input));
  return describeHorizon(book, resolveHorizon(book, input.upto, bookmark?.position));
}

/** The book that an input names, and how far into it this reader may see. */
export function viewOf(context: Context, input: HorizonInput & { book: string }): { book: Book; horizon: Horizon } {
  const book = openBook(context.vault, input.book);
  return { book, horizon: horizonOf(context, book, input) };
}

/** A result's heading: `Emma`, or `Emma, up to the end of ch. 3 (5%)`. */
export function titleUpTo(title: string, horizon: Horizon): string {
  return horizon.whole ? title : `${title}, up to ${horizon.label}`;
}
