import { asNarrativeError, cancelled, type ErrorCode, NarrativeError } from "../errors.ts";
import type { Objection } from "../guard/decision.ts";
import { OperatorRules } from "../guard/operator-rules.ts";
import { keptFromVault } from "../guard/reach.ts";
import { type Caller, isLocal } from "../jobs/caller.ts";
import type { Job, JobReport, JobRequest } from "../jobs/job.ts";
import { endNotice } from "../jobs/notice.ts";
import type { Progress, Watch } from "../jobs/progress.ts";
import type { JobQueue } from "../jobs/queue.ts";
import type { Model } from "../model/model.ts";
import type { Estimate } from "../model/usage.ts";
import { asReader } from "../pacing/chats.ts";
import type { Tick } from "../pacing/tick.ts";
import { Vault } from "../vault/vault.ts";
import { findOperation } from "./catalogue.ts";
import type { Context, Resource, Services } from "./context.ts";
import type { Request } from "./guard/policy.ts";
import type { Host } from "./host.ts";
import type { Operation } from "./operation.ts";
import type { Settings } from "./settings.ts";
import { modelForRun } from "./spending.ts";
import { summarizeJob } from "./upkeep/jobs.ts";
import { validate } from "./validate.ts";

export interface EngineOptions {
  vault: string;
  settings: Settings;
  host?: Host;
  /** True where a service takes up queued jobs, so that long work need not be waited for. */
  background?: boolean;
  now?: () => Date;
}

export interface RunOptions {
  signal?: AbortSignal;
  onProgress?: (update: Progress) => void;
}

export interface Outcome {
  result: unknown;
  render(): string;
  files: string[];
  exitCode: number;
  answered?: boolean;
}

type Input = Record<string, unknown>;

const FAULTS: ErrorCode[] = ["internal", "vault_failed", "cancelled"];

/** Runs operations against one vault. Every door goes through it. */
export class Engine {
  readonly #services: Services;
  readonly #background: boolean;
  readonly #resources = new Map<unknown, Promise<Resource>>();

  constructor({ vault, settings, host, background = false, now = () => new Date() }: EngineOptions) {
    // A bad pattern is refused now, and not at the first call.
    new OperatorRules(settings.guard);
    this.#services = { vault: new Vault(vault), settings, host, now };
    this.#background = background;
  }

