import { randomUUID } from "node:crypto";
import { NarrativeError } from "../errors.js";
import { clip, listOf } from "../wording.js";
import { begin, checkUnfinished, queuedBooks, timeZoneOf } from "./reading-list.js";
import { paceOf, prefer } from "./shelf.js";
import { checkedTimeZone, checkTiming } from "./times.js";
export const isScheduled = (pace) => pace.schedule !== undefined;
export function cronOf({ host }) {
    if (host)
        return host;
    throw new NarrativeError("unsupported", "Schedules run in OpenClaw's cron, which cannot be reached from here.", 'Use /read-schedule in a chat, or "openclaw narrative schedule" with the gateway running.');
}
/** Makes the cron job what the schedule says, whether it is there, changed or gone. */
async function putJob(pacer, { reader }, { title, schedule }) {
    const { key, cron, timeZone, paused } = schedule;
    const job = { key, reader, cron, timeZone, enabled: !paused, name: `Daily reading: ${clip(title, 80)}` };
    schedule.jobId = await cronOf(pacer).putCronJob({ ...job, vault: pacer.vault.root });
}
/** For a change that holds even if cron cannot be told: a job that no schedule wants is put right when it next fires. */
const ifCronAnswers = (change) => change?.catch(() => { });
export async function setSchedule(pacer, shelf, book, request) {
    const pace = paceOf(shelf, book);
    const old = pace.schedule;
    const cron = request.cron ?? old?.cron;
    if (cron === undefined) {
        throw new NarrativeError("invalid_input", `${book.title} has no time yet.`, 'Give one, such as "8:30 weekdays".');
    }
    checkUnfinished(pacer.vault, book, shelf.reader);
    const timeZone = checkedTimeZone(request.timeZone ?? old?.timeZone ?? timeZoneOf(pacer, shelf));
    checkTiming({ cron, timeZone }, pacer.now());
    const { key = randomUUID(), jobId = "" } = old ?? {};
    const servedUntil = old?.cron === cron && old.timeZone === timeZone ? old.servedUntil : undefined;
    const schedule = { key, jobId, cron, timeZone, route: request.route, paused: request.paused, servedUntil };
    await putJob(pacer, shelf, { ...pace, schedule });
    pace.schedule = schedule;
    if (request.timeZone)
        shelf.timeZone = timeZone;
    begin(pacer, shelf, book);
}
export async function pauseSchedule(pacer, shelf, pace, why) {
    Object.assign(pace.schedule, { paused: why, dueAt: undefined });
    await ifCronAnswers(putJob(pacer, shelf, pace));
}
export function resumeSchedule(pacer, shelf, pace) {
    Object.assign(pace.schedule, { paused: undefined, trouble: undefined });
    return putJob(pacer, shelf, pace);
}
export async function removeSchedule({ host }, pace) {
    if (pace.schedule)
        await ifCronAnswers(host?.removeCronJob(pace.schedule.jobId));
    pace.schedule = undefined;
}
export function nextInQueue({ vault }, shelf, pace) {
    return queuedBooks(vault, shelf).find(({ id }) => id !== pace.book);
}
/** Ends a book's schedule and begins the next in the queue, which inherits it unless it has its own. */
export async function moveOn(pacer, shelf, pace) {
    const book = nextInQueue(pacer, shelf, pace);
    const next = book && paceOf(shelf, book);
    if (book)
        begin(pacer, shelf, book);
    if (next && !next.schedule) {
        prefer(next, pace);
        [next.schedule, pace.schedule] = [pace.schedule, undefined];
        if (isScheduled(next))
            await ifCronAnswers(putJob(pacer, shelf, next));
    }
    await removeSchedule(pacer, pace);
    return book;
}
/** The schedule of this book or, with none named, the reader's only one. */
export function chooseSchedule(shelf, book) {
    const [only, ...others] = shelf.books.filter(isScheduled).filter((pace) => !book || pace.book === book.id);
    if (!only) {
        const reason = book ? `You have no schedule for ${book.title}.` : "You have no schedule.";
        throw new NarrativeError("not_found", reason, 'Set one with a book and a time, such as "emma 8:30 weekdays".');
    }
    if (!others.length)
        return only;
    const ids = [only, ...others].map((pace) => pace.book);
    throw new NarrativeError("ambiguous", "You have several schedules.", `Name one: ${listOf(ids, "or")}.`);
}
/** How cron differs from what a schedule says, if it does. Resuming the schedule mends it. */
export function cronMismatch(schedule, jobs) {
    const job = jobs.find(({ id }) => id === schedule.jobId);
    if (schedule.paused)
        return undefined;
    if (!job)
        return "its cron job is gone";
    if (!job.enabled)
        return "its cron job is disabled";
    const same = job.cron === schedule.cron && job.timeZone === schedule.timeZone;
    return same ? undefined : `its cron job was changed to "${job.cron}" in ${job.timeZone}`;
}
