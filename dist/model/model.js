import { cancelled } from "../errors.js";
import { clip } from "../wording.js";
import { cacheFile, readCache } from "./cache.js";
import { PieceTooLarge, refused, UnusableReply } from "./failures.js";
import { Meter } from "./meter.js";
import { accepted, brieferThan, inputTokensOf, repairOf, requestFor } from "./question.js";
import { readReply, readValue } from "./reply.js";
import { estimateTokens } from "./tokens.js";
import { addUsage, costOf, emptyUsage } from "./usage.js";
const MOST_DIVISIONS = 4;
const THINKING_TOKENS = 16_000;
/** The model as one run of an operation sees it, with that run's usage, budget and signal. */
export class Model {
    /** Such as `openai/some-model`. */
    name;
    /** How many calls can be under way at once. Further ones queue, so asking many at a time is safe. */
    concurrency;
    #connection;
    #vault;
    #meter;
    #purse;
    #signals;
    #closing = new AbortController();
    #asking = new Set();
    constructor(connection, { vault, signal = new AbortController().signal, budget = {}, purse }) {
        this.name = connection.name;
        this.concurrency = connection.concurrency;
        this.#connection = connection;
        this.#vault = vault;
        this.#meter = new Meter(budget, connection.prices);
        this.#purse = purse;
        this.#signals = { abort: signal, stop: AbortSignal.any([signal, this.#closing.signal]) };
    }
    /** The validated reply. One that is malformed, turned down or cut off gets one more try. */
    ask(question) {
        return this.#ask(question, false);
    }
    /**
     * Asks about a piece, and about its parts instead wherever the request or the reply is too long.
     * Parts come in order, and each question is made only after the reply before it has been taken.
     */
    async *askInPieces(whole, { question, divide }) {
        const waiting = [{ piece: whole, divisions: 0 }];
        for (let next = waiting.shift(); next; next = waiting.shift()) {
            const { piece, divisions } = next;
            const parts = divisions < MOST_DIVISIONS ? divide(piece) : [];
            try {
                yield { piece, reply: await this.#ask(question(piece), parts.length > 1) };
            }
            catch (error) {
                if (!(error instanceof PieceTooLarge) || parts.length < 2)
                    throw error;
                waiting.unshift(...parts.map((part) => ({ piece: part, divisions: divisions + 1 })));
            }
        }
    }
    /** The reply if it is already paid for. Lets an estimate follow questions that depend on earlier replies. */
    cached(question) {
        return usable(question, readCache(this.#vault, cacheFile(this.name, requestFor(question), question.book)));
    }
    /** What asking these would cost, with no call made. Repairs and thinking are not foreseen. */
    estimate(questions) {
        let total = emptyUsage();
        for (const question of questions) {
            const { maxOutputTokens, expectedOutputTokens: outputTokens = Math.ceil(maxOutputTokens / 2) } = question;
            const tokens = { inputTokens: inputTokensOf(requestFor(question)), outputTokens };
            const call = { calls: 1, cachedCalls: 0, ...tokens, costUsd: costOf(tokens, this.#connection.prices) };
            total = addUsage(total, this.cached(question) === undefined ? call : { ...emptyUsage(), cachedCalls: 1 });
        }
        return total;
    }
    usage() {
        return this.#meter.usage();
    }
    /** Ends the run: queued questions are dropped, and calls under way are awaited so that their replies are kept. */
    async close() {
        this.#closing.abort();
        await Promise.allSettled(this.#asking);
    }
    async #ask(question, divisible) {
        if (this.#signals.stop.aborted)
            throw cancelled();
        const request = requestFor(question);
        const file = cacheFile(this.name, request, question.book);
        const keep = (outcome) => {
            this.#vault.writeJson(file, { model: this.name, purpose: request.purpose, ...outcome });
        };
        const asking = this.#connection.inTurn(this.#vault.path(file), this.#signals.stop, async () => {
            const record = readCache(this.#vault, file);
            const known = usable(question, record);
            if (known !== undefined) {
                this.#meter.countCached();
                return known;
            }
            const cutOffBefore = (record?.cutOffAt ?? 0) >= request.maxOutputTokens;
            const first = cutOffBefore ? undefined : await this.#complete(request);
            if (first?.ending === "cut_off")
                keep({ cutOffAt: request.maxOutputTokens });
            const whole = first?.ending === "cut_off" ? undefined : first;
            if (!whole && divisible)
                throw this.#cutOff(request);
            const reply = await this.#settle(question, request, whole);
            keep({ reply });
            return reply;
        });
        this.#asking.add(asking);
        return asking.finally(() => this.#asking.delete(asking));
    }
    /** Takes the first reply if it will do, and otherwise tries once more. A cut-off one is not passed in. */
    async #settle(question, request, first) {
        const read = ({ text, ending }) => {
            if (ending === "refused")
                throw refused(this.name, text);
            if (ending === "cut_off")
                throw this.#cutOff(request);
            const reading = readReply(question.schema, text);
            if ("problem" in reading && reading.declined)
                throw refused(this.name, text);
            return accepted(question, reading);
        };
        const reading = first && read(first);
        if (reading && "value" in reading)
            return reading.value;
        const again = reading ? repairOf(request, first.text, reading.problem) : brieferThan(request);
        const second = read(await this.#complete(again));
        if ("value" in second)
            return second.value;
        throw new UnusableReply(`${this.name} gave no usable reply for ${request.purpose} in two tries (${clip(second.problem, 200)}).`);
    }
    /** A reasoning model's thinking counts against its output limit, and can leave no room for the reply. */
    async #complete(request) {
        const { completion, thinkingTokens } = await this.#connection.inPlace(this.#signals.stop, async () => {
            const { thinkingTokens } = this.#connection;
            const maxOutputTokens = request.maxOutputTokens + thinkingTokens;
            const completion = await this.#pay({ ...request, maxOutputTokens });
            if (spentOnThinking(completion))
                this.#connection.thinkingTokens = THINKING_TOKENS;
            return { completion, thinkingTokens };
        });
        return !thinkingTokens && spentOnThinking(completion) ? this.#complete(request) : completion;
    }
    #pay(request) {
        const most = { inputTokens: inputTokensOf(request), outputTokens: request.maxOutputTokens };
        const call = async () => {
            const completion = await this.#connection.complete(request, this.#signals);
            const { inputTokens = most.inputTokens, outputTokens = estimateTokens(completion.text) } = completion;
            return { ...completion, inputTokens, outputTokens };
        };
        return this.#meter.spend(most, () => this.#purse?.spend(most, call) ?? call());
    }
    #cutOff({ purpose }) {
        return new PieceTooLarge(`The reply of ${this.name} for ${purpose} was cut off.`);
    }
}
function spentOnThinking({ ending, text, outputTokens }) {
    return ending === "cut_off" && estimateTokens(text) <= outputTokens / 2;
}
/** A cached reply is checked like a new one: its file may have been edited, or `accept` may have grown stricter. */
function usable(question, record) {
    if (record?.reply === undefined)
        return undefined;
    const reading = accepted(question, readValue(question.schema, record.reply));
    return "value" in reading ? reading.value : undefined;
}
