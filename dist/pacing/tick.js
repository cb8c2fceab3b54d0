import { asNarrativeError } from "../errors.js";
import { hasBookmark } from "../vault/bookmarks.js";
import { count } from "../wording.js";
import { recover, sendPortion } from "./delivery.js";
import { sendInterpretation } from "./interpretation.js";
import { bookWithId, isFinished } from "./reading-list.js";
import { isScheduled, moveOn, pauseSchedule } from "./schedules.js";
import { isDue, writeShelf } from "./shelf.js";
import { changeShelf } from "./shelf-lock.js";
import { nextRun } from "./times.js";
const MINUTE_MS = 60_000;
/** The wait after each failed try in a row; the last is repeated. */
const RETRY_MINUTES = [1, 5, 30, 120, 360];
const MOST_REFUSALS = 3;
/** An outage is no refusal, so it is borne for longer: both this many tries and this long. */
const OUTAGE = { tries: 10, ms: 3 * 24 * 60 * MINUTE_MS };
/** Each time in a schedule makes one portion due, however often the host reports it. */
function fire({ schedule, deliveries }, firedAt, now) {
    if (schedule.servedUntil && firedAt < new Date(schedule.servedUntil))
        return;
    schedule.servedUntil = nextRun(schedule, firedAt)?.toISOString();
    const askedForMeanwhile = new Date(deliveries.at(-1)?.at ?? 0) >= firedAt;
    if (!askedForMeanwhile)
        schedule.dueAt = now.toISOString();
}
/** Notes a failed try, and returns why the schedule should pause, if it should. */
function noteFailure(schedule, error, now) {
    const { code, reason } = asNarrativeError(error);
    const { since = now.toISOString(), tries = 0, refusals = 0 } = schedule.trouble ?? {};
    const trouble = { since, tries: tries + 1, refusals: code === "forbidden" ? refusals + 1 : 0, reason };
    const wait = RETRY_MINUTES[Math.min(tries, RETRY_MINUTES.length - 1)] ?? 0;
    Object.assign(schedule, { trouble, dueAt: new Date(now.getTime() + wait * MINUTE_MS).toISOString() });
    if (trouble.refusals >= MOST_REFUSALS)
        return `The chat refused ${count(trouble.refusals, "time")} in a row. ${reason}`;
    const hopeless = trouble.tries >= OUTAGE.tries && now.getTime() - Date.parse(since) >= OUTAGE.ms;
    return hopeless ? `Nothing has got through since ${since.slice(0, 10)}. ${reason}` : undefined;
}
/** The book was removed, its bookmark was cleared, or it was finished on paper. */
async function retire(pacer, shelf, pace, finished) {
    const { route } = pace.schedule;
    const following = await moveOn(pacer, shelf, pace);
    if (!finished)
        shelf.books = shelf.books.filter((other) => other !== pace);
    writeShelf(pacer.vault, shelf);
    const why = finished ? `You have finished ${pace.title}` : `${pace.title} or its bookmark has been removed`;
    const text = `${why}, so its schedule has ended.${following ? ` Next in your queue: ${following.title}.` : ""}`;
    // The schedule has ended whether or not the chat can be told.
    await pacer.host.send({ route, text }).catch(() => { });
}
/** Returns the portion if it was sent and is to be interpreted. */
async function serve(pacer, shelf, tick) {
    const { vault, now } = pacer;
    const pace = shelf.books.filter(isScheduled).find(({ schedule }) => schedule.jobId === tick.jobId);
    if (!pace)
        return void (tick.firedAt !== undefined && (await pacer.host.removeCronJob(tick.jobId)));
    const { schedule } = pace;
    if (schedule.paused)
        return void (await pauseSchedule(pacer, shelf, pace, schedule.paused));
    const book = bookWithId(vault, pace.book);
    const marked = book !== undefined && hasBookmark(vault, book, shelf.reader);
    if (marked)
        await recover(pacer, shelf, book);
    if (!pace.schedule)
        return undefined;
    if (tick.firedAt !== undefined)
        fire(pace, new Date(tick.firedAt), now());
    if (!marked || isFinished(vault, book, shelf.reader)) {
        await retire(pacer, shelf, pace, marked);
        // The book that inherited the schedule also inherited today's portion.
        return serve(pacer, shelf, { ...tick, firedAt: undefined });
    }
    if (!isDue(schedule, now()))
        return undefined;
    try {
        const { portion } = await sendPortion(pacer, shelf, book, schedule.route);
        return pace.interpret ? { book, portion, route: schedule.route } : undefined;
    }
    catch (error) {
        const why = noteFailure(schedule, error, now());
        return void (why && (await pauseSchedule(pacer, shelf, pace, why)));
    }
}
/** Sends what one schedule owes. A failed send is not thrown: it is recorded, and tried again when it is due. */
export async function takeTick(pacer, tick) {
    const sent = await changeShelf(pacer.vault, tick.reader, (shelf) => serve(pacer, shelf, tick));
    if (sent)
        await sendInterpretation(pacer, sent.book, sent.portion, sent.route);
}
