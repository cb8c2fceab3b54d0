import type { Purse } from "../model/model.ts";
import type { Tokens } from "../model/usage.ts";
import type { Vault } from "../vault/vault.ts";
export declare const WAIT_A_DAY = "It starts afresh at midnight UTC; the owner can raise guard.dailyTokens.";
export declare const tokensOf: ({ inputTokens, outputTokens }: Tokens) => number;
/**
 * One reader's tokens for a day, shared by all their runs, jobs and schedules in every thread and process.
 * The day's file holds amounts to be summed, and is only ever added to, so it needs no lock.
 */
export declare class Allowance implements Purse {
    #private;
    constructor(vault: Vault, reader: string, tokens: number, now: () => Date);
    left(): number;
    /** The most that a call can use is set aside before it is made, and what it did not use is given back. */
    spend<T extends Tokens>(most: Tokens, call: () => Promise<T>): Promise<T>;
}
