import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import type { Caller } from "../jobs/caller.ts";
import type { Reply } from "./workers/protocol.ts";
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
export declare class Runtime {
    #private;
    constructor(api: OpenClawPluginApi, { background }: {
        background: boolean;
    });
    run({ workspace, ...task }: Request, signal?: AbortSignal): Promise<Reply>;
    /** Starts the jobs that are queued, were interrupted, or still owe their chat a result. It never throws. */
    takeUpJobs(workspace: string): void;
    /** Takes cron's ticks, and tries again the portions that a failure or a restart left owing. It never throws. */
    deliverPortions(workspace: string): void;
    /** A job that is cut short here is taken up again at the next start. */
    close(): Promise<void>;
}