  async run(name: string, given: unknown, asking: Caller, options: RunOptions = {}): Promise<Outcome> {
    const { signal = new AbortController().signal, onProgress: progress = () => {} } = options;
    try {
      const operation = findOperation(name);
      const caller = asReader(this.#services.vault, asking);
      const input: Input = validate(operation.input, given, name);
      return await this.#inContext({ input, caller }, { signal, progress }, async (context) => {
        await this.#enforce(operation, input, context);
        const title = input.estimate ? undefined : await operation.job?.(input, context);
        if (title === undefined) return perform(operation, input, context);
        return this.#runAsJob({ title, operation: name, input, caller }, context);
      });
    } catch (error) {
      throw asNarrativeError(error);
    }
  }

  /** What the guard has against a request, which is not carried out. */
  async judge(
    name: string,
    given: unknown,
    asking: Caller,
    signal = new AbortController().signal,
  ): Promise<Objection[]> {
    const operation = findOperation(name);
    const caller = asReader(this.#services.vault, asking);
    const { objectionsTo } = await import("./guard/policy.ts");
    try {
      const input: Input = validate(operation.input, given, name);
      return await this.#inContext({ input, caller }, { signal, progress: () => {} }, (context) =>
        objectionsTo(this.#requestOf(operation, input, context), context),
      );
    } catch (thrown) {
      const error = asNarrativeError(thrown);
      if (FAULTS.includes(error.code)) throw error;
      // The request itself is wrong, and running it will say how.
      return [];
    }
  }

  /** For the gateway's service: runs a queued or interrupted job, then tells the chat that asked. */
  async takeUpJob(id: string): Promise<void> {
    const queue = await this.#jobs();
    await queue.run(id, async (job, watch) => reportOf(await this.#performJob(job, watch)));
    await queue.deliver(id, async (job) => {
      const { route } = job.caller;
      if (route) await this.#services.host?.send({ route, text: endNotice(job), files: job.report?.files });
    });
  }

  /** For the gateway's service: sends what a schedule owes. It is no operation, so no door can ask for it. */
  async takeTick(tick: Tick): Promise<void> {
    const { host, vault } = this.#services;
    if (!host) throw new Error("A tick needs a host.");
    const { takeTick } = await import("../pacing/tick.ts");
    const caller: Caller = { door: "chat", reader: tick.reader, owner: false, folder: vault.root, readable: [] };
    const watch = { signal: new AbortController().signal, progress: () => {} };
    await this.#inContext({ input: {}, caller }, watch, (context) => takeTick({ ...context, host }, tick));
  }

  async close(): Promise<void> {
    const opened = await Promise.allSettled(this.#resources.values());
    this.#resources.clear();
    for (const resource of opened) if (resource.status === "fulfilled") await resource.value.close?.();
  }

  async #enforce(operation: Operation, input: Input, context: Context): Promise<void> {
    if (isLocal(context.caller)) return;
    const { enforce } = await import("./guard/policy.ts");
    await enforce(this.#requestOf(operation, input, context), context);
  }

  #requestOf(operation: Operation, input: Input, outer: Context): Request {
    // Nothing of the book is shown, and the one question must cover both spoilers and cost.
    const request = {
      input: { ...input, estimate: true },
      caller: { ...outer.caller, approved: ["spoilers"] as const },
    };
    const estimate = (): Promise<Estimate | undefined> =>
      this.#inContext(request, outer, async (context) => {
        if (!(await context.model())) return undefined;
        return ((await operation.run(request.input, context)) as { estimate?: Estimate }).estimate;
      });
    return { operation, input, estimate };
  }

  /** Work that one operation hands to another, such as a reading that is resumed, is judged as that other's. */
  async #handOver(request: JobRequest, watch: Watch): Promise<Job> {
    const operation = findOperation(request.operation);
    await this.#inContext(request, watch, (context) => this.#enforce(operation, request.input as Input, context));
    return (await this.#startJob(request, watch)).job;
  }

  async #runAsJob(request: JobRequest, watch: Watch): Promise<Outcome> {
    const { job, outcome } = await this.#startJob(request, watch);
    if (this.#background) return startedOutcome(job);
    if (outcome) return outcome;
    throw job.error ? NarrativeError.from(job.error) : cancelled();
  }

  async #startJob(request: JobRequest, outer: Watch): Promise<{ job: Job; outcome?: Outcome }> {
    const queue = await this.#jobs();
    const queued = await queue.add(request, this.#background);
    if (this.#background) return { job: queued };
    let outcome: Outcome | undefined;
    const work = async (job: Job, watch: Watch): Promise<JobReport> => {
      outcome = await this.#performJob(job, watch);
      return reportOf(outcome);
    };
    const job = await queue.run(queued.id, work, outer);
    if (job && (outcome || job.status !== "done")) return { job, outcome };
    throw new NarrativeError("busy", `Another process has this work, as job ${queued.id}.`, 'Follow it with "jobs".');
  }

  #performJob(job: Job, watch: Watch): Promise<Outcome> {
    const operation = findOperation(job.operation);
    const input = validate(operation.input, job.input, job.operation);
    return this.#inContext(job, watch, (context) => perform(operation, input, context));
  }

  async #jobs(): Promise<JobQueue> {
    const { JobQueue } = await import("../jobs/queue.ts");
    return new JobQueue(this.#services.vault, this.#services.now);
  }

  async #inContext<T>(
    { input, caller }: Pick<JobRequest, "input" | "caller">,
    { signal, progress }: Watch,
    work: (context: Context) => Promise<T>,
  ): Promise<T> {
    let model: Promise<Model | undefined> | undefined;
    const context: Context = {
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
    } finally {
      await (await model?.catch(() => undefined))?.close();
    }
  }

  #use<T extends Resource>(open: (services: Services) => Promise<T>): Promise<T> {
    let resource = this.#resources.get(open);
    if (!resource) {
      resource = open(this.#services);
      this.#resources.set(open, resource);
      // A failure is not kept: the next run tries again.
      resource.catch(() => this.#resources.delete(open));
    }
    return resource as Promise<T>;
  }
}

async function perform(operation: Operation, input: Input, context: Context): Promise<Outcome> {
  const result = await operation.run(input, context);
  return {
    result,
    render: () => operation.render(result, input),
    files: operation.files?.(result) ?? [],
    exitCode: operation.exitCode?.(result, input) ?? 0,
    answered: operation.answered?.(result, input),
  };
}

function reportOf({ render, files }: Outcome): JobReport {
  return { text: render(), files };
}

function startedOutcome(job: Job): Outcome {
  const ending = job.caller.route ? "The result will be sent to this chat." : "It runs in the background.";
  const text = `${job.title}: ${job.status === "running" ? "already under way" : "started"}, as job ${job.id}. ${ending} "/narrative jobs" shows how far it is.`;
  return { result: { job: summarizeJob(job) }, render: () => text, files: [], exitCode: 0 };
}
