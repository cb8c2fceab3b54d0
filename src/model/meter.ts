import { NarrativeError } from "../errors.ts";
import { count } from "../wording.ts";
import type { Budget, Prices } from "./settings.ts";
import { addUsage, costOf, dollars, emptyUsage, type Tokens, type Usage } from "./usage.ts";

const totalOf = ({ inputTokens, outputTokens }: Tokens): number => inputTokens + outputTokens;

/** Counts what one run spends, and holds it to its budget even with several calls under way. */
export class Meter {
  readonly #budget: Budget;
  readonly #prices: Prices | undefined;
  readonly #underWay = new Map<Promise<unknown>, Tokens>();
  #usage = emptyUsage();
  #stop: NarrativeError | undefined;

  constructor(budget: Budget, prices: Prices | undefined) {
    this.#budget = budget;
    this.#prices = prices;
  }

  usage(): Usage {
    return { ...this.#usage };
  }

  countCached(): void {
    this.#usage.cachedCalls++;
  }

  /** Makes the call once the budget has room for `most`, the most that it can use. */
  async spend<T extends Tokens & { costUsd?: number }>(most: Tokens, call: () => Promise<T>): Promise<T> {
    // Calls under way usually use less than was set aside for them.
    while (!this.#stop && this.#underWay.size && this.#obstacle(most)) {
      await Promise.race(this.#underWay.keys()).catch(() => {});
    }
    // Once stopped, always stopped: a small later call must not slip past an earlier one.
    this.#stop ??= this.#obstacle(most);
    if (this.#stop) throw this.#stop;
    const counted: Promise<T> = call()
      .then((result) => {
        const { inputTokens, outputTokens, costUsd = costOf(result, this.#prices) } = result;
        this.#usage = addUsage(this.#usage, { calls: 1, cachedCalls: 0, inputTokens, outputTokens, costUsd });
        return result;
      })
      .finally(() => this.#underWay.delete(counted));
    this.#underWay.set(counted, most);
    return counted;
  }

  #obstacle(next: Tokens): NarrativeError | undefined {
    const { tokens, usd } = this.#budget;
    const coming = [next, ...this.#underWay.values()];
    const used = totalOf(this.#usage);
    if (tokens !== undefined && coming.reduce((sum, call) => sum + totalOf(call), used) > tokens) {
      return reached(count(tokens, "token"), used.toLocaleString("en"));
    }
    if (usd === undefined) return undefined;
    const { calls, costUsd } = this.#usage;
    // With no prices, one call goes alone to learn whether the provider reports its cost.
    if (!this.#prices && !calls && !this.#underWay.size) return usd ? undefined : reached(dollars(0), dollars(0));
    if (!this.#prices && costUsd === undefined) return unpriced();
    const spent = costUsd ?? 0;
    const priceOf = (call: Tokens): number => costOf(call, this.#prices) ?? (totalOf(call) * spent) / used;
    return coming.reduce((sum, call) => sum + priceOf(call), spent) > usd
      ? reached(dollars(usd), dollars(spent))
      : undefined;
  }
}

function reached(budget: string, used: string): NarrativeError {
  return new NarrativeError(
    "budget_reached",
    `The budget of ${budget} has no room for the next model call (${used} used).`,
    "Run it again with a larger budget; replies so far are kept and cost nothing more.",
  );
}

function unpriced(): NarrativeError {
  return new NarrativeError(
    "invalid_input",
    "A budget in dollars cannot be kept, because this model reports no cost.",
    "Set model.prices (NARRATIVE_PRICES on the command line), or give the budget in tokens.",
  );
}
