import { describeHorizon, percentAt } from "../book/position.js";
import { readBookmark } from "../vault/bookmarks.js";
import { chatName } from "./chats.js";
import { portionsAfter, sizeOf } from "./portions.js";
import { bookmarkedBooks, queuedBooks, timeZoneOf } from "./reading-list.js";
import { cronMismatch } from "./schedules.js";
import { findPace, readShelf } from "./shelf.js";
import { streakOf } from "./streak.js";
import { dayOf, describeCron, nextRun, nextRuns } from "./times.js";
const DAY_MS = 86_400_000;
const RECENT_DAYS = 14;
/** Whole weeks of a schedule with one to seven runs a week are nearly in this many, so the rest can be reckoned. */
const RUNS_LISTED = 210;
function finishBySchedule(schedule, portions, now) {
    const runs = nextRuns(schedule, now, Math.min(portions, RUNS_LISTED + 1)).map(Number);
    const [first, last] = [runs[0], runs.at(-1)];
    if (first === undefined || last === undefined || runs.length === portions)
        return last;
    return runs.length > 1 ? first + ((last - first) * (portions - 1)) / (runs.length - 1) : undefined;
}
function finishByPace({ deliveries }, portions, now) {
    const recent = deliveries.map(({ at }) => now.getTime() - Date.parse(at)).filter((age) => age < RECENT_DAYS * DAY_MS);
    if (!recent.length)
        return undefined;
    const days = Math.round(Math.max(...recent) / DAY_MS) + 1;
    return now.getTime() + Math.ceil((portions * days) / recent.length) * DAY_MS;
}
function expectedFinish(pace, portions, now, timeZone) {
    const { schedule } = pace;
    if (!portions || schedule?.paused)
        return null;
    const time = schedule ? finishBySchedule(schedule, portions, now) : finishByPace(pace, portions, now);
    return time === undefined ? null : dayOf(new Date(time), schedule?.timeZone ?? timeZone);
}
function problemOf(schedule, jobs) {
    const mismatch = jobs && cronMismatch(schedule, jobs);
    if (mismatch)
        return `Nothing arrives as planned, because ${mismatch}. "/read-schedule resume" puts it right.`;
    return schedule.paused ? undefined : schedule.trouble && `${schedule.trouble.reason} It will be tried again.`;
}
function scheduleStatus(schedule, now, jobs) {
    const { cron, timeZone, route, jobId, paused } = schedule;
    const next = (!paused && nextRun(schedule, now)?.toISOString()) || null;
    const problem = problemOf(schedule, jobs);
    return { cron, when: describeCron(cron), timeZone, chat: chatName(route), jobId, nextRun: next, paused, problem };
}
function bookStatus(pacer, shelf, book, jobs) {
    const pace = findPace(shelf, book.id);
    const position = readBookmark(pacer.vault, book, shelf.reader)?.position ?? 0;
    const size = sizeOf(book, pace, pacer.settings.pacing?.size);
    const portionsLeft = [...portionsAfter(book, position, size)].length;
    const [now, timeZone] = [pacer.now(), timeZoneOf(pacer, shelf)];
    return {
        book: book.id,
        title: book.title,
        bookmark: describeHorizon(book, position),
        percent: percentAt(book, position),
        size,
        interpret: pace?.interpret ?? false,
        portionsLeft,
        streak: pace ? streakOf(pace, now, timeZone) : 0,
        expectedFinish: pace ? expectedFinish(pace, portionsLeft, now, timeZone) : null,
        schedule: pace?.schedule ? scheduleStatus(pace.schedule, now, jobs) : null,
    };
}
/** Every book that the reader has a bookmark in, unfinished ones first. */
export async function readingStatus(pacer, reader) {
    const { vault, host } = pacer;
    const shelf = readShelf(vault, reader);
    // With the gateway down there is no cron to compare with, and the rest is still worth telling.
    const jobs = shelf.books.some(({ schedule }) => schedule)
        ? await host?.listCronJobs(vault.root).catch(() => undefined)
        : undefined;
    const books = bookmarkedBooks(vault, reader).map((book) => bookStatus(pacer, shelf, book, jobs));
    return {
        reader,
        books: books.sort((a, b) => Number(a.bookmark.whole) - Number(b.bookmark.whole)),
        queue: queuedBooks(vault, shelf).map(({ id, title }) => ({ book: id, title })),
    };
}
