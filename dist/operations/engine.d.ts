import type { Objection } from "../guard/decision.ts";
import { type Caller } from "../jobs/caller.ts";
import type { Progress } from "../jobs/progress.ts";
import type { Tick } from "../pacing/tick.ts";
import type { Host } from "./host.ts";
import type { Settings } from "./settings.ts";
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
/** Runs operations against one vault. Every door goes through it. */
export declare class Engine {
    #private;
    constructor({ vault, settings, host, background, now }: EngineOptions);
    run(name: string, given: unknown, asking: Caller, options?: RunOptions): Promise<Outcome>;
    /** What the guard has against a request, which is not carried out. */
    judge(name: string, given: unknown, asking: Caller, signal?: AbortSignal): Promise<Objection[]>;
    /** For the gateway's service: runs a queued or interrupted job, then tells the chat that asked. */
    takeUpJob(id: string): Promise<void>;
    /** For the gateway's service: sends what a schedule owes. It is no operation, so no door can ask for it. */
    takeTick(tick: Tick): Promise<void>;
    close(): Promise<void>;
}
