import { NarrativeError } from "../errors.js";
import { cronMismatch, cronOf, isScheduled, resumeSchedule } from "../pacing/schedules.js";
import { findPace, listShelves, readShelf } from "../pacing/shelf.js";
import { changeShelf, withReaderLock } from "../pacing/shelf-lock.js";
import { unlessDamaged } from "../vault/damage.js";
import { RUN_FIX } from "./check.js";
import { formatCheck } from "./folder.js";
function scheduleProblems(patient, { reader }, pace, jobs) {
    const { trouble, paused } = pace.schedule;
    const subject = `${reader}'s schedule for ${pace.title}`;
    const mismatch = cronMismatch(pace.schedule, jobs);
    if (mismatch) {
        const repair = () => changeShelf(patient.vault, reader, async (shelf) => {
            // The reader may have paused or ended it since it was looked at.
            const current = findPace(shelf, pace.book);
            if (current && isScheduled(current) && !current.schedule.paused)
                await resumeSchedule(patient, shelf, current);
        });
        return [{ severity: "error", message: `${subject} is not kept: ${mismatch}.`, fixHint: RUN_FIX, repair }];
    }
    if (!trouble)
        return [];
    const message = `${subject} has failed since ${trouble.since.slice(0, 10)}. ${trouble.reason}`;
    const resume = `run "schedule resume ${pace.book} --reader ${reader}"`;
    const fixHint = `Check that the chat can be reached; ${paused ? `then ${resume}` : "it is tried again by itself"}.`;
    return [{ severity: "warning", message, fixHint }];
}
/** A damaged shelf may still want its job. */
function isStray({ vault }, { id, reader }) {
    return unlessDamaged(() => readShelf(vault, reader))?.books.every(({ schedule }) => schedule?.jobId !== id) ?? false;
}
function strayProblem(patient, job) {
    // A schedule that is being set has its job before its record, and holds the lock meanwhile.
    const repair = () => withReaderLock(patient.vault, job.reader, async () => {
        if (isStray(patient, job))
            await cronOf(patient).removeCronJob(job.id);
    });
    const message = `The cron job ${job.id} keeps time for a schedule that ${job.reader} no longer has.`;
    return { severity: "warning", message, fixHint: RUN_FIX, repair };
}
export const schedulesCheck = {
    id: "host/schedules",
    needs: [formatCheck.id],
    async run(patient) {
        const { host, vault } = patient;
        if (!host)
            return { skipped: 'needs "openclaw narrative"' };
        // The check of records reports a damaged shelf.
        const schedules = listShelves(vault, () => { }).flatMap((shelf) => shelf.books.filter(isScheduled).map((pace) => ({ shelf, pace })));
        try {
            const jobs = await host.listCronJobs(vault.root);
            return [
                ...schedules.flatMap(({ shelf, pace }) => scheduleProblems(patient, shelf, pace, jobs)),
                ...jobs.filter((job) => isStray(patient, job)).map((job) => strayProblem(patient, job)),
            ];
        }
        catch (error) {
            if (!(error instanceof NarrativeError))
                throw error;
            if (schedules.every(({ pace }) => pace.schedule.paused))
                return { skipped: "no schedule runs, and cron gave no list" };
            return [{ severity: "warning", message: `No portions can be sent. ${error.reason}`, fixHint: error.remedy }];
        }
    },
};
