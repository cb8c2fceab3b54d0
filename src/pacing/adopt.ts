import { type Book, storySpan } from "../book/book.ts";
import type { FormatName } from "../book/formats/file.ts";
import { describeHorizon, type Horizon } from "../book/position.ts";
import { asNarrativeError, NarrativeError } from "../errors.ts";
import type { Route } from "../jobs/caller.ts";
import { hasBookmark, readBookmark, writeBookmark } from "../vault/bookmarks.ts";
import { linesOf, type OldBookmark, positionOfLine, sizeFrom } from "./old-bookmarks.ts";
import type { Pacer } from "./pacer.ts";
import { isFinished } from "./reading-list.ts";
import { setSchedule } from "./schedules.ts";
import { findPace, paceOf, prefer, type Shelf } from "./shelf.ts";
import { changeShelf } from "./shelf-lock.ts";
import { cronFor, describeCron } from "./times.ts";

export interface Adoption {
  book: string;
  title: string;
  /** Null for a book that waits in the queue. */
  bookmark: Horizon | null;
  /** Such as `8:30 on weekdays (America/Toronto)`. */
  schedule?: string;
  notes: string[];
}

interface Orphan {
  old: OldBookmark;
  book: Book;
  /** The file that the old bookmark counts lines in. */
  path: string;
  format: FormatName;
  route(): Route;
}

const HAVE_LINES: readonly FormatName[] = ["text", "markdown"];

async function adoptPlace({ vault, now }: Pacer, shelf: Shelf, { old, book, path, format }: Orphan): Promise<void> {
  const { start, end } = storySpan(book);
  const lines = HAVE_LINES.includes(format) ? await linesOf(path) : undefined;
  const begun = old.line > 1 && old.state !== "finished";
  if (begun && !lines) {
    const remedy = `The book was imported; set the place with "bookmark ${book.id}" and the last words you read.`;
    throw new NarrativeError("unsupported", "Its place is a line's number, and this file has no lines.", remedy);
  }
  if (old.chunkSize) prefer(paceOf(shelf, book), { size: sizeFrom(old.chunkSize, lines ?? []) });
  if (old.state === "queued" && !begun) {
    shelf.queue = [...new Set([...shelf.queue, book.id])];
    return;
  }
  const unbegun = old.state === "finished" ? end : start;
  writeBookmark(vault, book, shelf.reader, begun && lines ? positionOfLine(book, lines, old.line) : unbegun, now());
}

/** Returns why it could not be set, if it could not: the place is worth keeping without it. */
async function adoptSchedule(pacer: Pacer, shelf: Shelf, { old, book, route }: Orphan): Promise<string[]> {
  const { cronTime, timeZone, state } = old;
  const wanted = cronTime && state !== "queued" && !isFinished(pacer.vault, book, shelf.reader);
  if (!wanted || findPace(shelf, book.id)?.schedule) return [];
  try {
    const paused = state === "paused" ? "It was paused when it was adopted." : undefined;
    await setSchedule(pacer, shelf, book, { cron: cronFor(cronTime) ?? cronTime, timeZone, paused, route: route() });
    return [];
  } catch (error) {
    return [`Its schedule was not set. ${asNarrativeError(error).message}`];
  }
}

/** Whatever the reader already has for this book is kept, so that adopting twice changes nothing. */
export function adopt(pacer: Pacer, reader: string, orphan: Orphan): Promise<Adoption> {
  const { vault } = pacer;
  const { book } = orphan;
  return changeShelf(vault, reader, async (shelf) => {
    const kept = hasBookmark(vault, book, reader);
    if (!kept) await adoptPlace(pacer, shelf, orphan);
    const notes = [
      ...(kept ? ["It had a bookmark here already, which was kept."] : []),
      ...(await adoptSchedule(pacer, shelf, orphan)),
    ];
    const saved = readBookmark(vault, book, reader);
    const timing = findPace(shelf, book.id)?.schedule;
    return {
      book: book.id,
      title: book.title,
      bookmark: saved ? describeHorizon(book, saved.position) : null,
      schedule: timing && `${describeCron(timing.cron)} (${timing.timeZone})${timing.paused ? ", paused" : ""}`,
      notes,
    };
  });
}
