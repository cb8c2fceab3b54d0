import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import { asNarrativeError, NarrativeError } from "../errors.ts";
import { findIn } from "../operations/outline.ts";
import { outlines } from "../operations/outlines.ts";
import { BUTTONS } from "../pacing/pacer.ts";
import { Vault } from "../vault/vault.ts";
import { BUTTON_NAMESPACE, bookToken } from "./button-values.ts";
import { type Answer, runInChat } from "./chat-commands.ts";
import { send } from "./outbound.ts";
import { configOf, vaultIn, workspaceOf } from "./places.ts";

/** The part of Telegram's context that is used. The host does not export its type. */
interface Press {
  accountId: string;
  senderId?: string;
  threadId?: number;
  isGroup: boolean;
  conversationId: string;
  auth: { isAuthorizedSender: boolean };
  callback: { payload: string; chatId: string };
}

const channel = "telegram";

/** A press is the presser's own command in that chat: it carries no reader and no address. */
async function answerPress(api: OpenClawPluginApi, press: Press, to: string): Promise<Answer> {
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
  return runInChat(api, context as Parameters<typeof runInChat>[1], findIn(outlines, name), book);
}

export function registerButtons(api: OpenClawPluginApi): void {
  api.registerInteractiveHandler({
    channel,
    namespace: BUTTON_NAMESPACE,
    async handler(context: unknown) {
      const press = context as Press;
      if (!press.auth.isAuthorizedSender || !press.senderId) return { handled: true };
      const route = {
        channel,
        to: `${channel}:${press.callback.chatId}`,
        accountId: press.accountId,
        threadId: press.threadId,
      };
      const answer = await answerPress(api, press, route.to).catch(
        (error): Answer => ({ text: asNarrativeError(error).message }),
      );
      // Not thrown on: the host would run the press again, and a second portion would follow the first.
      if (!answer.answered)
        await send(api, { route, ...answer }).catch((error) => api.logger.warn(`narrative: ${error}`));
      return { handled: true };
    },
  });
}
