import { sha256 } from "../common/hash.ts";
import { type ErrorRecord, NarrativeError } from "../errors.ts";
import { hasFields, unlessDamaged } from "../vault/damage.ts";
import type { Vault } from "../vault/vault.ts";
import { clip } from "../wording.ts";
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

const FINISHED_JOBS_KEPT = 50;

export const isJob = hasFields({ id: "string", status: "string", updatedAt: "string", caller: "object" });

const jobFile = (id: string): string => `jobs/${id}.json`;
export const cancelFile = (id: string): string => `jobs/${id}.cancel`;

/** The same request has the same id, so asking twice starts one job. */
export function jobId({ operation, input, caller }: JobRequest): string {
  const fields = Object.entries(input).sort(([a], [b]) => a.localeCompare(b));
  const key = JSON.stringify([fields, caller.reader, caller.folder, caller.route?.to]);
  return `${operation}-${sha256(key, 8)}`;
}

export function isActive(job: Job): boolean {
  return job.status === "queued" || job.status === "running";
}

/** Newest first. A damaged record is left out, so that it stops no other job. */
export function listJobs(vault: Vault): Job[] {
  return vault
    .list("jobs")
    .flatMap(
      (name) => (name.endsWith(".json") && unlessDamaged(() => vault.readJson<Job>(`jobs/${name}`, isJob))) || [],
    )
    .sort((a, b) => b.updatedAt.localeCompare(a.updatedAt));
}

export function noSuchJob(id: string): NarrativeError {
  return new NarrativeError("not_found", `There is no job "${clip(id, 40)}".`, 'Use "jobs" to list them.');
}

export function readJob(vault: Vault, id: string): Job {
  const job = /^[a-z0-9_-]{1,60}$/.test(id) ? vault.readJson<Job>(jobFile(id), isJob) : undefined;
  if (!job) throw noSuchJob(id);
  return job;
}

export function saveJob(vault: Vault, job: Job, now: Date): Job {
  const saved = { ...job, updatedAt: now.toISOString() };
  vault.writeJson(jobFile(job.id), saved);
  return saved;
}

export function forgetOldJobs(vault: Vault): void {
  const finished = listJobs(vault).filter((job) => !isActive(job) && !job.deliveriesLeft);
  for (const job of finished.slice(FINISHED_JOBS_KEPT)) vault.remove(jobFile(job.id));
}
