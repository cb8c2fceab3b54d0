import type { Estimate, Usage } from "../model/usage.ts";
import type { ArcPoint } from "./chart.ts";
import type { Drift } from "./drift.ts";
import type { Inference } from "./infer.ts";
import type { Assessment } from "./rules.ts";
import type { Verification } from "./verify.ts";
/** `unchecked`: the contract has no fingerprint, or its manuscript is out of reach. */
export type Fingerprint = "matches" | "changed" | "unchecked";
interface About {
    /** The contract; for `segment`, the Markdown. */
    path: string;
    modules: number;
    warnings: string[];
    /** Where a file that had to make way was kept. */
    backup?: string;
}
export interface Assessed extends About {
    action: "assess";
    /** False when a module fails. */
    ok: boolean;
    fingerprint: Fingerprint;
    /** Exactly Novel Testbed's report. */
    report: Assessment[];
    arc: ArcPoint[];
    verified: Verification[];
    usage: Usage;
    /** The file that the report was written to. */
    out?: string;
}
export interface Inferred extends About {
    action: "infer";
    inferred: Inference[];
    /** The ids of modules that the model would not read. */
    refused: string[];
    arc: ArcPoint[];
    usage: Usage;
}
export interface Synced extends About {
    action: "sync";
    drift: Drift[];
}
export type ContractResult = (About & {
    action: "segment";
}) | (About & {
    action: "parse";
}) | Inferred | Assessed | Synced | {
    action: "estimate";
    estimate: Estimate;
};
export {};
