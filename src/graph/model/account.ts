import { type Book, bodyChapters, type Span } from "../../book/book.ts";
import { cite } from "../../book/quote.ts";
import type { Vault } from "../../vault/vault.ts";
import { type Dropped, droppedIn, readBy, type Section } from "./notes.ts";
import { sectionsDue, uncovered } from "./plan.ts";
import { savedSections } from "./store.ts";

/** What has come of a model's work on a book up to a horizon, over all runs. */
export interface Account {
  /** How many sections have notes. */
  sections: number;
  dropped: Dropped;
  skipped: (Span & { label: string; reason: NonNullable<Section["skipped"]> })[];
  /** True when the horizon lies inside a section, whose notes are neither taken nor shown until it is read through. */
  waiting: boolean;
}

export function accountOf(vault: Vault, book: Book, horizon: number): Account {
  const saved = savedSections(vault, book);
  const read = readBy(horizon, saved);
  const chapters = bodyChapters(book).map(({ start, end }) => ({ start, end: Math.min(end, horizon) }));
  const reachable = [...read, ...sectionsDue(book, horizon, saved)].sort((a, b) => a.start - b.start);
  return {
    sections: read.filter(({ notes }) => notes).length,
    dropped: droppedIn(read),
    skipped: read.flatMap(({ start, end, skipped: reason }) =>
      reason ? { start, end, label: `${cite(book, start)} to ${cite(book, end - 1)}`, reason } : [],
    ),
    waiting: uncovered(book.text, chapters, reachable).length > 0,
  };
}
