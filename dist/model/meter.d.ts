import type { Budget, Prices } from "./settings.ts";
import { type Tokens, type Usage } from "./usage.ts";
/** Counts what one run spends, and holds it to its budget even with several calls under way. */
export declare class Meter {
    #private;
    constructor(budget: Budget, prices: Prices | undefined);
    usage(): Usage;
    countCached(): void;
    /** Makes the call once the budget has room for `most`, the most that it can use. */
    spend<T extends Tokens & {
        costUsd?: number;
    }>(most: Tokens, call: () => Promise<T>): Promise<T>;
}
