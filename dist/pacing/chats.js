import { NarrativeError } from "../errors.js";
import { readerFileName } from "../vault/bookmarks.js";
/** One name for a chat however it is addressed: `telegram:-100123`, `slack:c0123`. A group's topics count as the group. */
export function chatName({ channel, to }) {
    return `${channel}:${to.replace(/:topic:.*$/, "").replace(/^([a-z]+:)+/, "")}`.toLowerCase();
}
/** The chat that a reader's name stands for: a person's direct chat, or a group. */
export function routeTo(reader) {
    const [, channel, id] = /^([a-z][a-z-]*):(\S+)$/.exec(reader) ?? [];
    if (!channel || !id) {
        throw new NarrativeError("invalid_input", "A schedule needs a chat to send to.", "Set it in that chat, or at the terminal name the reader, as in --reader telegram:1001.");
    }
    if (channel !== "slack")
        return { channel, to: id };
    return { channel, to: `${/^[uw]/i.test(id) ? "user" : "channel"}:${id.toUpperCase()}` };
}
const groupFile = (chat) => `groups/${readerFileName(chat)}.json`;
export const readsTogether = (vault, chat) => vault.has(groupFile(chat));
export function setTogether(vault, chat, together) {
    if (together)
        vault.writeJson(groupFile(chat), { reader: chat });
    else
        vault.remove(groupFile(chat));
}
/** The group that a caller writes in, or nothing for a direct chat. Slack's direct chats have ids that begin with D. */
export function groupOf({ route, reader, member = reader }) {
    const chat = route && chatName(route);
    return chat === member || chat?.startsWith("slack:d") ? undefined : chat;
}
/** In a group that reads together, everyone speaks as the group. */
export function asReader(vault, caller) {
    const group = caller.member ? undefined : groupOf(caller);
    return group && readsTogether(vault, group) ? { ...caller, reader: group, member: caller.reader } : caller;
}
