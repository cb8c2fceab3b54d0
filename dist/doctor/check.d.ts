import type { HostReply, HostRequest } from "../model/providers/host.ts";
import type { Budget, ModelSetting } from "../model/settings.ts";
import type { Pacer } from "../pacing/pacer.ts";
import type { TextKind } from "../search/embedder.ts";
import type { EmbeddingsSetting } from "../search/embeddings-setting.ts";
/** "info" is nothing to worry about, and leaves the verdict `ok`. */
export type Severity = "error" | "warning" | "info";
export interface Problem {
    severity: Severity;
    message: string;
    fixHint: string;
    /** Only where it loses nothing, costs nothing, and is safe beside a running gateway. */
    repair?(): void | Promise<void>;
}
/** This plugin's tools that one setting of OpenClaw's keeps from one agent. */
export interface HiddenTools {
    agent: string;
    /** Such as `tools.deny`. */
    setting: string;
    tools: string[];
    /** True when no tool at all gets past the setting. */
    all: boolean;
    remedy: string;
}
/** What the checks ask of OpenClaw, besides its cron. */
export interface HostFacts {
    modelName(): Promise<string | undefined>;
    complete(request: HostRequest, signal: AbortSignal): Promise<HostReply>;
    embedderName(): Promise<string | undefined>;
    embed(request: {
        texts: string[];
        kind: TextKind;
    }, signal?: AbortSignal): Promise<number[][]>;
    hiddenTools(vault: string): Promise<HiddenTools[]>;
}
/** What is examined. */
export interface Patient extends Pacer {
    settings: Pacer["settings"] & {
        model?: ModelSetting;
        budget?: Budget;
        embeddings?: EmbeddingsSetting;
    };
    host?: Pacer["host"] & HostFacts;
    signal: AbortSignal;
    /** Whether a call that costs money may be made. */
    probe: boolean;
    /** Gives the indexes what they lack. */
    updateIndexes(): Promise<void>;
}
export interface Skipped {
    skipped: string;
}
export interface Check {
    /** Public, and never changed. */
    id: string;
    /** The checks that must have found no error first. */
    needs?: readonly string[];
    /** Changes nothing. */
    run(patient: Patient): Problem[] | Skipped | Promise<Problem[] | Skipped>;
}
export declare const RUN_FIX = "Run \"doctor --fix\".";
