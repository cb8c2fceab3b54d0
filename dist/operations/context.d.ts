import type { Objection } from "../guard/decision.ts";
import type { Caller } from "../jobs/caller.ts";
import type { Job, JobRequest } from "../jobs/job.ts";
import type { Watch } from "../jobs/progress.ts";
import type { JobQueue } from "../jobs/queue.ts";
import type { Model } from "../model/model.ts";
import type { Vault } from "../vault/vault.ts";
import type { Host } from "./host.ts";
import type { Settings } from "./settings.ts";
/** What lasts as long as the vault is open. */
export interface Services {
    vault: Vault;
    settings: Settings;
    /** Present inside OpenClaw. */
    host?: Host;
    now(): Date;
}
export interface Resource {
    close?(): void | Promise<void>;
}
/** What one run of an operation works with. */
export interface Context extends Services, Watch {
    caller: Caller;
    /** The configured model with this run's budget and usage, or nothing when there is none. */
    model(): Promise<Model | undefined>;
    jobs(): Promise<JobQueue>;
    /** Hands a job to the gateway's service or, where there is none, runs it here. Gives it back as it then stands. */
    startJob(request: JobRequest): Promise<Job>;
    /** What the guard has against another request, which is not carried out. */
    judge(operation: string, input: unknown, caller: Caller): Promise<Objection[]>;
    /** Opens a resource on first use, shares it between runs, and closes it with the vault. `open` is the key. */
    use<T extends Resource>(open: (services: Services) => Promise<T>): Promise<T>;
}
