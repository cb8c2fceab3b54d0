import { once } from "node:events";
import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import pLimit from "p-limit";
import { cancelled, messageOf, NarrativeError } from "../../errors.js";
const ENTRY = new URL(`./encoder-worker${extname(import.meta.url)}`, import.meta.url);
/** The runtime's memory grows with a batch and never shrinks. */
const BATCH = 16;
const IDLE_MS = 60_000;
/**
 * The Universal Sentence Encoder. Its runtime installs handlers for uncaught errors, so it gets a thread of its own,
 * which starts on first use, never keeps the process alive, and ends when it has been idle for a minute.
 */
export class Encoder {
    #inTurn = pLimit(1);
    #closing = new AbortController();
    #worker;
    #idle;
    async embed(texts) {
        const vectors = [];
        for (let from = 0; from < texts.length; from += BATCH) {
            vectors.push(...(await this.#inTurn(() => this.#ask(texts.slice(from, from + BATCH)))));
        }
        return vectors;
    }
    async close() {
        this.#closing.abort();
        await this.#stop();
    }
    async #stop() {
        clearTimeout(this.#idle);
        const worker = this.#worker;
        this.#worker = undefined;
        await worker?.terminate();
    }
    async #ask(texts) {
        const { signal } = this.#closing;
        if (signal.aborted)
            throw cancelled();
        clearTimeout(this.#idle);
        // The host's own flags and loaders are not for us.
        this.#worker ??= new Worker(ENTRY, { execArgv: [] });
        const worker = this.#worker;
        try {
            worker.ref();
            worker.postMessage(texts);
            const [vectors] = await once(worker, "message", { signal });
            worker.unref();
            this.#idle = setTimeout(() => void this.#stop(), IDLE_MS).unref();
            return vectors;
        }
        catch (cause) {
            await this.#stop();
            if (signal.aborted)
                throw cancelled();
            const reason = `The sentence encoder failed (${messageOf(cause)}).`;
            throw new NarrativeError("internal", reason, "Try again; if it fails again, reinstall the plugin.", { cause });
        }
    }
}
export const openEncoder = async () => new Encoder();
