import { type Score } from "../../audit/batch/score.ts";
import type { RowResult } from "../../audit/batch/types.ts";
import { type Estimate, type Usage } from "../../model/usage.ts";
interface Spending {
    /** The model's name, or null with none. */
    model: string | null;
    usage: Usage;
    estimate?: Estimate;
}
export interface BatchResult extends Spending {
    /** With an estimate, only the rows that would fail. */
    rows: RowResult[];
    /** How many were finished by an earlier run. */
    resumed: number;
    score?: Score;
    paths?: {
        results: string;
    };
}
export interface ScoreResult extends Spending {
    sets: {
        path: string;
        rows: RowResult[];
        score?: Score;
    }[];
}
export declare const auditBatch: import("../operation.ts").Operation<"audit-batch", import("@sinclair/typebox").TObject<{
    convictOne: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    convictTwo: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    depth: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"standard" | "thorough">[]>>;
    path: import("@sinclair/typebox").TString;
    all: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    storyId: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
    out: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    bookFolder: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, BatchResult>;
export declare const auditScore: import("../operation.ts").Operation<"audit-score", import("@sinclair/typebox").TObject<{
    convictOne: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    convictTwo: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    depth: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"standard" | "thorough">[]>>;
    paths: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>;
    sample: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    bookFolder: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, ScoreResult>;
export {};
