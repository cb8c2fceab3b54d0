import { appendFileSync, rmSync } from "node:fs";
import { NarrativeError } from "../errors.ts";
import type { Purse } from "../model/model.ts";
import type { Tokens } from "../model/usage.ts";
import { readerFileName } from "../vault/bookmarks.ts";
import type { Vault } from "../vault/vault.ts";
import { count } from "../wording.ts";
import { GUARD_FOLDER } from "./layout.ts";

const FOLDER = `${GUARD_FOLDER}/spent`;
export const WAIT_A_DAY = "It starts afresh at midnight UTC; the owner can raise guard.dailyTokens.";

export const tokensOf = ({ inputTokens, outputTokens }: Tokens): number => inputTokens + outputTokens;

/**
 * One reader's tokens for a day, shared by all their runs, jobs and schedules in every thread and process.
 * The day's file holds amounts to be summed, and is only ever added to, so it needs no lock.
 */
export class Allowance implements Purse {
  readonly #vault: Vault;
  readonly #reader: string;
  readonly #tokens: number;
  readonly #now: () => Date;

  constructor(vault: Vault, reader: string, tokens: number, now: () => Date) {
    this.#vault = vault;
    this.#reader = reader;
    this.#tokens = tokens;
    this.#now = now;
  }

  left(): number {
    return Math.max(0, this.#tokens - this.#spent(this.#today()));
  }

  /** The most that a call can use is set aside before it is made, and what it did not use is given back. */
  async spend<T extends Tokens>(most: Tokens, call: () => Promise<T>): Promise<T> {
    const day = this.#today();
    for (const earlier of this.#vault.list(FOLDER)) if (earlier < day) this.#forget(earlier);
    this.#add(day, tokensOf(most));
    let used = 0;
    try {
      if (this.#spent(day) > this.#tokens) {
        const reason = `The daily budget of ${count(this.#tokens, "token")} has no room for the next model call.`;
        throw new NarrativeError("budget_reached", reason, WAIT_A_DAY);
      }
      const result = await call();
      used = tokensOf(result);
      return result;
    } finally {
      this.#add(day, used - tokensOf(most));
    }
  }

  #forget(day: string): void {
    // Two threads may do this at once.
    rmSync(this.#vault.path(`${FOLDER}/${day}`), { recursive: true, force: true });
  }

  #today(): string {
    return this.#now().toISOString().slice(0, 10);
  }

  #file(day: string): string {
    return `${FOLDER}/${day}/${readerFileName(this.#reader)}.txt`;
  }

  #spent(day: string): number {
    const amounts = this.#vault.readText(this.#file(day))?.match(/^-?\d+$/gm) ?? [];
    return amounts.reduce((sum: number, amount) => sum + Number(amount), 0);
  }

  #add(day: string, tokens: number): void {
    this.#vault.ensureFolder(`${FOLDER}/${day}`);
    appendFileSync(this.#vault.path(this.#file(day)), `${Math.round(tokens)}\n`);
  }
}
