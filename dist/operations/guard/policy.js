import { NarrativeError } from "../../errors.js";
import { tokensOf, WAIT_A_DAY } from "../../guard/allowance.js";
import { TOOL_PREFIX } from "../../guard/calls.js";
import { GUARD_DEFAULTS, modeOf } from "../../guard/defaults.js";
import { OperatorRules } from "../../guard/operator-rules.js";
import { addToRecord } from "../../guard/record.js";
import { dollars } from "../../model/usage.js";
import { clip, count } from "../../wording.js";
import { readablePath } from "../paths.js";
import { allowanceOf } from "../spending.js";
import { readerOf } from "../view.js";
import { sourcesIn, spoilersIn } from "./spoilers.js";
import { subjectsOf } from "./subjects.js";
/** The limit that is suggested leaves room for repairs, which no estimate foresees. */
const HEADROOM = 1.5;
const NOBODY = "Nobody is here to approve it.";
/** What the operations refuse by themselves, in every mode, is found here beforehand. */
function refusedBy(rule, check) {
    try {
        check();
        return [];
    }
    catch (error) {
        if (!(error instanceof NarrativeError) || error.code !== "forbidden")
            throw error;
        return [{ rule, reason: error.reason, remedy: error.remedy }];
    }
}
/** An operation that has `confirm` destroys something. Whoever typed that in a chat has approved it. */
function lossIn({ operation, input }, { books }, { caller }) {
    if (!("confirm" in operation.input.properties))
        return [];
    if (!caller.owner) {
        const remedy = caller.unattended ? NOBODY : "Ask them to.";
        return [{ rule: "owner", reason: `Only the owner may ${operation.name} a book.`, remedy }];
    }
    if (!input.confirm || caller.door === "chat")
        return [];
    return books.map(({ record: { id, title } }) => ({
        rule: "loss",
        reason: `This would delete ${clip(title, 80)}, which needs the owner's approval.`,
        remedy: `They can type: /narrative ${operation.name} ${id} --confirm`,
        question: `Delete ${clip(title, 80)} (${id}) with its notes and every reader's bookmark? This cannot be undone.`,
    }));
}
/** The estimate, as far as the run's own limits and the configured budget would let it go. */
function costOf(estimate, input, { settings: { budget } }) {
    const lowest = (...amounts) => Math.min(...amounts.filter((amount) => typeof amount === "number"));
    const [tokens, usd] = [tokensOf(estimate), estimate.costUsd];
    const byUsd = usd ? lowest(usd, input.maxUsd, budget?.usd) / usd : 1;
    const share = tokens ? Math.min(byUsd, lowest(tokens, input.maxTokens, budget?.tokens) / tokens) : 0;
    return { tokens: Math.round(tokens * share), usd: usd && usd * share };
}
async function spendIn(request, context) {
    const { operation, input } = request;
    const { caller, settings } = context;
    if (!("estimate" in operation.input.properties) || input.estimate || caller.approved?.includes("spend"))
        return [];
    // An owner who types a limit has approved that much.
    if (caller.owner && caller.door === "chat" && (input.maxTokens ?? input.maxUsd) !== undefined)
        return [];
    const estimate = await request.estimate();
    if (!estimate?.calls)
        return [];
    const { tokens, usd } = costOf(estimate, input, context);
    const cost = `about ${count(tokens, "token")}${usd ? ` (${dollars(usd)})` : ""}`;
    const left = allowanceOf(context)?.left() ?? Infinity;
    if (tokens > left) {
        const reason = `This would use ${cost}, and the reader's daily budget has ${left.toLocaleString("en")} left.`;
        return [{ rule: "daily", reason, remedy: `${WAIT_A_DAY}${left ? ' A lower "maxTokens" does a part now.' : ""}` }];
    }
    const { askAboveTokens = GUARD_DEFAULTS.askAboveTokens, askAboveUsd = Infinity } = settings.guard ?? {};
    if (tokens <= askAboveTokens && (usd ?? 0) <= askAboveUsd)
        return [];
    const reason = `This would use ${cost}, which needs the owner's approval.`;
    if (!caller.owner)
        return [{ rule: "spend", reason, remedy: caller.unattended ? NOBODY : "Ask them to run it." }];
    const limit = Math.ceil((tokens * HEADROOM) / 10_000) * 10_000;
    const command = operation.commands?.[0]?.name ?? `narrative ${operation.name}`;
    const remedy = `To go ahead, the owner gives /${command} with --max-tokens ${limit}; what is done already is kept.`;
    return [{ rule: "spend", reason, remedy, question: `Let "${operation.name}" use ${cost}?` }];
}
/** The policy for narrative calls. The hook and the engine both go by it, so no door differs from another. */
export async function objectionsTo(request, context) {
    const { operation, input } = request;
    const { caller, settings } = context;
    const subjects = subjectsOf(operation, input, context);
    const firm = [
        ...new OperatorRules(settings.guard).objectionsTo({ tool: TOOL_PREFIX + operation.name, params: input }),
        ...refusedBy("owner", () => readerOf(context, input)),
        ...subjects.files.flatMap(({ path }) => refusedBy("files", () => readablePath(caller, path))),
    ];
    if (firm.length)
        return firm;
    // A person who types a command has asked for what it shows.
    const peeking = caller.door === "tool"
        ? [...sourcesIn(input, subjects, context), ...(await spoilersIn(operation, input, subjects, context))]
        : [];
    const found = [...lossIn(request, subjects, context), ...peeking];
    if (found.every(({ question }) => question)) {
        found.push(...(await spendIn(request, context)).map((objection) => about(subjects, objection)));
    }
    return found.filter(({ rule }) => !caller.approved?.some((approval) => approval === rule));
}
function about({ books: [first] }, objection) {
    const { question } = objection;
    return first && question ? { ...objection, question: `${clip(first.record.title, 80)}: ${question}` } : objection;
}
/** Refuses what is objected to and was not approved. Only the hook can ask, so here a question is a refusal too. */
export async function enforce(request, context) {
    const { vault, caller, settings } = context;
    const mode = modeOf(settings.guard);
    // For a tool, the hook has given the warning.
    if (mode === "off" || (mode === "warn" && caller.door === "tool"))
        return;
    const objections = await objectionsTo(request, context);
    const objection = objections.find(({ question }) => !question) ?? objections[0];
    if (!objection)
        return;
    const { rule, reason, remedy } = objection;
    const event = mode === "warn" ? "warn" : "block";
    const tool = `${caller.door === "chat" ? "/narrative " : TOOL_PREFIX}${request.operation.name}`;
    const entry = { tool, reader: caller.member ?? caller.reader, rules: [rule], reason, args: request.input };
    if (vault.has("."))
        addToRecord(vault, { event, ...entry }, context.now());
    if (event === "block")
        throw new NarrativeError(rule === "daily" ? "budget_reached" : "forbidden", reason, remedy);
}
