import type { Vault } from "../vault/vault.ts";
import { type Job, type JobReport, type JobRequest } from "./job.ts";
import type { Watch } from "./progress.ts";
/** The jobs of one vault. Whoever changes a job holds its lock, so two processes never run the same one. */
export declare class JobQueue {
    #private;
    constructor(vault: Vault, now: () => Date);
    /** Queues a request, also one that has stopped before. One that is running now is left to run. */
    add(request: JobRequest, background: boolean): Promise<Job>;
    /** The job as it truly stands: `running` only while a process holds it. */
    inspect(job: Job): Job;
    /** Asks the runner, in whichever process, to stop, and waits a little for it to do so. */
    cancel(id: string, patienceMs?: number): Promise<Job>;
    /** Runs a queued or interrupted job to its end, and records how it ended. Undefined when another process has it. */
    run(id: string, work: (job: Job, watch: Watch) => Promise<JobReport>, outer?: Partial<Watch>): Promise<Job | undefined>;
    /** Tells the chat how a job ended, if that is still owed. A failure uses up one try. */
    deliver(id: string, send: (job: Job) => Promise<void>): Promise<void>;
}
