import { asNarrativeError } from "../errors.js";
import { takeApproval } from "./approvals.js";
import { toolCaller } from "./callers.js";
import { endOf, record } from "./guard-record.js";
import { toolName, toolOperations } from "./manifest.js";
import { send } from "./outbound.js";
import { workspaceOf } from "./places.js";
import { runOperation } from "./shared.js";
const MOST_CHARACTERS = 24_000;
/** The ids of calls on /tools/invoke, for which the host fires no `after_tool_call`. */
const INVOKED = /^(?:http|rpc)-/;
/** An agent speaks for whoever wrote to it, so it is not offered a choice of reader. */
function parametersOf({ input }) {
    const { reader: _reader, ...properties } = input.properties;
    return { ...input, properties };
}
/** By default a model sees a tool's description but not its schema, so the description names the arguments. */
function describe(operation) {
    const { properties, required = [] } = parametersOf(operation);
    const fields = Object.keys(properties).map((field) => (required.includes(field) ? field : `${field}?`));
    return `${operation.description} Arguments: ${fields.join(", ") || "none"}.`;
}
function bounded(text) {
    if (text.length <= MOST_CHARACTERS)
        return text;
    return `${text.slice(0, MOST_CHARACTERS).toWellFormed()}\n[Cut here. Ask for less, with a lower limit or a narrower question.]`;
}
async function answer(api, operation, context, call, signal) {
    try {
        const workspace = context.workspaceDir ?? workspaceOf(api, context.agentId);
        const caller = { ...toolCaller(api, context, workspace), approved: takeApproval(call) };
        // A model sees `details` too, and the whole result is too much for a prompt. A program on HTTP gets it.
        const withResult = context.conversationReadOrigin === "direct-operator" && !caller.route;
        const request = { workspace, operation: operation.name, input: call.params, caller, withResult };
        const { text, files, result } = await runOperation(api, request, signal);
        if (files.length && caller.route)
            await send(api, { route: caller.route, text: "", files });
        return { content: [{ type: "text", text: bounded(text) }], details: result ?? { status: "ok" } };
    }
    catch (thrown) {
        // Not thrown on: over HTTP the host would answer with a bare 500.
        const { code, message } = asNarrativeError(thrown);
        return { content: [{ type: "text", text: message }], details: { status: "error", code, error: message } };
    }
}
function toolFor(api, operation, context) {
    const tool = toolName(operation);
    return {
        name: tool,
        label: `Narrative ${operation.name}`,
        description: describe(operation),
        parameters: parametersOf(operation),
        async execute(id, params, signal) {
            const start = Date.now();
            const result = await answer(api, operation, context, { id, tool, params }, signal);
            const ended = { toolName: tool, params, result, durationMs: Date.now() - start };
            if (INVOKED.test(id))
                record(api, context.agentId, endOf(ended));
            return result;
        },
    };
}
export function registerTools(api) {
    for (const operation of toolOperations) {
        api.registerTool((context) => toolFor(api, operation, context), {
            name: toolName(operation),
        });
    }
}
