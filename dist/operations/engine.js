import { asNarrativeError, cancelled, NarrativeError } from "../errors.js";
import { OperatorRules } from "../guard/operator-rules.js";
import { keptFromVault } from "../guard/reach.js";
import { isLocal } from "../jobs/caller.js";
import { endNotice } from "../jobs/notice.js";
import { asReader } from "../pacing/chats.js";
import { Vault } from "../vault/vault.js";
import { findOperation } from "./catalogue.js";
import { modelForRun } from "./spending.js";
import { summarizeJob } from "./upkeep/jobs.js";
import { validate } from "./validate.js";
const FAULTS = ["internal", "vault_failed", "cancelled"];
/** Runs operations against one vault. Every door goes through it. */
export class Engine {
    #services;
    #background;
    #resources = new Map();
    constructor({ vault, settings, host, background = false, now = () => new Date() }) {
        // A bad pattern is refused now, and not at the first call.
        new OperatorRules(settings.guard);
        this.#services = { vault: new Vault(vault), settings, host, now };
        this.#background = background;
    }
    async run(name, given, asking, options = {}) {
        const { signal = new AbortController().signal, onProgress: progress = () => { } } = options;
        try {
            const operation = findOperation(name);
            const caller = asReader(this.#services.vault, asking);
            const input = validate(operation.input, given, name);
            return await this.#inContext({ input, caller }, { signal, progress }, async (context) => {
                await this.#enforce(operation, input, context);
                const title = input.estimate ? undefined : await operation.job?.(input, context);
                if (title === undefined)
                    return perform(operation, input, context);
                return this.#runAsJob({ title, operation: name, input, caller }, context);
            });
        }
        catch (error) {
            throw asNarrativeError(error);
        }
    }
    /** What the guard has against a request, which is not carried out. */
    async judge(name, given, asking, signal = new AbortController().signal) {
        const operation = findOperation(name);
        const caller = asReader(this.#services.vault, asking);
        const { objectionsTo } = await import("./guard/policy.js");
        try {
            const input = validate(operation.input, given, name);
            return await this.#inContext({ input, caller }, { signal, progress: () => { } }, (context) => objectionsTo(this.#requestOf(operation, input, context), context));
        }
        catch (thrown) {
            const error = asNarrativeError(thrown);
            if (FAULTS.includes(error.code))
                throw error;
            // The request itself is wrong, and running it will say how.
            return [];
        }
    }
    /** For the gateway's service: runs a queued or interrupted job, then tells the chat that asked. */
    async takeUpJob(id) {
        const queue = await this.#jobs();
        await queue.run(id, async (job, watch) => reportOf(await this.#performJob(job, watch)));
        await queue.deliver(id, async (job) => {
            const { route } = job.caller;
            if (route)
                await this.#services.host?.send({ route, text: endNotice(job), files: job.report?.files });
        });
    }
    /** For the gateway's service: sends what a schedule owes. It is no operation, so no door can ask for it. */
    async takeTick(tick) {
        const { host, vault } = this.#services;
        if (!host)
            throw new Error("A tick needs a host.");
        const { takeTick } = await import("../pacing/tick.js");
        const caller = { door: "chat", reader: tick.reader, owner: false, folder: vault.root, readable: [] };
        const watch = { signal: new AbortController().signal, progress: () => { } };
        await this.#inContext({ input: {}, caller }, watch, (context) => takeTick({ ...context, host }, tick));
    }
    async close() {
        const opened = await Promise.allSettled(this.#resources.values());
        this.#resources.clear();
        for (const resource of opened)
            if (resource.status === "fulfilled")
                await resource.value.close?.();
    }
    async #enforce(operation, input, context) {
        if (isLocal(context.caller))
            return;
        const { enforce } = await import("./guard/policy.js");
        await enforce(this.#requestOf(operation, input, context), context);
    }
    #requestOf(operation, input, outer) {
        // Nothing of the book is shown, and the one question must cover both spoilers and cost.
        const request = {
            input: { ...input, estimate: true },
            caller: { ...outer.caller, approved: ["spoilers"] },
        };
        const estimate = () => this.#inContext(request, outer, async (context) => {
            if (!(await context.model()))
                return undefined;
            return (await operation.run(request.input, context)).estimate;
        });
        return { operation, input, estimate };
    }
    /** Work that one operation hands to another, such as a reading that is resumed, is judged as that other's. */
    async #handOver(request, watch) {
        const operation = findOperation(request.operation);
        await this.#inContext(request, watch, (context) => this.#enforce(operation, request.input, context));
        return (await this.#startJob(request, watch)).job;
    }
    async #runAsJob(request, watch) {
        const { job, outcome } = await this.#startJob(request, watch);
        if (this.#background)
            return startedOutcome(job);
        if (outcome)
            return outcome;
        throw job.error ? NarrativeError.from(job.error) : cancelled();
    }
    async #startJob(request, outer) {
        const queue = await this.#jobs();
        const queued = await queue.add(request, this.#background);
        if (this.#background)
            return { job: queued };
        let outcome;
        const work = async (job, watch) => {
            outcome = await this.#performJob(job, watch);
            return reportOf(outcome);
        };
        const job = await queue.run(queued.id, work, outer);
        if (job && (outcome || job.status !== "done"))
            return { job, outcome };
        throw new NarrativeError("busy", `Another process has this work, as job ${queued.id}.`, 'Follow it with "jobs".');
    }
    #performJob(job, watch) {
        const operation = findOperation(job.operation);
        const input = validate(operation.input, job.input, job.operation);
        return this.#inContext(job, watch, (context) => perform(operation, input, context));
    }
    async #jobs() {
        const { JobQueue } = await import("../jobs/queue.js");
        return new JobQueue(this.#services.vault, this.#services.now);
    }
    async #inContext({ input, caller }, { signal, progress }, work) {
        let model;
        const context = {
            ...this.#services,
            caller: keptFromVault(caller, this.#services.vault),
            signal,
            progress,
            use: (open) => this.#use(open),
            model: () => (model ??= modelForRun(context, input)),
            jobs: () => this.#jobs(),
            startJob: (request) => this.#handOver(request, context),
            judge: (name, given, asking) => this.judge(name, given, asking, signal),
        };
        try {
            return await work(context);
        }
        finally {
            await (await model?.catch(() => undefined))?.close();
        }
    }
    #use(open) {
        let resource = this.#resources.get(open);
        if (!resource) {
            resource = open(this.#services);
            this.#resources.set(open, resource);
            // A failure is not kept: the next run tries again.
            resource.catch(() => this.#resources.delete(open));
        }
        return resource;
    }
}
async function perform(operation, input, context) {
    const result = await operation.run(input, context);
    return {
        result,
        render: () => operation.render(result, input),
        files: operation.files?.(result) ?? [],
        exitCode: operation.exitCode?.(result, input) ?? 0,
        answered: operation.answered?.(result, input),
    };
}
function reportOf({ render, files }) {
    return { text: render(), files };
}
function startedOutcome(job) {
    const ending = job.caller.route ? "The result will be sent to this chat." : "It runs in the background.";
    const text = `${job.title}: ${job.status === "running" ? "already under way" : "started"}, as job ${job.id}. ${ending} "/narrative jobs" shows how far it is.`;
    return { result: { job: summarizeJob(job) }, render: () => text, files: [], exitCode: 0 };
}
