import type { Analyser } from "../../graph/vocabulary.ts";
import type { LearnedNetwork, LearnedWeights, Lessons } from "../../similarity/learning/train.ts";
import type { Evaluation } from "../../similarity/measuring/evaluate.ts";
import { type Architecture } from "../../similarity/names.ts";
import { type Spent } from "./workshop.ts";
export type TrainResult = {
    analyser: Analyser;
    splits: Lessons["splits"];
} & (({
    learner: "weights";
} & LearnedWeights) | ({
    learner: Architecture;
} & LearnedNetwork));
export declare const evaluate: import("../operation.ts").Operation<"evaluate", import("@sinclair/typebox").TObject<{
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    path: import("@sinclair/typebox").TString;
    method: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"blend" | "embedding" | "gat" | "gcn" | "judge" | "semantic" | "structural">[]>>>;
    weights: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    sample: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    shard: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    seed: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
}>, Spent<Evaluation>>;
export declare const train: import("../operation.ts").Operation<"train", import("@sinclair/typebox").TObject<{
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    learner: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"gat" | "gcn" | "weights">[]>;
    path: import("@sinclair/typebox").TString;
    optimiser: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"logistic" | "projected">[]>>;
    loss: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"infonce" | "multi-similarity" | "triplet">[]>>;
    epochs: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    learningRate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    dropout: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    patience: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    seed: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
}>, Spent<TrainResult>>;
