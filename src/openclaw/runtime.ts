import { AsyncLocalStorage } from "node:async_hooks";
import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import { messageOf } from "../errors.ts";
import type { Caller } from "../jobs/caller.ts";
import { isActive, listJobs } from "../jobs/job.ts";
import { isDue, listShelves } from "../pacing/shelf.ts";
import type { Tick } from "../pacing/tick.ts";
import { Vault } from "../vault/vault.ts";
import { hostOf } from "./host.ts";
import { settingsOf, vaultIn } from "./places.ts";
import { shared } from "./shared.ts";
import { WorkerPool } from "./workers/pool.ts";
import type { Reply, Site } from "./workers/protocol.ts";

const JOBS_AT_ONCE = 2;

export interface Request {
  /** The agent's workspace, which holds its vault. */
  workspace: string;
  operation: string;
  input: unknown;
  caller: Caller;
  withResult?: boolean;
  /** Nothing is run, and the result is the guard's objections. */
  judgeOnly?: boolean;
}

/** The workers, and the jobs that they have in hand. */
export class Runtime {
  readonly #api: OpenClawPluginApi;
  readonly #background: boolean;
  readonly #pool: WorkerPool;
  readonly #jobsInHand = new Set<string>();
  readonly #ticksInHand = new Set<Tick>();
  // The host refuses model calls from a turn that has ended, so workers live in the scope that made the runtime.
  readonly #inOwnScope = AsyncLocalStorage.snapshot();
  #closed = false;

  constructor(api: OpenClawPluginApi, { background }: { background: boolean }) {
    this.#api = api;
    this.#background = background;
    this.#pool = new WorkerPool(hostOf(api), (error) => api.logger.error(`narrative: worker failed: ${error.stack}`));
  }

  async run({ workspace, ...task }: Request, signal?: AbortSignal): Promise<Reply> {
    const site = this.#siteIn(workspace);
    const reply = await this.#inOwnScope(() => this.#pool.perform({ kind: "run", site, ...task }, signal));
    if (!task.judgeOnly) this.takeUpJobs(workspace);
    return reply as Reply;
  }

  /** Starts the jobs that are queued, were interrupted, or still owe their chat a result. It never throws. */
  takeUpJobs(workspace: string): void {
    if (!this.#background || this.#closed) return;
    try {
      const site = this.#siteIn(workspace);
      for (const job of listJobs(new Vault(site.vault)).reverse()) {
        const key = `${site.vault}/${job.id}`;
        const due = job.background && (job.deliveriesLeft || (isActive(job) && this.#jobsInHand.size < JOBS_AT_ONCE));
        if (!due || this.#jobsInHand.has(key)) continue;
        this.#jobsInHand.add(key);
        this.#inOwnScope(() => this.#pool.perform({ kind: "job", site, id: job.id }))
          .catch(this.#warn)
          .finally(() => this.#jobsInHand.delete(key));
      }
    } catch (error) {
      this.#warn(error);
    }
  }

  /** Takes cron's ticks, and tries again the portions that a failure or a restart left owing. It never throws. */
  deliverPortions(workspace: string): void {
    if (!this.#background || this.#closed) return;
    try {
      const site = this.#siteIn(workspace);
      const { ticks } = shared();
      shared().ticks = ticks.filter((fired) => fired.workspace !== workspace);
      for (const fired of ticks) if (fired.workspace === workspace) this.#takeTick(site, fired.tick);
      for (const { reader, books } of listShelves(new Vault(site.vault), this.#warn)) {
        for (const { jobId } of books.flatMap(({ schedule }) =>
          schedule && isDue(schedule, new Date()) ? schedule : [],
        )) {
          if (!this.#ticksInHand.values().some((tick) => tick.jobId === jobId)) this.#takeTick(site, { reader, jobId });
        }
      }
    } catch (error) {
      this.#warn(error);
    }
  }

  /** A job that is cut short here is taken up again at the next start. */
  close(): Promise<void> {
    this.#closed = true;
    return this.#pool.close();
  }

  readonly #warn = (error: unknown): void => {
    if (!this.#closed) this.#api.logger.warn(`narrative: ${messageOf(error)}`);
  };

  #takeTick(site: Site, tick: Tick): void {
    this.#ticksInHand.add(tick);
    this.#inOwnScope(() => this.#pool.perform({ kind: "tick", site, tick }))
      .catch(this.#warn)
      .finally(() => this.#ticksInHand.delete(tick));
  }

  #siteIn(workspace: string): Site {
    return { vault: vaultIn(this.#api, workspace), settings: settingsOf(this.#api), background: this.#background };
  }
}
