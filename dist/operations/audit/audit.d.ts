import type { Audit } from "../../audit/types.ts";
import { type Estimate, type Usage } from "../../model/usage.ts";
export type AuditResult = (Audit & {
    usage: Usage;
    paths: {
        report: string;
    };
    estimate?: undefined;
}) | {
    verdict: "unverified";
    claims: [];
    usage: Usage;
    paths?: undefined;
    estimate: Estimate;
};
export declare const auditOperations: readonly [import("../operation.ts").Operation<"audit", import("@sinclair/typebox").TObject<{
    convictOne: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    convictTwo: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    depth: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"standard" | "thorough">[]>>;
    book: import("@sinclair/typebox").TString;
    backstory: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    character: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, AuditResult>, import("../operation.ts").Operation<"audit-batch", import("@sinclair/typebox").TObject<{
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
}>, import("./batch.ts").BatchResult>, import("../operation.ts").Operation<"audit-score", import("@sinclair/typebox").TObject<{
    convictOne: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    convictTwo: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    depth: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"standard" | "thorough">[]>>;
    paths: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>;
    sample: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    bookFolder: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, import("./batch.ts").ScoreResult>];
