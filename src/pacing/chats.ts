import { NarrativeError } from "../errors.ts";
import type { Caller, Route } from "../jobs/caller.ts";
import { readerFileName } from "../vault/bookmarks.ts";
import type { Vault } from "../vault/vault.ts";

/** One name for a chat however it is addressed: `telegram:-100123`, `slack:c0123`. A group's topics count as the group. */
export function chatName({ channel, to }: Route): string {
  return `${channel}:${to.replace(/:topic:.*$/, "").replace(/^([a-z]+:)+/, "")}`.toLowerCase();
}

/** The chat that a reader's name stands for: a person's direct chat, or a group. */
export function routeTo(reader: string): Route {
  const [, channel, id] = /^([a-z][a-z-]*):(\S+)$/.exec(reader) ?? [];
  if (!channel || !id) {
    throw new NarrativeError(
      "invalid_input",
      "A schedule needs a chat to send to.",
      "Set it in that chat, or at the terminal name the reader, as in --reader telegram:1001.",
    );
  }
  if (channel !== "slack") return { channel, to: id };
  return { channel, to: `${/^[uw]/i.test(id) ? "user" : "channel"}:${id.toUpperCase()}` };
}

const groupFile = (chat: string): string => `groups/${readerFileName(chat)}.json`;

export const readsTogether = (vault: Vault, chat: string): boolean => vault.has(groupFile(chat));

export function setTogether(vault: Vault, chat: string, together: boolean): void {
  if (together) vault.writeJson(groupFile(chat), { reader: chat });
  else vault.remove(groupFile(chat));
}

/** The group that a caller writes in, or nothing for a direct chat. Slack's direct chats have ids that begin with D. */
export function groupOf({ route, reader, member = reader }: Caller): string | undefined {
  const chat = route && chatName(route);
  return chat === member || chat?.startsWith("slack:d") ? undefined : chat;
}

/** In a group that reads together, everyone speaks as the group. */
export function asReader(vault: Vault, caller: Caller): Caller {
  const group = caller.member ? undefined : groupOf(caller);
  return group && readsTogether(vault, group) ? { ...caller, reader: group, member: caller.reader } : caller;
}
