import { sha256 } from "../common/hash.js";
import { NarrativeError } from "../errors.js";
import { hasFields, unlessDamaged } from "../vault/damage.js";
import { clip } from "../wording.js";
const FINISHED_JOBS_KEPT = 50;
export const isJob = hasFields({ id: "string", status: "string", updatedAt: "string", caller: "object" });
const jobFile = (id) => `jobs/${id}.json`;
export const cancelFile = (id) => `jobs/${id}.cancel`;
/** The same request has the same id, so asking twice starts one job. */
export function jobId({ operation, input, caller }) {
    const fields = Object.entries(input).sort(([a], [b]) => a.localeCompare(b));
    const key = JSON.stringify([fields, caller.reader, caller.folder, caller.route?.to]);
    return `${operation}-${sha256(key, 8)}`;
}
export function isActive(job) {
    return job.status === "queued" || job.status === "running";
}
/** Newest first. A damaged record is left out, so that it stops no other job. */
export function listJobs(vault) {
    return vault
        .list("jobs")
        .flatMap((name) => (name.endsWith(".json") && unlessDamaged(() => vault.readJson(`jobs/${name}`, isJob))) || [])
        .sort((a, b) => b.updatedAt.localeCompare(a.updatedAt));
}
export function noSuchJob(id) {
    return new NarrativeError("not_found", `There is no job "${clip(id, 40)}".`, 'Use "jobs" to list them.');
}
export function readJob(vault, id) {
    const job = /^[a-z0-9_-]{1,60}$/.test(id) ? vault.readJson(jobFile(id), isJob) : undefined;
    if (!job)
        throw noSuchJob(id);
    return job;
}
export function saveJob(vault, job, now) {
    const saved = { ...job, updatedAt: now.toISOString() };
    vault.writeJson(jobFile(job.id), saved);
    return saved;
}
export function forgetOldJobs(vault) {
    const finished = listJobs(vault).filter((job) => !isActive(job) && !job.deliveriesLeft);
    for (const job of finished.slice(FINISHED_JOBS_KEPT))
        vault.remove(jobFile(job.id));
}
