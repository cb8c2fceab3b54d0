import { storySpan } from "../book/book.js";
import { describeHorizon } from "../book/position.js";
import { asNarrativeError, NarrativeError } from "../errors.js";
import { hasBookmark, readBookmark, writeBookmark } from "../vault/bookmarks.js";
import { linesOf, positionOfLine, sizeFrom } from "./old-bookmarks.js";
import { isFinished } from "./reading-list.js";
import { setSchedule } from "./schedules.js";
import { findPace, paceOf, prefer } from "./shelf.js";
import { changeShelf } from "./shelf-lock.js";
import { cronFor, describeCron } from "./times.js";
const HAVE_LINES = ["text", "markdown"];
async function adoptPlace({ vault, now }, shelf, { old, book, path, format }) {
    const { start, end } = storySpan(book);
    const lines = HAVE_LINES.includes(format) ? await linesOf(path) : undefined;
    const begun = old.line > 1 && old.state !== "finished";
    if (begun && !lines) {
        const remedy = `The book was imported; set the place with "bookmark ${book.id}" and the last words you read.`;
        throw new NarrativeError("unsupported", "Its place is a line's number, and this file has no lines.", remedy);
    }
    if (old.chunkSize)
        prefer(paceOf(shelf, book), { size: sizeFrom(old.chunkSize, lines ?? []) });
    if (old.state === "queued" && !begun) {
        shelf.queue = [...new Set([...shelf.queue, book.id])];
        return;
    }
    const unbegun = old.state === "finished" ? end : start;
    writeBookmark(vault, book, shelf.reader, begun && lines ? positionOfLine(book, lines, old.line) : unbegun, now());
}
/** Returns why it could not be set, if it could not: the place is worth keeping without it. */
async function adoptSchedule(pacer, shelf, { old, book, route }) {
    const { cronTime, timeZone, state } = old;
    const wanted = cronTime && state !== "queued" && !isFinished(pacer.vault, book, shelf.reader);
    if (!wanted || findPace(shelf, book.id)?.schedule)
        return [];
    try {
        const paused = state === "paused" ? "It was paused when it was adopted." : undefined;
        await setSchedule(pacer, shelf, book, { cron: cronFor(cronTime) ?? cronTime, timeZone, paused, route: route() });
        return [];
    }
    catch (error) {
        return [`Its schedule was not set. ${asNarrativeError(error).message}`];
    }
}
/** Whatever the reader already has for this book is kept, so that adopting twice changes nothing. */
export function adopt(pacer, reader, orphan) {
    const { vault } = pacer;
    const { book } = orphan;
    return changeShelf(vault, reader, async (shelf) => {
        const kept = hasBookmark(vault, book, reader);
        if (!kept)
            await adoptPlace(pacer, shelf, orphan);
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
