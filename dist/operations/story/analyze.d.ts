import type { Horizon } from "../../book/position.ts";
import type { Account } from "../../graph/model/account.ts";
import { type StoryGraph } from "../../graph/story-graph.ts";
import { type Estimate, type Usage } from "../../model/usage.ts";
export interface AnalyzeResult extends Pick<StoryGraph, "analyser" | "coverage" | "notice">, Partial<Account> {
    book: string;
    title: string;
    horizon: Horizon;
    counts: Record<"characters" | "places" | "relationships" | "events" | "causes" | "tensions" | "themes", number>;
    usage: Usage;
    /** With `estimate`, nothing is spent and no report is written; the rest tells of the graph as it stands. */
    estimate?: Estimate;
    paths: {
        report: string;
    };
}
export declare const analyze: import("../operation.ts").Operation<"analyze", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    book: import("@sinclair/typebox").TString;
    builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    retry: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, AnalyzeResult>;
