import type { MessagePort } from "node:worker_threads";
import type { ErrorRecord } from "../../errors.ts";
import type { Caller } from "../../jobs/caller.ts";
import type { Settings } from "../../operations/settings.ts";
import type { Tick } from "../../pacing/tick.ts";
/** Which engine a task is for. */
export interface Site {
    vault: string;
    settings: Settings;
    background: boolean;
}
export type Task = {
    kind: "run";
    site: Site;
    operation: string;
    input: unknown;
    caller: Caller;
    withResult?: boolean;
    judgeOnly?: boolean;
} | {
    kind: "job";
    site: Site;
    id: string;
} | {
    kind: "tick";
    site: Site;
    tick: Tick;
};
export interface Reply {
    text: string;
    files: string[];
    /** True when the operation has itself sent the chat its answer. */
    answered?: boolean;
    /** Only when asked for: copying a large result holds up the gateway's thread. */
    result?: unknown;
}
/** A call across threads. Its port carries one `Answer` back, and closing it aborts the call. */
export interface Call<Request> {
    request: Request;
    port: MessagePort;
}
/** An error from the host keeps its own `code` and `status`, by which it is told apart. */
export type Answer = {
    value: unknown;
} | {
    failure: ErrorRecord;
} | {
    hostError: {
        message: string;
        code?: unknown;
        status?: unknown;
    };
};
export interface HostCall {
    method: string;
    argument: unknown;
}
