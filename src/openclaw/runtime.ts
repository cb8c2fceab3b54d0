import { AsyncLocalStorage } from "node:async_hooks";
import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import { messageOf } from "../errors.ts";
import type { Caller } from "../jobs/caller.ts";
import { isActive, listJobs } from "../jobs/job.ts";
import { Vault } from "../vault/vault.ts";
import { hostOf } from "./host.ts";
import { settingsOf, vaultIn } from "./places.ts";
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
}

/** The workers, and the jobs that they have in hand. */
export class Runtime {
  readonly #api: OpenClawPluginApi;
  readonly #background: boolean;
  readonly #pool: WorkerPool;
  readonly #jobsInHand = new Set<string>();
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
    this.takeUpJobs(workspace);
    return reply as Reply;
  }

  /** Starts the jobs that are queued, were interrupted, or still owe their chat a result. It never throws. */
  takeUpJobs(workspace: string): void {
    if (!this.#background || this.#closed) return;
    const warn = (error: unknown): void => this.#api.logger.warn(`narrative: ${messageOf(error)}`);
    try {
      const site = this.#siteIn(workspace);
      for (const job of listJobs(new Vault(site.vault)).reverse()) {
        const key = `${site.vault}/${job.id}`;
        const due = job.background && (job.deliveriesLeft || (isActive(job) && this.#jobsInHand.size < JOBS_AT_ONCE));
        if (!due || this.#jobsInHand.has(key)) continue;
        this.#jobsInHand.add(key);
        this.#inOwnScope(() => this.#pool.perform({ kind: "job", site, id: job.id }))
          .catch((error) => this.#closed || warn(error))
          .finally(() => this.#jobsInHand.delete(key));
      }
    } catch (error) {
      warn(error);
    }
  }

  /** A job that is cut short here is taken up again at the next start. */
  close(): Promise<void> {
    this.#closed = true;
    return this.#pool.close();
  }

  #siteIn(workspace: string): Site {
    return { vault: vaultIn(this.#api, workspace), settings: settingsOf(this.#api), background: this.#background };
  }
}
