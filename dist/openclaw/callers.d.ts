import type { OpenClawPluginApi, OpenClawPluginToolContext, PluginCommandContext } from "openclaw/plugin-sdk/plugin-entry";
import type { Caller } from "../jobs/caller.ts";
/** What the host tells a tool hook of who is calling. */
export interface HookContext {
    agentId?: string;
    sessionKey?: string;
    /** The conversation, not the channel. */
    channelId?: string;
    requester?: {
        channel?: string;
        accountId?: string;
        senderId?: string;
        senderIsOwner?: boolean;
    };
    abortSignal?: AbortSignal;
}
/** Channel and sender, not the session: by default all direct chats share one session. */
export declare function readerId(channel: string | undefined, sender: string | undefined): string;
export declare function toolCaller(api: OpenClawPluginApi, context: OpenClawPluginToolContext, workspace: string): Caller;
/**
 * The caller that the tool will see, as far as a hook can tell. Where the host names nobody, as on /tools/invoke, it is
 * taken for the operator: the engine judges the call again for whoever it really is.
 */
export declare function hookCaller(api: OpenClawPluginApi, { agentId, sessionKey, channelId, requester }: HookContext): Caller;
export declare function commandCaller(api: OpenClawPluginApi, context: PluginCommandContext, workspace: string): Caller;
