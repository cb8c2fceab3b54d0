import type { OpenClawPluginApi, PluginCommandContext } from "openclaw/plugin-sdk/plugin-entry";
import type { ChatMessage } from "../operations/host.ts";
import { type Outline } from "../operations/outline.ts";
export type Answer = Omit<ChatMessage, "route"> & {
    answered?: boolean;
};
export declare function runInChat(api: OpenClawPluginApi, context: PluginCommandContext, operation: Outline, args: string): Promise<Answer>;
export declare function registerChatCommands(api: OpenClawPluginApi): void;
