import type { HiddenTools } from "../doctor/check.ts";
import type { Route } from "../jobs/caller.ts";
import type { HostReply, HostRequest } from "../model/providers/host.ts";
import type { Button, Cron } from "../pacing/pacer.ts";
import type { TextKind } from "../search/embedder.ts";
export interface ChatMessage {
    route: Route;
    /** Plain text. */
    text: string;
    /** Absolute paths of files to attach. */
    files?: readonly string[];
    /** Shown where the channel has them. */
    buttons?: readonly Button[];
}
/** What OpenClaw lends to operations. Each method takes one plain value and returns one, since they cross a thread. */
export interface Host extends Cron {
    /** The agent's model as `provider/model`, if it has one. */
    modelName(): Promise<string | undefined>;
    complete(request: HostRequest, signal: AbortSignal): Promise<HostReply>;
    /** The embedding model of the host's memory search, if it has one. */
    embedderName(): Promise<string | undefined>;
    embed(request: {
        texts: string[];
        kind: TextKind;
    }, signal?: AbortSignal): Promise<number[][]>;
    /** What the configuration keeps from the agents whose vault this is. */
    hiddenTools(vault: string): Promise<HiddenTools[]>;
    /** Rejects unless the message was delivered, with `forbidden` if the chat itself refused it. The host never replays it. */
    send(message: ChatMessage): Promise<void>;
}
