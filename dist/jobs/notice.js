import { describeProgress } from "./progress.js";
/** A job in one line. */
export function describeJob({ id, title, status, progress, }) {
    return `${title} (job ${id}): ${status}${progress && status !== "done" ? `. ${describeProgress(progress)}` : ""}`;
}
/** What the chat that asked is told when a job ends. */
export function endNotice(job) {
    if (job.report)
        return job.report.text;
    return `${describeJob(job)}\n${job.error?.message ?? ""}\nWhat is finished is kept. To go on: /narrative jobs resume ${job.id}`;
}
