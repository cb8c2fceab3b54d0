import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import { type RecordEntry } from "../guard/record.ts";
/** As `after_tool_call` tells it. */
export interface EndedCall {
    toolName: string;
    params: unknown;
    toolCallId?: string;
    result?: unknown;
    error?: string;
    durationMs?: number;
}
/** A record that cannot be written changes no decision. */
export declare function record(api: OpenClawPluginApi, agentId: string | undefined, entry: Omit<RecordEntry, "at">): void;
/** What the tool answered is left out: it is the book's text, as far as one reader has got. */
export declare function endOf({ toolName: tool, params: args, result, error, durationMs: ms, }: EndedCall): Omit<RecordEntry, "at">;
