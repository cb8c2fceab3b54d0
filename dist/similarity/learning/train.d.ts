import type { StoryGraph } from "../../graph/story-graph.ts";
import { type Accuracy } from "../measuring/accuracy.ts";
import { type Trio, type Triplet } from "../measuring/triplets.ts";
import type { Architecture, Loss, Optimiser } from "../names.ts";
import type { Workshop } from "../workshop.ts";
import { type Epoch, type Recipe } from "./fit-network.ts";
import { type FittedWeights } from "./fit-weights.ts";
import { type Splits } from "./splits.ts";
import { type Training } from "./trained.ts";
/** Each triplet's graphs: the anchor's, the closer story's, the other's. */
export interface Lessons {
    graphs: Splits<Trio<StoryGraph>>;
    training: Training;
    splits: {
        folder: string;
    } & Record<keyof Splits<unknown> | "dropped", number>;
}
interface Learned {
    /** Where it is saved. */
    path: string;
    /** On the test part, which nothing was fitted or chosen on. */
    test: Accuracy;
}
export interface LearnedWeights extends Learned, FittedWeights {
    /** The default weights on the same test part. */
    defaults: Accuracy;
}
export interface LearnedNetwork extends Learned {
    history: Epoch[];
    bestEpoch: number;
    /** How many epochs came from a checkpoint. */
    resumedAt: number;
}
export interface NetworkOptions extends Partial<Pick<Recipe, "learningRate" | "dropout" | "patience">> {
    seed: number;
    loss?: Loss;
    epochs?: number;
}
export declare function lessonsFrom(workshop: Workshop, triplets: readonly Triplet[], seed: number): Promise<Lessons>;
export declare function learnWeights({ tools: { vault } }: Workshop, { graphs, training }: Lessons, optimiser: Optimiser): LearnedWeights;
export declare function learnNetwork({ tools }: Workshop, { graphs, training }: Lessons, architecture: Architecture, options: NetworkOptions): Promise<LearnedNetwork>;
export {};
