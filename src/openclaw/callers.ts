import type {
  OpenClawPluginApi,
  OpenClawPluginToolContext,
  PluginCommandContext,
} from "openclaw/plugin-sdk/plugin-entry";
import type { Caller, Route } from "../jobs/caller.ts";
import { readableFolders } from "./places.ts";

/** Channel and sender, not the session: by default all direct chats share one session. */
export function readerId(channel: string | undefined, sender: string | undefined): string {
  // Slack's ids come in lower case in commands and in upper case in tools.
  return channel && sender ? `${channel}:${sender.replace(/^([a-z]+:)+/, "")}`.toLowerCase() : "local";
}

export function toolCaller(api: OpenClawPluginApi, context: OpenClawPluginToolContext, workspace: string): Caller {
  const { channel, to, accountId, threadId } = context.deliveryContext ?? {};
  return {
    door: "tool",
    // A cron turn has no sender, and reads as the chat that it reports to.
    reader: readerId(channel ?? context.messageChannel, context.requesterSenderId ?? to),
    owner: context.senderIsOwner === true,
    folder: workspace,
    readable: readableFolders(api, workspace),
    route: channel && to ? { channel, to, accountId, threadId } : undefined,
  };
}

function commandRoute({ channel, to, from, accountId, messageThreadId }: PluginCommandContext): Route | undefined {
  // A Slack slash command's `to` is no address. Its `from` is `slack:U…` in a direct chat, else `slack:channel:C…`.
  const address = to?.startsWith("slash:")
    ? from?.replace(/^slack:(?:(channel|group):)?/, (_, room) => (room ? "channel:" : "user:"))
    : to;
  return address ? { channel, to: address, accountId, threadId: messageThreadId } : undefined;
}

/** The host tells a command who the owner is only if the command refuses everyone else, so its list is read here. */
function isOwner({ senderIsOwner, config, channel, senderId }: PluginCommandContext): boolean {
  const names = [readerId(channel, senderId), senderId?.toLowerCase()];
  return (
    senderIsOwner ??
    (config.commands?.ownerAllowFrom ?? []).some((owner) => names.includes(String(owner).toLowerCase()))
  );
}

export function commandCaller(api: OpenClawPluginApi, context: PluginCommandContext, workspace: string): Caller {
  return {
    door: "chat",
    reader: readerId(context.channel, context.senderId),
    owner: isOwner(context),
    folder: workspace,
    readable: readableFolders(api, workspace),
    route: commandRoute(context),
  };
}
