import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { cancelled } from "../errors.js";
import { explain } from "./failures.js";
import { ProviderFailure, } from "./provider.js";
import { MODEL_DEFAULTS } from "./settings.js";
const FIRST_BACKOFF_MS = 1000;
const LONGEST_WAIT_MS = 120_000;
// Rate limits are mostly counted by the minute, so the waits must add up to one.
const RATE_LIMIT_PATIENCE = 4;
// A timeout may be charged for and a wrong address stays wrong, so they get one more try only.
const MOST_RETRIES = {
    rate_limit: Infinity,
    server: Infinity,
    host: Infinity,
    timeout: 1,
    unreachable: 1,
};
/** Rejects as soon as the signal fires, whether or not the work heeds it. */
function unlessAborted(work, signal) {
    return new Promise((resolve, reject) => {
        const abort = () => reject(cancelled());
        if (signal.aborted)
            abort();
        signal.addEventListener("abort", abort, { once: true });
        work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
    });
}
/** What all runs share: a provider, the limit on calls at once, and what has been learnt of the model. */
export class Connection {
    name;
    prices;
    /** Output tokens added to every call, once the model has been seen to spend its allowance on thinking. */
    thinkingTokens = 0;
    #provider;
    #limit;
    #timeoutSeconds;
    #retries;
    #backoffMs;
    #turns = new Map();
    #pausedUntil = 0;
    #hasAnswered = false;
    constructor(provider, options = {}) {
        this.name = provider.name;
        this.prices = options.prices;
        this.#provider = provider;
        this.#limit = pLimit(options.concurrency ?? MODEL_DEFAULTS.concurrency);
        this.#timeoutSeconds = options.timeoutSeconds ?? MODEL_DEFAULTS.timeoutSeconds;
        this.#retries = options.retries ?? MODEL_DEFAULTS.retries;
        this.#backoffMs = options.backoffMs ?? FIRST_BACKOFF_MS;
    }
    get concurrency() {
        return this.#limit.concurrency;
    }
    /** Work under one key takes turns, so that the second asker finds the first one's reply in the cache. */
    async inTurn(key, stop, work) {
        for (let turn = this.#turns.get(key); turn; turn = this.#turns.get(key))
            await unlessAborted(turn, own(stop));
        const result = work().finally(() => this.#turns.delete(key));
        this.#turns.set(key, Promise.allSettled([result]));
        return result;
    }
    /** Waits for one of the limited places, or leaves the queue when stopped. */
    async inPlace(stop, work) {
        const granted = Promise.withResolvers();
        const released = Promise.withResolvers();
        void this.#limit(() => {
            granted.resolve();
            return released.promise;
        });
        try {
            await unlessAborted(granted.promise, own(stop));
            return await work();
        }
        finally {
            released.resolve();
        }
    }
    async complete(request, { abort, stop }) {
        let notBefore = 0;
        for (let attempt = 0;; attempt++) {
            await this.#waitUntil(notBefore, stop);
            try {
                const completion = await this.#try(request, abort, attempt);
                this.#hasAnswered = true;
                return completion;
            }
            catch (error) {
                if (!(error instanceof ProviderFailure))
                    throw error;
                notBefore = performance.now() + this.#waitAfter(error, attempt);
                // A rate limit is the account's, so the other calls wait as well.
                if (error.kind === "rate_limit")
                    this.#pausedUntil = Math.max(this.#pausedUntil, notBefore);
            }
        }
    }
    async #waitUntil(time, stop) {
        const left = () => Math.max(time, this.#pausedUntil) - performance.now();
        while (!stop.aborted && left() > 0)
            await sleep(left(), undefined, { signal: own(stop) }).catch(() => { });
        if (stop.aborted)
            throw cancelled();
    }
    /** Throws when there is to be no further try. */
    #waitAfter(failure, attempt) {
        const { kind, message, retryAfterMs } = failure;
        if (attempt >= Math.min(this.#retries, MOST_RETRIES[kind] ?? 0))
            throw explain(failure, this.#provider);
        if (retryAfterMs === undefined) {
            // The host hides statuses. If its model has answered before, a rate limit is the likeliest cause.
            const limited = kind === "rate_limit" || (kind === "host" && this.#hasAnswered);
            const backoff = this.#backoffMs * 2 ** attempt * (limited ? RATE_LIMIT_PATIENCE : 1);
            return Math.min(LONGEST_WAIT_MS, backoff * (1 + Math.random() / 4));
        }
        if (retryAfterMs <= LONGEST_WAIT_MS)
            return retryAfterMs;
        const detail = `it asks for a wait of ${Math.ceil(retryAfterMs / 60_000)} minutes: ${message}`;
        throw explain(new ProviderFailure(kind, detail), this.#provider);
    }
    async #try(request, abort, attempt) {
        const deadline = new AbortController();
        const timer = setTimeout(() => deadline.abort(), this.#timeoutSeconds * 1000);
        const signal = AbortSignal.any([abort, deadline.signal]);
        try {
            return await unlessAborted(this.#provider.complete(request, signal, attempt), signal);
        }
        catch (error) {
            if (abort.aborted)
                throw cancelled();
            throw deadline.signal.aborted ? new ProviderFailure("timeout", `${this.#timeoutSeconds} s`) : error;
        }
        finally {
            clearTimeout(timer);
        }
    }
}
/** A signal for one waiter: Node warns of a leak when many listen to the same one. */
function own(signal) {
    return AbortSignal.any([signal]);
}
