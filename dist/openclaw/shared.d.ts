import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import type { Approval } from "../jobs/caller.ts";
import type { Tick } from "../pacing/tick.ts";
import type { Scheduler } from "./cron.ts";
import type { Request, Runtime } from "./runtime.ts";
import type { Reply } from "./workers/protocol.ts";
/**
 * One gateway loads several copies of this module, and only one of them runs the service. They share its workers,
 * which also keeps to one copy of SQLite: two in one process would not see each other's file locks.
 */
interface Shared {
    runtime?: Runtime;
    /** Cron, while the service runs. */
    scheduler?: () => Scheduler | undefined;
    /** Cron's ticks that the service has yet to take. */
    ticks: {
        workspace: string;
        tick: Tick;
    }[];
    /** The file that last came from each reader. */
    attachments: Map<string, {
        path: string;
        at: number;
    }>;
    /** The upload ids of the files that each reader has lately sent. */
    uploads: Map<string, string[]>;
    /** What the owner has approved, by call, until that call runs. */
    approvals: Map<string, {
        approved: Approval[];
        at: number;
    }>;
}
export declare function shared(): Shared;
/** Runs an operation on the service's workers or, with no gateway (`openclaw agent --local`), on a worker of its own. */
export declare function runOperation(api: OpenClawPluginApi, request: Request, signal?: AbortSignal): Promise<Reply>;
export {};
