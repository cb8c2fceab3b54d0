import type { Caller, Route } from "../jobs/caller.ts";
import type { Vault } from "../vault/vault.ts";
/** One name for a chat however it is addressed: `telegram:-100123`, `slack:c0123`. A group's topics count as the group. */
export declare function chatName({ channel, to }: Route): string;
/** The chat that a reader's name stands for: a person's direct chat, or a group. */
export declare function routeTo(reader: string): Route;
export declare const readsTogether: (vault: Vault, chat: string) => boolean;
export declare function setTogether(vault: Vault, chat: string, together: boolean): void;
/** The group that a caller writes in, or nothing for a direct chat. Slack's direct chats have ids that begin with D. */
export declare function groupOf({ route, reader, member }: Caller): string | undefined;
/** In a group that reads together, everyone speaks as the group. */
export declare function asReader(vault: Vault, caller: Caller): Caller;
