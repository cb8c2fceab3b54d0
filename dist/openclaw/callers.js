import { reachOf } from "../guard/reach.js";
import { settingsOf, workspaceOf } from "./places.js";
import { shared } from "./shared.js";
/** Channel and sender, not the session: by default all direct chats share one session. */
export function readerId(channel, sender) {
    // Slack's ids come in lower case in commands and in upper case in tools.
    return channel && sender ? `${channel}:${sender.replace(/^([a-z]+:)+/, "")}`.toLowerCase() : "local";
}
function withReach(api, caller) {
    const { folder: workspace, owner, unattended, reader } = caller;
    const { libraryFolders } = settingsOf(api);
    const site = { workspace, stateFolder: api.runtime.state.resolveStateDir(), libraryFolders };
    return { ...caller, ...reachOf(site, owner || unattended ? undefined : (shared().uploads.get(reader) ?? [])) };
}
export function toolCaller(api, context, workspace) {
    const { channel, to, accountId, threadId } = context.deliveryContext ?? {};
    return withReach(api, {
        door: "tool",
        // A cron turn has no sender, and reads as the chat that it reports to.
        reader: readerId(channel ?? context.messageChannel, context.requesterSenderId ?? to),
        owner: context.senderIsOwner === true,
        unattended: !context.senderIsOwner && !context.requesterSenderId,
        folder: workspace,
        route: channel && to ? { channel, to, accountId, threadId } : undefined,
    });
}
/**
 * The caller that the tool will see, as far as a hook can tell. Where the host names nobody, as on /tools/invoke, it is
 * taken for the operator: the engine judges the call again for whoever it really is.
 */
export function hookCaller(api, { agentId, sessionKey, channelId, requester }) {
    const { channel, accountId, senderId, senderIsOwner } = requester ?? {};
    const context = {
        requesterSenderId: senderId,
        senderIsOwner: requester ? senderIsOwner : !/(?:^|:)cron:/.test(sessionKey ?? ""),
        deliveryContext: { channel, accountId, to: channelId === channel ? undefined : channelId },
    };
    return toolCaller(api, context, workspaceOf(api, agentId));
}
function commandRoute({ channel, to, from, accountId, messageThreadId }) {
    // A Slack slash command's `to` is no address. Its `from` is `slack:U…` in a direct chat, else `slack:channel:C…`.
    const address = to?.startsWith("slash:")
        ? from?.replace(/^slack:(?:(channel|group):)?/, (_, room) => (room ? "channel:" : "user:"))
        : to;
    return address ? { channel, to: address, accountId, threadId: messageThreadId } : undefined;
}
/** The host tells a command who the owner is only if the command refuses everyone else, so its list is read here. */
function isOwner({ senderIsOwner, config, channel, senderId }) {
    const names = [readerId(channel, senderId), senderId?.toLowerCase()];
    return (senderIsOwner ??
        (config.commands?.ownerAllowFrom ?? []).some((owner) => names.includes(String(owner).toLowerCase())));
}
export function commandCaller(api, context, workspace) {
    return withReach(api, {
        door: "chat",
        reader: readerId(context.channel, context.senderId),
        owner: isOwner(context),
        folder: workspace,
        route: commandRoute(context),
    });
}
