import { type ErrorRecord, NarrativeError } from "../errors.ts";
import type { Vault } from "../vault/vault.ts";
import type { Caller } from "./caller.ts";
import type { Progress } from "./progress.ts";
/** `paused` means that the budget ran out. `interrupted` is never stored: it is `running` with no process behind it. */
export type JobStatus = "queued" | "running" | "interrupted" | "paused" | "cancelled" | "failed" | "done";
export interface JobRequest {
    title: string;
    operation: string;
    input: object;
    caller: Caller;
}
/** What a finished job has to say. */
export interface JobReport {
    text: string;
    files: string[];
}
export interface Job extends JobRequest {
    id: string;
    status: JobStatus;
    /** The gateway's service runs it, and takes it up again after a restart. */
    background: boolean;
    updatedAt: string;
    progress?: Progress;
    /** Interruptions since it last got further. */
    interruptions: number;
    report?: JobReport;
    error?: ErrorRecord;
    /** Tries left to tell the chat how it ended. */
    deliveriesLeft: number;
}
export declare const isJob: import("../vault/damage.ts").Shape;
export declare const cancelFile: (id: string) => string;
/** The same request has the same id, so asking twice starts one job. */
export declare function jobId({ operation, input, caller }: JobRequest): string;
export declare function isActive(job: Job): boolean;
/** Newest first. A damaged record is left out, so that it stops no other job. */
export declare function listJobs(vault: Vault): Job[];
export declare function noSuchJob(id: string): NarrativeError;
export declare function readJob(vault: Vault, id: string): Job;
export declare function saveJob(vault: Vault, job: Job, now: Date): Job;
export declare function forgetOldJobs(vault: Vault): void;
