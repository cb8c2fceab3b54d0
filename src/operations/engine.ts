import { asNarrativeError } from "../errors.ts";
import { Vault } from "../vault/vault.ts";
import { findOperation } from "./catalogue.ts";
import type { Caller, Context, Progress, Resource, Services } from "./context.ts";
import type { Host } from "./host.ts";
import type { Settings } from "./settings.ts";
import { validate } from "./validate.ts";

export interface EngineOptions {
  vault: string;
  settings: Settings;
  host?: Host;
  now?: () => Date;
}

export interface RunOptions {
  signal?: AbortSignal;
  onProgress?: (update: Progress) => void;
}

export interface Outcome {
  result: unknown;
  render(): string;
  exitCode: number;
}

/** Runs operations against one vault. Every door goes through it. */
export class Engine {
  readonly #services: Services;
  readonly #resources = new Map<unknown, Promise<Resource>>();

  constructor({ vault, settings, host, now = () => new Date() }: EngineOptions) {
    this.#services = { vault: new Vault(vault), settings, host, now };
  }

  async run(name: string, given: unknown, caller: Caller, options: RunOptions = {}): Promise<Outcome> {
    try {
      const operation = findOperation(name);
      const input = validate(operation.input, given, name);
      const result = await operation.run(input, this.#contextFor(caller, options));
      return { result, render: () => operation.render(result, input), exitCode: operation.exitCode?.(result) ?? 0 };
    } catch (error) {
      throw asNarrativeError(error);
    }
  }

  async close(): Promise<void> {
    const opened = await Promise.allSettled(this.#resources.values());
    this.#resources.clear();
    for (const resource of opened) if (resource.status === "fulfilled") await resource.value.close?.();
  }

  #contextFor(caller: Caller, { signal = new AbortController().signal, onProgress }: RunOptions): Context {
    return {
      ...this.#services,
      caller,
      signal,
      progress: (update) => onProgress?.(update),
      use: (open) => this.#use(open),
    };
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
