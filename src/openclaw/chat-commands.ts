import type { OpenClawPluginApi, PluginCommandContext } from "openclaw/plugin-sdk/plugin-entry";
import { asNarrativeError, NarrativeError } from "../errors.ts";
import type { ChatMessage } from "../operations/host.ts";
import type { ChatCommand } from "../operations/operation.ts";
import { findIn, type Outline } from "../operations/outline.ts";
import { outlines } from "../operations/outlines.ts";
import { clip } from "../wording.ts";
import { hasAttachment, takeAttachment } from "./attachments.ts";
import { commandCaller, readerId } from "./callers.ts";
import { parseChatArguments } from "./chat-arguments.ts";
import { helpFor, overview } from "./chat-help.ts";
import { MAIN_COMMAND, toolOperations } from "./manifest.ts";
import { payloadOf } from "./outbound.ts";
import { workspaceOf } from "./places.ts";
import { runOperation } from "./shared.ts";

export type Answer = Omit<ChatMessage, "route"> & { answered?: boolean };

// Telegram sends one 4,000-character part a second; more than a few is a flood.
const MOST_CHARACTERS = 16_000;
const HELP = /^(help|--help|-h|[—–]help)$/;

function firstWord(text: string): [word: string, rest: string] {
  const [, word = "", rest = ""] = /^\s*(\S*)\s*([\s\S]*)$/.exec(text) ?? [];
  return [word.toLowerCase(), rest];
}

function chatOperation(name: string): Outline {
  const operation = toolOperations.find((candidate) => candidate.name === name);
  if (operation) return operation;
  throw new NarrativeError("invalid_input", `There is no "${clip(name, 40)}" in chat.`, "See /narrative help.");
}

export async function runInChat(
  api: OpenClawPluginApi,
  context: PluginCommandContext,
  operation: Outline,
  args: string,
): Promise<Answer> {
  const workspace = workspaceOf(api, context.agentId);
  const caller = commandCaller(api, context, workspace);
  const attachment = takeAttachment(caller.reader);
  const input = parseChatArguments(operation, args);
  const { attachment: field = "path" } = operation;
  if (attachment && field in operation.input.properties) input[field] ??= attachment;
  const { text, files, answered } = await runOperation(api, {
    workspace,
    operation: operation.name,
    input,
    caller,
  });
  return {
    text: text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS).toWellFormed()}…` : text,
    files,
    answered,
  };
}

async function runMain(api: OpenClawPluginApi, context: PluginCommandContext): Promise<Answer> {
  const [word, rest] = firstWord(context.args ?? "");
  const [second] = firstWord(rest);
  const topic = HELP.test(word) ? second : word;
  if (!topic) return { text: overview(toolOperations) };
  if (HELP.test(word) || HELP.test(rest.trim())) return { text: helpFor(chatOperation(topic), `/narrative ${topic}`) };
  return runInChat(api, context, chatOperation(word), rest);
}

async function runOwn(
  api: OpenClawPluginApi,
  context: PluginCommandContext,
  operation: Outline,
  command: ChatCommand,
): Promise<Answer> {
  const args = context.args?.trim() ?? "";
  const help = { text: command.help ?? helpFor(operation, `/${command.name}`) };
  const bare = !args && !hasAttachment(readerId(context.channel, context.senderId));
  if (HELP.test(args) || (bare && operation.input.required?.length)) return help;
  const [word, rest] = firstWord(args);
  const elsewhere = new Map(Object.entries(command.subcommands ?? {})).get(word);
  if (!elsewhere) return runInChat(api, context, operation, args);
  const [name, first] = firstWord(elsewhere);
  return runInChat(api, context, findIn(outlines, name), `${first} ${rest}`);
}

function register(
  api: OpenClawPluginApi,
  { name, description }: ChatCommand,
  answer: (context: PluginCommandContext) => Promise<Answer>,
): void {
  api.registerCommand({
    name,
    description,
    acceptsArgs: true,
    async handler(context) {
      try {
        const reply = await answer(context);
        // Only Telegram's menu lets a command stay silent. Elsewhere the host would add a notice in place of the text.
        return { ...(await payloadOf(api, context.channel, reply)), ...(reply.answered && { suppressReply: true }) };
      } catch (error) {
        // Not thrown on: the host would show only a generic line.
        return payloadOf(api, context.channel, { text: asNarrativeError(error).message });
      }
    },
  });
}

export function registerChatCommands(api: OpenClawPluginApi): void {
  register(api, MAIN_COMMAND, (context) => runMain(api, context));
  for (const operation of outlines) {
    for (const command of operation.commands ?? []) {
      register(api, command, (context) => runOwn(api, context, operation, command));
    }
  }
}
