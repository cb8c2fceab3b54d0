import { NarrativeError } from "../errors.ts";
import type { Route } from "../jobs/caller.ts";
import { findBook, openBook } from "../vault/books.ts";
import type { Pacer } from "./pacer.ts";
import { checkUnfinished, currentBook } from "./reading-list.ts";
import {
  chooseSchedule,
  cronOf,
  isScheduled,
  pauseSchedule,
  removeSchedule,
  resumeSchedule,
  type Scheduled,
  setSchedule,
} from "./schedules.ts";
import type { ScheduleAction } from "./settings.ts";
import { type Preferences, paceOf, prefer, type Shelf } from "./shelf.ts";
import { changeShelf } from "./shelf-lock.ts";
import { cronFor } from "./times.ts";

export interface ScheduleChange {
  book?: string;
  cron?: string;
  timeZone?: string;
  wishes: Preferences;
  owner: boolean;
  route(): Route;
}

interface Named {
  id: string;
  title: string;
}

type Action = (pacer: Pacer, shelf: Shelf, change: ScheduleChange) => Promise<Named>;

const CRON_FIELDS_WITHOUT_SECONDS = 5;

const set: Action = async (pacer, shelf, { book: name, cron: given, timeZone, wishes, owner, route }) => {
  cronOf(pacer);
  const book = currentBook(pacer.vault, shelf.reader, name);
  const cron = given && (cronFor(given) ?? given);
  if (!owner && cron && cron.split(" ").length > CRON_FIELDS_WITHOUT_SECONDS) {
    throw new NarrativeError("forbidden", "Only the owner may schedule by the second.", "Give five fields, or a time.");
  }
  await setSchedule(pacer, shelf, book, { cron, timeZone, route: route() });
  prefer(paceOf(shelf, book), wishes);
  return book;
};

/** The id of a removed book still names its schedule. */
function onSchedule(change: (pacer: Pacer, shelf: Shelf, pace: Scheduled) => Promise<void>): Action {
  return async (pacer, shelf, { book: name }) => {
    const byId = shelf.books.filter(isScheduled).find(({ book }) => book === name);
    const pace = byId ?? chooseSchedule(shelf, name === undefined ? undefined : findBook(pacer.vault, name));
    await change(pacer, shelf, pace);
    return { id: pace.book, title: pace.title };
  };
}

function onQueue(wanted: boolean): Action {
  return async ({ vault }, shelf, { book: name }) => {
    if (!name) throw new NarrativeError("invalid_input", "No book was named.", 'Name one, as in "queue emma".');
    const book = openBook(vault, name);
    if (wanted) checkUnfinished(vault, book, shelf.reader);
    shelf.queue = wanted ? [...new Set([...shelf.queue, book.id])] : shelf.queue.filter((id) => id !== book.id);
    return book;
  };
}

const ACTIONS: Record<Exclude<ScheduleAction, "list">, Action> = {
  set,
  pause: onSchedule((pacer, shelf, pace) => pauseSchedule(pacer, shelf, pace, "You paused it.")),
  resume: onSchedule(resumeSchedule),
  remove: onSchedule((pacer, _shelf, pace) => removeSchedule(pacer, pace)),
  queue: onQueue(true),
  unqueue: onQueue(false),
};

/** Returns the book that it concerned. */
export function changeSchedule(
  pacer: Pacer,
  reader: string,
  action: keyof typeof ACTIONS,
  change: ScheduleChange,
): Promise<Named> {
  return changeShelf(pacer.vault, reader, (shelf) => ACTIONS[action](pacer, shelf, change));
}
