import type { Job } from "./job.ts";
/** A job in one line. */
export declare function describeJob({ id, title, status, progress, }: Pick<Job, "id" | "title" | "status" | "progress">): string;
/** What the chat that asked is told when a job ends. */
export declare function endNotice(job: Job): string;
