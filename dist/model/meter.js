import { NarrativeError } from "../errors.js";
import { count } from "../wording.js";
import { addUsage, costOf, dollars, emptyUsage } from "./usage.js";
const totalOf = ({ inputTokens, outputTokens }) => inputTokens + outputTokens;
/** Counts what one run spends, and holds it to its budget even with several calls under way. */
export class Meter {
    #budget;
    #prices;
    #underWay = new Map();
    #usage = emptyUsage();
    #stop;
    constructor(budget, prices) {
        this.#budget = budget;
        this.#prices = prices;
    }
    usage() {
        return { ...this.#usage };
    }
    countCached() {
        this.#usage.cachedCalls++;
    }
    /** Makes the call once the budget has room for `most`, the most that it can use. */
    async spend(most, call) {
        // Calls under way usually use less than was set aside for them.
        while (!this.#stop && this.#underWay.size && this.#obstacle(most)) {
            await Promise.race(this.#underWay.keys()).catch(() => { });
        }
        // Once stopped, always stopped: a small later call must not slip past an earlier one.
        this.#stop ??= this.#obstacle(most);
        if (this.#stop)
            throw this.#stop;
        const counted = call()
            .then((result) => {
            const { inputTokens, outputTokens, costUsd = costOf(result, this.#prices) } = result;
            this.#usage = addUsage(this.#usage, { calls: 1, cachedCalls: 0, inputTokens, outputTokens, costUsd });
            return result;
        })
            .finally(() => this.#underWay.delete(counted));
        this.#underWay.set(counted, most);
        return counted;
    }
    #obstacle(next) {
        const { tokens, usd } = this.#budget;
        const coming = [next, ...this.#underWay.values()];
        const used = totalOf(this.#usage);
        if (tokens !== undefined && coming.reduce((sum, call) => sum + totalOf(call), used) > tokens) {
            return reached(count(tokens, "token"), used.toLocaleString("en"));
        }
        if (usd === undefined)
            return undefined;
        const { calls, costUsd } = this.#usage;
        // With no prices, one call goes alone to learn whether the provider reports its cost.
        if (!this.#prices && !calls && !this.#underWay.size)
            return usd ? undefined : reached(dollars(0), dollars(0));
        if (!this.#prices && costUsd === undefined)
            return unpriced();
        const spent = costUsd ?? 0;
        const priceOf = (call) => costOf(call, this.#prices) ?? (totalOf(call) * spent) / used;
        return coming.reduce((sum, call) => sum + priceOf(call), spent) > usd
            ? reached(dollars(usd), dollars(spent))
            : undefined;
    }
}
function reached(budget, used) {
    return new NarrativeError("budget_reached", `The budget of ${budget} has no room for the next model call (${used} used).`, "Run it again with a larger budget; replies so far are kept and cost nothing more.");
}
function unpriced() {
    return new NarrativeError("invalid_input", "A budget in dollars cannot be kept, because this model reports no cost.", "Set model.prices (NARRATIVE_PRICES on the command line), or give the budget in tokens.");
}
