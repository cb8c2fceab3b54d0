import type { ContractResult } from "../../contracts/results.ts";
export declare const contractsOperations: readonly [import("../operation.ts").Operation<"contract", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    action: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"assess" | "infer" | "parse" | "segment" | "sync">[]>;
    path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    manuscript: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    out: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    force: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    verify: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    rules: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"agency_collapse" | "broken_continuity" | "flat_arc" | "missing_expected_change" | "no_change" | "redundant_module" | "source_changed" | "unspecified_state">[]>>>;
    format: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"json" | "table">[]>>;
}>, ContractResult>];
