import { AsyncLocalStorage } from "node:async_hooks";
import { messageOf } from "../errors.js";
import { isActive, listJobs } from "../jobs/job.js";
import { isDue, listShelves } from "../pacing/shelf.js";
import { Vault } from "../vault/vault.js";
import { hostOf } from "./host.js";
import { settingsOf, vaultIn } from "./places.js";
import { shared } from "./shared.js";
import { WorkerPool } from "./workers/pool.js";
const JOBS_AT_ONCE = 2;
/** The workers, and the jobs that they have in hand. */
export class Runtime {
    #api;
    #background;
    #pool;
    #jobsInHand = new Set();
    #ticksInHand = new Set();
    // The host refuses model calls from a turn that has ended, so workers live in the scope that made the runtime.
    #inOwnScope = AsyncLocalStorage.snapshot();
    #closed = false;
    constructor(api, { background }) {
        this.#api = api;
        this.#background = background;
        this.#pool = new WorkerPool(hostOf(api), (error) => api.logger.error(`narrative: worker failed: ${error.stack}`));
    }
    async run({ workspace, ...task }, signal) {
        const site = this.#siteIn(workspace);
        const reply = await this.#inOwnScope(() => this.#pool.perform({ kind: "run", site, ...task }, signal));
        if (!task.judgeOnly)
            this.takeUpJobs(workspace);
        return reply;
    }
    /** Starts the jobs that are queued, were interrupted, or still owe their chat a result. It never throws. */
    takeUpJobs(workspace) {
        if (!this.#background || this.#closed)
            return;
        try {
            const site = this.#siteIn(workspace);
            for (const job of listJobs(new Vault(site.vault)).reverse()) {
                const key = `${site.vault}/${job.id}`;
                const due = job.background && (job.deliveriesLeft || (isActive(job) && this.#jobsInHand.size < JOBS_AT_ONCE));
                if (!due || this.#jobsInHand.has(key))
                    continue;
                this.#jobsInHand.add(key);
                this.#inOwnScope(() => this.#pool.perform({ kind: "job", site, id: job.id }))
                    .catch(this.#warn)
                    .finally(() => this.#jobsInHand.delete(key));
            }
        }
        catch (error) {
            this.#warn(error);
        }
    }
    /** Takes cron's ticks, and tries again the portions that a failure or a restart left owing. It never throws. */
    deliverPortions(workspace) {
        if (!this.#background || this.#closed)
            return;
        try {
            const site = this.#siteIn(workspace);
            const { ticks } = shared();
            shared().ticks = ticks.filter((fired) => fired.workspace !== workspace);
            for (const fired of ticks)
                if (fired.workspace === workspace)
                    this.#takeTick(site, fired.tick);
            for (const { reader, books } of listShelves(new Vault(site.vault), this.#warn)) {
                for (const { jobId } of books.flatMap(({ schedule }) => schedule && isDue(schedule, new Date()) ? schedule : [])) {
                    if (!this.#ticksInHand.values().some((tick) => tick.jobId === jobId))
                        this.#takeTick(site, { reader, jobId });
                }
            }
        }
        catch (error) {
            this.#warn(error);
        }
    }
    /** A job that is cut short here is taken up again at the next start. */
    close() {
        this.#closed = true;
        return this.#pool.close();
    }
    #warn = (error) => {
        if (!this.#closed)
            this.#api.logger.warn(`narrative: ${messageOf(error)}`);
    };
    #takeTick(site, tick) {
        this.#ticksInHand.add(tick);
        this.#inOwnScope(() => this.#pool.perform({ kind: "tick", site, tick }))
            .catch(this.#warn)
            .finally(() => this.#ticksInHand.delete(tick));
    }
    #siteIn(workspace) {
        return { vault: vaultIn(this.#api, workspace), settings: settingsOf(this.#api), background: this.#background };
    }
}
