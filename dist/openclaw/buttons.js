import { asNarrativeError, NarrativeError } from "../errors.js";
import { findIn } from "../operations/outline.js";
import { outlines } from "../operations/outlines.js";
import { BUTTONS } from "../pacing/pacer.js";
import { Vault } from "../vault/vault.js";
import { BUTTON_NAMESPACE, bookToken } from "./button-values.js";
import { runInChat } from "./chat-commands.js";
import { send } from "./outbound.js";
import { configOf, vaultIn, workspaceOf } from "./places.js";
const channel = "telegram";
/** A press is the presser's own command in that chat: it carries no reader and no address. */
async function answerPress(api, press, to) {
    const { accountId, senderId, threadId, isGroup, conversationId, callback } = press;
    const config = configOf(api);
    const { agentId } = api.runtime.channel.routing.resolveAgentRoute({
        cfg: config,
        channel,
        accountId,
        peer: isGroup ? { kind: "group", id: conversationId } : { kind: "direct", id: callback.chatId },
        parentPeer: isGroup ? { kind: "group", id: callback.chatId } : undefined,
    });
    const [name = "", token] = callback.payload.split(":");
    const book = new Vault(vaultIn(api, workspaceOf(api, agentId))).list("books").find((id) => bookToken(id) === token);
    if (!book || !Object.hasOwn(BUTTONS, name)) {
        throw new NarrativeError("not_found", "That book is no longer here.", "/read-status shows your books.");
    }
    const context = { channel, accountId, senderId, agentId, config, to, messageThreadId: threadId };
    return runInChat(api, context, findIn(outlines, name), book);
}
export function registerButtons(api) {
    api.registerInteractiveHandler({
        channel,
        namespace: BUTTON_NAMESPACE,
        async handler(context) {
            const press = context;
            if (!press.auth.isAuthorizedSender || !press.senderId)
                return { handled: true };
            const route = {
                channel,
                to: `${channel}:${press.callback.chatId}`,
                accountId: press.accountId,
                threadId: press.threadId,
            };
            const answer = await answerPress(api, press, route.to).catch((error) => ({ text: asNarrativeError(error).message }));
            // Not thrown on: the host would run the press again, and a second portion would follow the first.
            if (!answer.answered)
                await send(api, { route, ...answer }).catch((error) => api.logger.warn(`narrative: ${error}`));
            return { handled: true };
        },
    });
}
