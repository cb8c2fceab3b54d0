import { type Findings } from "../graphs/dimensions.ts";
import type { Optimiser } from "../names.ts";
import { type Weights } from "../weights.ts";
/** How the anchor compares with the closer story, and with the other. */
export interface Contrast {
    near: Findings;
    far: Findings;
}
export interface FittedWeights {
    weights: Weights;
    /** The share of the learned weights in the blend with the defaults, from 0 to 1. */
    blend: number;
    /** Components that had data, but did not tell the closer story from the other. */
    filtered: string[];
}
export declare const creditUnder: (weights: Weights, { near, far }: Contrast) => number;
export declare function fitWeights(train: readonly Contrast[], validation: readonly Contrast[], optimiser: Optimiser): FittedWeights;
