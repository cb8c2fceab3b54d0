import type { Host } from "../../operations/host.ts";
import type { Task } from "./protocol.ts";
/** Threads that run operations, so that the gateway's own never does. They start on demand and end when idle. */
export declare class WorkerPool {
    #private;
    constructor(host: Host, onCrash: (error: Error) => void);
    perform(task: Task, signal?: AbortSignal): Promise<unknown>;
    close(): Promise<void>;
}
