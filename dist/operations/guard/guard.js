import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { Type } from "@sinclair/typebox";
import { NarrativeError } from "../../errors.js";
import { isRecord, TOOL_PREFIX, unwrap } from "../../guard/calls.js";
import { decide } from "../../guard/decision.js";
import { modeOf } from "../../guard/defaults.js";
import { OperatorRules } from "../../guard/operator-rules.js";
import { reachOf } from "../../guard/reach.js";
import { readRecord } from "../../guard/record.js";
import { listOf } from "../../wording.js";
import { inputOf, readerField } from "../fields.js";
import { defineOperation } from "../operation.js";
import { absolutePath } from "../paths.js";
const ENTRIES_SHOWN = 30;
const input = inputOf({
    action: Type.Optional(Type.Union([Type.Literal("record"), Type.Literal("explain")], { description: "What to do. Default: record" })),
    tool: Type.Optional(Type.String({ minLength: 1, description: "The tool to explain, or the only one to list" })),
    args: Type.Optional(Type.Union([Type.String(), Type.Object({}, { additionalProperties: true })], {
        description: "The call's arguments, as a JSON object",
    })),
    as: Type.Optional(Type.Union([Type.Literal("owner"), Type.Literal("guest"), Type.Literal("cron")], {
        description: "For whom the agent makes the call. Default: owner",
    })),
    workspace: Type.Optional(Type.String({ minLength: 1, description: "The agent's workspace. Default: the folder that holds the vault" })),
    limit: Type.Optional(Type.Integer({ minimum: 1, description: `The most entries to list. Default: ${ENTRIES_SHOWN}` })),
    reader: readerField,
});
function paramsOf({ args = {} }) {
    const refusal = new NarrativeError("invalid_input", '"args" is not a JSON object.', `Give one, as in '{"path": "emma.txt"}'.`);
    try {
        const params = typeof args === "string" ? JSON.parse(args) : args;
        if (isRecord(params))
            return params;
    }
    catch (cause) {
        refusal.cause = cause;
    }
    throw refusal;
}
function callerOf({ as = "owner", reader = "local", workspace }, { vault, caller, settings }) {
    const folder = workspace ? absolutePath(caller.folder, workspace) : dirname(vault.root);
    const stateFolder = process.env.OPENCLAW_STATE_DIR || join(homedir(), ".openclaw");
    const site = { workspace: folder, stateFolder, libraryFolders: settings.libraryFolders };
    const reach = reachOf(site, as === "guest" ? [] : undefined);
    return { door: "tool", reader, owner: as === "owner", unattended: as === "cron", folder, ...reach };
}
async function explain(given, context) {
    if (!given.tool)
        throw new NarrativeError("invalid_input", 'explain needs "tool".', "Name one, such as read or exec.");
    const [{ toolNames }, { HostToolGuard }] = await Promise.all([
        import("../catalogue.js"),
        import("../../guard/host-tools.js"),
    ]);
    const call = unwrap({ tool: given.tool, params: paramsOf(given) });
    const caller = callerOf(given, context);
    const { guard } = context.settings;
    const rules = new OperatorRules(guard);
    const objections = call.tool.startsWith(TOOL_PREFIX)
        ? await context.judge(call.tool.slice(TOOL_PREFIX.length), call.params, caller)
        : [...rules.objectionsTo(call), ...new HostToolGuard(context.vault.root, toolNames).objectionsTo(call, caller)];
    const mode = modeOf(guard);
    const decision = decide(objections, mode);
    const timeoutSeconds = mode === "enforce" && decision.verdict === "allow" ? rules.loweredTimeout(call) : undefined;
    return { tool: call.tool, mode, rules: [], ...decision, ...(timeoutSeconds && { timeoutSeconds }) };
}
function renderExplanation({ mode, verdict, rules, reason, question, timeoutSeconds }) {
    const by = `(${listOf(rules)})`;
    if (verdict === "block")
        return `Blocked ${by}. The model is told: ${reason}`;
    if (verdict === "ask")
        return `Held for approval ${by}. The owner is asked: ${question}`;
    if (verdict === "warn")
        return `Allowed, with a warning in the record ${by}: ${reason}`;
    if (mode === "off")
        return "Allowed, since the guard is off.";
    return timeoutSeconds ? `Allowed, with a timeout of at most ${timeoutSeconds} seconds.` : "Allowed.";
}
function renderEntry({ at, event, tool, reader, rules, reason, args, ms }) {
    const facts = [
        tool,
        args !== undefined && JSON.stringify(args),
        reader && `for ${reader}`,
        ms !== undefined && `in ${ms} ms`,
    ];
    const heading = `${at.slice(0, 19)}Z  ${event.padEnd(10)} ${facts.filter(Boolean).join(" ")}`;
    const text = reason ? `${heading}\n    ${rules ? `${rules.join(", ")}: ` : ""}${reason}` : heading;
    // The agent chose these words, and must not steer the terminal with them.
    return text.replace(/[^\P{Cc}\n]/gu, " ");
}
const guard = defineOperation({
    name: "guard",
    description: "List the guard's decisions and the agent's narrative tool calls, or explain what would happen to a call. Explaining does not make the call.",
    input,
    positional: ["action", "tool", "args"],
    examples: [
        "guard",
        "guard record exec --limit 100",
        `guard explain read '{"path": "emma.txt"}' --reader telegram:1001`,
        `guard explain narrative_remove '{"book": "emma", "confirm": true}' --as cron`,
    ],
    async run(given, context) {
        if (given.action === "explain")
            return { explanation: await explain(given, context) };
        const entries = readRecord(context.vault).filter(({ tool, reader }) => (given.tool ?? tool) === tool && (given.reader ?? reader) === reader);
        return { entries: entries.slice(-(given.limit ?? ENTRIES_SHOWN)) };
    },
    render: ({ entries = [], explanation }) => explanation ? renderExplanation(explanation) : entries.map(renderEntry).join("\n") || "Nothing is on record.",
});
export const guardOperations = [guard];
