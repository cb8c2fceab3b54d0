import { messageOf } from "../errors.js";
import { TOOL_PREFIX, unwrap, WRAPPER } from "../guard/calls.js";
import { decide } from "../guard/decision.js";
import { modeOf } from "../guard/defaults.js";
import { HostToolGuard } from "../guard/host-tools.js";
import { OperatorRules } from "../guard/operator-rules.js";
import { APPROVALS } from "../jobs/caller.js";
import { clip } from "../wording.js";
import { keepApproval } from "./approvals.js";
import { hookCaller } from "./callers.js";
import { endOf, record } from "./guard-record.js";
import { toolNames } from "./manifest.js";
import { configOf, settingsOf, vaultIn } from "./places.js";
import { runOperation } from "./shared.js";
/** The host's 15 seconds are too few for the estimate of a long book on a busy machine. */
const PATIENCE_MS = 120_000;
const LONGEST_QUESTION = 500;
const CALLS_REMEMBERED = 200;
function approvalFor({ rules, question = "" }, event, note) {
    const title = rules.includes("loss") ? "Remove a book" : rules.includes("spoilers") ? "Spoilers" : "Model spending";
    return {
        requireApproval: {
            title,
            description: clip(question, LONGEST_QUESTION),
            severity: rules.includes("loss") ? "critical" : "warning",
            allowedDecisions: ["allow-once", "deny"],
            onResolution(resolution) {
                const approved = APPROVALS.filter((approval) => rules.includes(approval));
                const call = { id: event.toolCallId, tool: event.toolName, params: event.params };
                if (resolution === "allow-once")
                    keepApproval(call, approved);
                note({
                    event: resolution === "allow-once" ? "approved" : resolution === "deny" ? "denied" : "unanswered",
                    rules,
                });
            },
        },
    };
}
/** The host's tools are judged here on the gateway's thread, and narrative calls by a worker, which they need anyway. */
class Guard {
    #api;
    #mode;
    #rules;
    #byVault = new Map();
    /** The host does not say who asked when a call ends. */
    #readerOfCall = new Map();
    constructor(api) {
        this.#api = api;
        this.#mode = modeOf(settingsOf(api).guard);
        this.#rules = new OperatorRules(settingsOf(api).guard);
    }
    async before(event, context) {
        // Code Mode's `exec` runs no shell, and each tool that it calls comes here by itself.
        if (this.#mode === "off" || event.toolKind === "code_mode_exec")
            return undefined;
        const call = unwrap({ tool: event.toolName, params: event.params });
        const wrapped = event.toolName === WRAPPER;
        const { objections, reader } = await this.#judge(call, wrapped, context);
        const decision = decide(objections, this.#mode);
        // The hook fires again for the call inside, so all but a block waits for that.
        if (wrapped && decision.verdict !== "block")
            return undefined;
        const note = (entry) => record(this.#api, context.agentId, { ...entry, tool: call.tool, reader, args: call.params });
        if (reader && toolNames.includes(call.tool))
            this.#remember(event.toolCallId, reader);
        if (decision.verdict === "allow")
            return this.#capped(call, note);
        note({ event: decision.verdict, rules: decision.rules, reason: decision.reason });
        if (decision.verdict === "ask")
            return approvalFor(decision, event, note);
        return decision.verdict === "block" ? { block: true, blockReason: decision.reason } : undefined;
    }
    after(call, { agentId }) {
        if (!toolNames.includes(call.toolName))
            return;
        record(this.#api, agentId, { ...endOf(call), reader: this.#readerOfCall.get(call.toolCallId) });
    }
    async #judge(call, wrapped, context) {
        const ours = toolNames.includes(call.tool);
        let objections = [];
        try {
            objections = this.#rules.objectionsTo(call);
            const caller = hookCaller(this.#api, context);
            if (!objections.length && !ours)
                objections = this.#hostTools(caller).objectionsTo(call, caller);
            if (!objections.length && ours && !wrapped)
                objections = await this.#askWorker(call, caller, context);
            return { objections, reader: caller.reader };
        }
        catch (error) {
            this.#api.logger.warn(`narrative: the guard could not judge ${call.tool}: ${messageOf(error)}`);
            const reason = `The guard could not check this call (${clip(messageOf(error), 300)}).`;
            const fault = { rule: "fault", reason, remedy: "Tell the user; do not work around it." };
            return { objections: ours && !objections.length ? [fault] : objections };
        }
    }
    async #askWorker({ tool, params }, caller, { abortSignal }) {
        const operation = tool.slice(TOOL_PREFIX.length);
        const request = { workspace: caller.folder, operation, input: params, caller, judgeOnly: true };
        return (await runOperation(this.#api, request, abortSignal)).result;
    }
    #hostTools({ folder }) {
        const vault = vaultIn(this.#api, folder);
        const guard = this.#byVault.get(vault) ?? new HostToolGuard(vault, toolNames);
        this.#byVault.set(vault, guard);
        return guard;
    }
    #capped(call, note) {
        const timeoutSeconds = this.#rules.loweredTimeout(call, configOf(this.#api).tools?.exec?.timeoutSeconds);
        if (!timeoutSeconds)
            return undefined;
        const enforced = this.#mode === "enforce";
        const reason = `A command may run for ${timeoutSeconds} seconds at most.`;
        // Most commands name no timeout, and would fill the record.
        if (call.params.timeoutSeconds !== undefined)
            note({ event: enforced ? "cap" : "warn", rules: ["timeout"], reason });
        return enforced ? { params: { ...call.params, timeoutSeconds } } : undefined;
    }
    #remember(id, reader) {
        this.#readerOfCall.set(id, reader);
        const [oldest] = this.#readerOfCall.keys();
        if (this.#readerOfCall.size > CALLS_REMEMBERED)
            this.#readerOfCall.delete(oldest);
    }
}
/** Throws if one of the operator's patterns is bad, so that the host reports it when it loads the plugin. */
export function registerGuard(api) {
    const guard = new Guard(api);
    api.on("before_tool_call", (event, context) => guard.before(event, context), { timeoutMs: PATIENCE_MS });
    api.on("after_tool_call", (event, context) => guard.after(event, context));
}
