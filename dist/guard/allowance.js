import { appendFileSync, rmSync } from "node:fs";
import { NarrativeError } from "../errors.js";
import { readerFileName } from "../vault/bookmarks.js";
import { count } from "../wording.js";
import { GUARD_FOLDER } from "./layout.js";
const FOLDER = `${GUARD_FOLDER}/spent`;
export const WAIT_A_DAY = "It starts afresh at midnight UTC; the owner can raise guard.dailyTokens.";
export const tokensOf = ({ inputTokens, outputTokens }) => inputTokens + outputTokens;
/**
 * One reader's tokens for a day, shared by all their runs, jobs and schedules in every thread and process.
 * The day's file holds amounts to be summed, and is only ever added to, so it needs no lock.
 */
export class Allowance {
    #vault;
    #reader;
    #tokens;
    #now;
    constructor(vault, reader, tokens, now) {
        this.#vault = vault;
        this.#reader = reader;
        this.#tokens = tokens;
        this.#now = now;
    }
    left() {
        return Math.max(0, this.#tokens - this.#spent(this.#today()));
    }
    /** The most that a call can use is set aside before it is made, and what it did not use is given back. */
    async spend(most, call) {
        const day = this.#today();
        for (const earlier of this.#vault.list(FOLDER))
            if (earlier < day)
                this.#forget(earlier);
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
        }
        finally {
            this.#add(day, used - tokensOf(most));
        }
    }
    #forget(day) {
        // Two threads may do this at once.
        rmSync(this.#vault.path(`${FOLDER}/${day}`), { recursive: true, force: true });
    }
    #today() {
        return this.#now().toISOString().slice(0, 10);
    }
    #file(day) {
        return `${FOLDER}/${day}/${readerFileName(this.#reader)}.txt`;
    }
    #spent(day) {
        const amounts = this.#vault.readText(this.#file(day))?.match(/^-?\d+$/gm) ?? [];
        return amounts.reduce((sum, amount) => sum + Number(amount), 0);
    }
    #add(day, tokens) {
        this.#vault.ensureFolder(`${FOLDER}/${day}`);
        appendFileSync(this.#vault.path(this.#file(day)), `${Math.round(tokens)}\n`);
    }
}
