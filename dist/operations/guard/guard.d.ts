import { type Rule } from "../../guard/decision.ts";
import { type RecordEntry } from "../../guard/record.ts";
import type { Mode } from "../../guard/settings.ts";
export interface Explanation {
    tool: string;
    mode: Mode;
    verdict: "allow" | "block" | "warn" | "ask";
    rules: Rule[];
    /** What the model would be told. */
    reason?: string;
    /** What the owner would be asked. */
    question?: string;
    /** The lower timeout that an `exec` would get. */
    timeoutSeconds?: number;
}
/** `entries` for `record`, oldest first; `explanation` for `explain`. */
export interface GuardResult {
    entries?: RecordEntry[];
    explanation?: Explanation;
}
export declare const guardOperations: readonly [import("../operation.ts").Operation<"guard", import("@sinclair/typebox").TObject<{
    action: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"record">, import("@sinclair/typebox").TLiteral<"explain">]>>;
    tool: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    args: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TString, import("@sinclair/typebox").TObject<{}>]>>;
    as: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"owner">, import("@sinclair/typebox").TLiteral<"guest">, import("@sinclair/typebox").TLiteral<"cron">]>>;
    workspace: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    limit: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, GuardResult>];
