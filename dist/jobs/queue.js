import { asNarrativeError, cancelled, NarrativeError } from "../errors.js";
import { tryLock, waitForLock } from "../vault/locks.js";
import { cancelFile, forgetOldJobs, isActive, jobId, readJob, saveJob, } from "./job.js";
// A look at a job's status holds its lock for a moment, which must not pass for a runner.
const LOCK_PATIENCE_MS = 250;
const CANCEL_POLL_MS = 200;
const MOST_INTERRUPTIONS = 5;
const DELIVERY_TRIES = 60;
const STATUS_AFTER = {
    cancelled: "cancelled",
    budget_reached: "paused",
};
const lockName = (id) => `job-${id}`;
/** The jobs of one vault. Whoever changes a job holds its lock, so two processes never run the same one. */
export class JobQueue {
    #vault;
    #now;
    constructor(vault, now) {
        this.#vault = vault;
        this.#now = now;
    }
    /** Queues a request, also one that has stopped before. One that is running now is left to run. */
    async add(request, background) {
        const id = jobId(request);
        const { title, operation, input, caller } = request;
        const queued = await this.#holding(id, () => {
            this.#vault.remove(cancelFile(id));
            const fresh = { status: "queued", background, updatedAt: "", interruptions: 0, deliveriesLeft: 0 };
            return this.#save({ id, title, operation, input, caller, ...fresh });
        });
        forgetOldJobs(this.#vault);
        return queued ?? readJob(this.#vault, id);
    }
    /** The job as it truly stands: `running` only while a process holds it. */
    inspect(job) {
        const release = job.status === "running" ? tryLock(this.#vault, lockName(job.id)) : undefined;
        if (!release)
            return job;
        try {
            const current = readJob(this.#vault, job.id);
            return current.status === "running" ? { ...current, status: "interrupted" } : current;
        }
        finally {
            release();
        }
    }
    /** Asks the runner, in whichever process, to stop, and waits a little for it to do so. */
    async cancel(id, patienceMs = 5000) {
        if (!isActive(readJob(this.#vault, id)))
            return readJob(this.#vault, id);
        this.#vault.write(cancelFile(id), "");
        const settle = () => {
            const job = readJob(this.#vault, id);
            this.#vault.remove(cancelFile(id));
            return isActive(job) ? this.#save({ ...job, status: "cancelled" }) : job;
        };
        return (await this.#holding(id, settle, patienceMs)) ?? readJob(this.#vault, id);
    }
    /** Runs a queued or interrupted job to its end, and records how it ended. Undefined when another process has it. */
    run(id, work, outer) {
        return this.#holding(id, async () => {
            const found = readJob(this.#vault, id);
            if (!isActive(found))
                return found;
            const interruptions = found.interruptions + (found.status === "running" ? 1 : 0);
            let job = this.#save({ ...found, status: "running", interruptions });
            const progress = (update) => {
                const further = (update.done ?? 0) > (found.progress?.done ?? 0);
                job = this.#save({ ...job, progress: update, interruptions: further ? 0 : job.interruptions });
                outer?.progress?.(update);
            };
            const ending = await this.#untilCancelled(id, outer?.signal, async (signal) => {
                if (interruptions > MOST_INTERRUPTIONS)
                    throw keepsDying();
                return work(job, { signal, progress });
            });
            const tell = job.background && job.caller.route && ending.status !== "cancelled";
            return this.#save({ ...job, ...ending, deliveriesLeft: tell ? DELIVERY_TRIES : 0 });
        });
    }
    /** Tells the chat how a job ended, if that is still owed. A failure uses up one try. */
    async deliver(id, send) {
        await this.#holding(id, async () => {
            const job = readJob(this.#vault, id);
            if (!job.deliveriesLeft)
                return;
            this.#save({ ...job, deliveriesLeft: job.deliveriesLeft - 1 });
            await send(job);
            this.#save({ ...job, deliveriesLeft: 0 });
        });
    }
    async #untilCancelled(id, outer, work) {
        const stop = new AbortController();
        const signal = outer ? AbortSignal.any([outer, stop.signal]) : stop.signal;
        const poll = setInterval(() => this.#vault.has(cancelFile(id)) && stop.abort(), CANCEL_POLL_MS);
        try {
            return { status: "done", report: await work(signal) };
        }
        catch (thrown) {
            const error = signal.aborted ? cancelled() : asNarrativeError(thrown);
            return { status: STATUS_AFTER[error.code] ?? "failed", error: error.toJSON() };
        }
        finally {
            clearInterval(poll);
        }
    }
    async #holding(id, work, patienceMs = LOCK_PATIENCE_MS) {
        const release = await waitForLock(this.#vault, lockName(id), patienceMs);
        if (!release)
            return undefined;
        try {
            return await work();
        }
        finally {
            release();
        }
    }
    #save(job) {
        return saveJob(this.#vault, job, this.#now());
    }
}
function keepsDying() {
    return new NarrativeError("internal", `The job was interrupted ${MOST_INTERRUPTIONS} times without getting further.`, "Check the gateway's log and memory, then resume it.");
}
