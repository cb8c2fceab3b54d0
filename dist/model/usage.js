import { count } from "../wording.js";
const TOKENS_PRICED = 1_000_000;
export function emptyUsage() {
    return { calls: 0, cachedCalls: 0, inputTokens: 0, outputTokens: 0 };
}
export function costOf({ inputTokens, outputTokens }, prices) {
    return prices && (inputTokens * prices.input + outputTokens * prices.output) / TOKENS_PRICED;
}
export function addUsage(a, b) {
    const paid = [a, b].filter((usage) => usage.calls > 0);
    const costKnown = paid.length > 0 && paid.every((usage) => usage.costUsd !== undefined);
    return {
        calls: a.calls + b.calls,
        cachedCalls: a.cachedCalls + b.cachedCalls,
        inputTokens: a.inputTokens + b.inputTokens,
        outputTokens: a.outputTokens + b.outputTokens,
        // Rounded, so that sums of small prices do not print as 0.30000000000000004.
        ...(costKnown && { costUsd: Number(((a.costUsd ?? 0) + (b.costUsd ?? 0)).toFixed(9)) }),
    };
}
export function dollars(amount) {
    if (amount > 0 && amount < 0.0001)
        return "under $0.0001";
    return `$${amount.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: amount < 0.1 ? 4 : 2 })}`;
}
function describe({ calls, cachedCalls, inputTokens, outputTokens, costUsd }) {
    const tokens = `${count(inputTokens, "token")} in and ${outputTokens.toLocaleString("en")} out`;
    const cost = costUsd === undefined ? "" : `, ${dollars(costUsd)}`;
    const paid = calls ? `${count(calls, "model call")}, ${tokens}${cost}` : "no model calls";
    return cachedCalls ? `${paid}; ${count(cachedCalls, "reply", "replies")} from the cache` : paid;
}
/** "Used 3 model calls, 12,400 tokens in and 900 out, $0.05." */
export function renderUsage(usage) {
    return `Used ${describe(usage)}.`;
}
export function renderEstimate(estimate) {
    const hint = estimate.calls && estimate.costUsd === undefined ? " Set the model's prices to see the cost." : "";
    return `Would use ${estimate.calls ? "about " : ""}${describe(estimate)}.${hint}`;
}
