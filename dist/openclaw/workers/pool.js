import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import { answerCall, callAcross } from "./calls.js";
const MOST_WORKERS = 4;
const IDLE_MS = 120_000;
// A runaway task then ends its worker, not the gateway.
const HEAP_LIMIT_MB = 2048;
const ENTRY = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);
/** Threads that run operations, so that the gateway's own never does. They start on demand and end when idle. */
export class WorkerPool {
    #members = new Set();
    #host;
    #onCrash;
    constructor(host, onCrash) {
        this.#host = host;
        this.#onCrash = onCrash;
    }
    async perform(task, signal) {
        const member = this.#freest();
        clearTimeout(member.retirement);
        member.tasks++;
        try {
            return await callAcross(member.worker, task, signal);
        }
        finally {
            if (--member.tasks === 0)
                member.retirement = setTimeout(() => void this.#retire(member), IDLE_MS).unref();
        }
    }
    async close() {
        await Promise.all([...this.#members].map((member) => this.#retire(member)));
    }
    #freest() {
        const [freest] = [...this.#members].sort((a, b) => a.tasks - b.tasks);
        return freest && (freest.tasks === 0 || this.#members.size >= MOST_WORKERS) ? freest : this.#start();
    }
    #start() {
        // The gateway's own flags and loaders are not for us.
        const worker = new Worker(ENTRY, { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB } });
        const member = { worker, tasks: 0 };
        worker.on("message", (call) => {
            void answerCall(call, ({ method, argument }, signal) => this.#host[method](argument, signal));
        });
        worker.on("error", this.#onCrash);
        worker.once("exit", () => this.#members.delete(member));
        worker.unref();
        this.#members.add(member);
        return member;
    }
    async #retire(member) {
        clearTimeout(member.retirement);
        this.#members.delete(member);
        await member.worker.terminate();
    }
}
