import { asNarrativeError, NarrativeError } from "../errors.js";
import { findIn } from "../operations/outline.js";
import { outlines } from "../operations/outlines.js";
import { clip } from "../wording.js";
import { hasAttachment, takeAttachment } from "./attachments.js";
import { commandCaller, readerId } from "./callers.js";
import { parseChatArguments } from "./chat-arguments.js";
import { helpFor, overview } from "./chat-help.js";
import { MAIN_COMMAND, toolOperations } from "./manifest.js";
import { payloadOf } from "./outbound.js";
import { workspaceOf } from "./places.js";
import { runOperation } from "./shared.js";
// Telegram sends one 4,000-character part a second; more than a few is a flood.
const MOST_CHARACTERS = 16_000;
const HELP = /^(help|--help|-h|[—–]help)$/;
function firstWord(text) {
    const [, word = "", rest = ""] = /^\s*(\S*)\s*([\s\S]*)$/.exec(text) ?? [];
    return [word.toLowerCase(), rest];
}
function chatOperation(name) {
    const operation = toolOperations.find((candidate) => candidate.name === name);
    if (operation)
        return operation;
    throw new NarrativeError("invalid_input", `There is no "${clip(name, 40)}" in chat.`, "See /narrative help.");
}
export async function runInChat(api, context, operation, args) {
    const workspace = workspaceOf(api, context.agentId);
    const caller = commandCaller(api, context, workspace);
    const attachment = takeAttachment(caller.reader);
    const input = parseChatArguments(operation, args);
    const { attachment: field = "path" } = operation;
    if (attachment && field in operation.input.properties)
        input[field] ??= attachment;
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
async function runMain(api, context) {
    const [word, rest] = firstWord(context.args ?? "");
    const [second] = firstWord(rest);
    const topic = HELP.test(word) ? second : word;
    if (!topic)
        return { text: overview(toolOperations) };
    if (HELP.test(word) || HELP.test(rest.trim()))
        return { text: helpFor(chatOperation(topic), `/narrative ${topic}`) };
    return runInChat(api, context, chatOperation(word), rest);
}
async function runOwn(api, context, operation, command) {
    const args = context.args?.trim() ?? "";
    const help = { text: command.help ?? helpFor(operation, `/${command.name}`) };
    const bare = !args && !hasAttachment(readerId(context.channel, context.senderId));
    if (HELP.test(args) || (bare && operation.input.required?.length))
        return help;
    const [word, rest] = firstWord(args);
    const elsewhere = new Map(Object.entries(command.subcommands ?? {})).get(word);
    if (!elsewhere)
        return runInChat(api, context, operation, args);
    const [name, first] = firstWord(elsewhere);
    return runInChat(api, context, findIn(outlines, name), `${first} ${rest}`);
}
function register(api, { name, description }, answer) {
    api.registerCommand({
        name,
        description,
        acceptsArgs: true,
        async handler(context) {
            try {
                const reply = await answer(context);
                // Only Telegram's menu lets a command stay silent. Elsewhere the host would add a notice in place of the text.
                return { ...(await payloadOf(api, context.channel, reply)), ...(reply.answered && { suppressReply: true }) };
            }
            catch (error) {
                // Not thrown on: the host would show only a generic line.
                return payloadOf(api, context.channel, { text: asNarrativeError(error).message });
            }
        },
    });
}
export function registerChatCommands(api) {
    register(api, MAIN_COMMAND, (context) => runMain(api, context));
    for (const operation of outlines) {
        for (const command of operation.commands ?? []) {
            register(api, command, (context) => runOwn(api, context, operation, command));
        }
    }
}
