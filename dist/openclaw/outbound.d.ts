import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import type { ChatMessage } from "../operations/host.ts";
import { buttonRow } from "./button-values.ts";
import { type LiteralText } from "./literal-text.ts";
interface Payload extends LiteralText {
    mediaUrls?: string[];
    presentation?: {
        blocks: ReturnType<typeof buttonRow>[];
    };
}
/** Plain text, files and buttons as the host's payload for a channel. */
export declare function payloadOf(api: OpenClawPluginApi, channel: string, { text, files, buttons }: Omit<ChatMessage, "route">): Promise<Payload>;
export declare function send(api: OpenClawPluginApi, message: ChatMessage): Promise<void>;
export {};
