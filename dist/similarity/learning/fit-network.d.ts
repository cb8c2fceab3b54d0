import type { Watch } from "../../jobs/progress.ts";
import type { Loss } from "../names.ts";
import type { GraphFeatures } from "./features.ts";
import { type Design, type Network, type Parameters } from "./parameters.ts";
export interface Example {
    anchor: GraphFeatures;
    near: GraphFeatures;
    far: GraphFeatures;
}
export interface Recipe {
    design: Design;
    loss: Loss;
    seed: number;
    learningRate: number;
    dropout: number;
    /** How many epochs may pass without a better validation accuracy. */
    patience: number;
}
export interface Epoch {
    loss: number;
    learningRate: number;
    validationAccuracy: number;
}
/** All that is needed to go on as if training had never stopped. */
export interface Checkpoint {
    history: Epoch[];
    steps: number;
    /** The parameters now and at the best epoch, and Adam's running means of the gradients and of their squares. */
    tensors: Record<"current" | "best" | "means" | "squares", Parameters>;
}
export interface Course extends Watch {
    train: readonly Example[];
    validation: readonly Example[];
    /** The most in all, those before a checkpoint included. */
    epochs: number;
    from?: Checkpoint;
    save(checkpoint: Checkpoint): void;
}
export declare function creditsOf(network: Network, examples: readonly Example[]): number[];
/** Counts from 1. Of equals, the first. */
export declare function bestEpochOf(history: readonly Epoch[]): number;
/** Gives the network of the epoch that did best on validation. */
export declare function fitNetwork(recipe: Recipe, course: Course): Promise<{
    network: Network;
    history: Epoch[];
}>;
