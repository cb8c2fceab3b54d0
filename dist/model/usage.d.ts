import type { Prices } from "./settings.ts";
export interface Tokens {
    inputTokens: number;
    outputTokens: number;
}
/** What a run paid for. Replies from the cache add to `cachedCalls` and to nothing else. */
export interface Usage extends Tokens {
    calls: number;
    cachedCalls: number;
    /** Left out unless the cost of every call is known. */
    costUsd?: number;
}
/** What a run is expected to pay for. */
export type Estimate = Usage;
export declare function emptyUsage(): Usage;
export declare function costOf({ inputTokens, outputTokens }: Tokens, prices: Prices | undefined): number | undefined;
export declare function addUsage(a: Usage, b: Usage): Usage;
export declare function dollars(amount: number): string;
/** "Used 3 model calls, 12,400 tokens in and 900 out, $0.05." */
export declare function renderUsage(usage: Usage): string;
export declare function renderEstimate(estimate: Estimate): string;
