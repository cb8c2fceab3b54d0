import type { Book } from "../book/book.ts";
import { boundedSentences } from "../book/passages.ts";
import type { Layout } from "./layout.ts";

/** A book to search, and how far. Its `text` is only touched when it is needed, so it may be loaded lazily. */
export interface Scope {
  book: Book;
  horizon: number;
}

/** The size of a hit. */
export const MOST_WORDS = 215;

export const CANDIDATE = 1;
export const TAKEN = 2;

/** What one search knows of one book: the sentences up to the horizon, and how each of them scores. */
export interface Field extends Scope {
  /** The book's id in the index. */
  owner: number;
  layout: Layout;
  /** What has been read of the last sentence, when the horizon falls inside it. */
  halfRead?: string;
  scores: Float32Array;
  /** `CANDIDATE` for a sentence that a hit may be built around, `TAKEN` once it is part of one. */
  marks: Uint8Array;
  /** How many sentences of the query each one has, stem for stem. */
  phrases: Uint8Array;
}

export function fieldOf({ book, horizon }: Scope, owner: number, whole: Layout): Field {
  const count = whole.countBefore(horizon);
  const straddles = (whole.ends[count - 1] ?? 0) > horizon;
  const halfRead = straddles
    ? book.text
        .slice(whole.starts[count - 1], horizon)
        .replace(/[\uD800-\uDBFF]$/, "")
        .trimEnd()
    : undefined;
  const pieces = halfRead ? boundedSentences(halfRead, { start: 0, end: halfRead.length }) : [];
  const last = {
    end: (whole.starts[count - 1] ?? 0) + (halfRead?.length ?? 0),
    words: pieces.reduce((total, piece) => total + piece.words, 0),
  };
  const layout = whole.cut(count, straddles ? last : undefined);
  const [scores, marks] = [new Float32Array(count), new Uint8Array(count)];
  return { book, horizon, owner, layout, halfRead, scores, marks, phrases: new Uint8Array(count) };
}
