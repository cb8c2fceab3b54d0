import type { Horizon } from "../../book/position.ts";
import { type Estimate, type Usage } from "../../model/usage.ts";
import type { Recap } from "../../pacing/recap/recap.ts";
export interface RecapResult extends Recap {
    book: string;
    title: string;
    horizon: Horizon;
    usage: Usage;
    estimate?: Estimate;
}
export declare const recap: import("../operation.ts").Operation<"recap", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, RecapResult>;
