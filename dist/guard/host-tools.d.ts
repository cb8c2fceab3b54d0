import type { Caller } from "../jobs/caller.ts";
import { type ToolCall } from "./calls.ts";
import type { Objection } from "./decision.ts";
/** Keeps the host's own tools off one vault. It loads no book's text, and reads no file for a call that is not about books. */
export declare class HostToolGuard {
    #private;
    /** `tools` are the names of the narrative tools. */
    constructor(vault: string, tools: readonly string[]);
    objectionsTo(call: ToolCall, caller: Caller): Objection[];
}
