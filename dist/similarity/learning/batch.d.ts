import { numpy as np } from "@jax-js/jax";
import type { Random } from "../random.ts";
import type { GraphFeatures } from "./features.ts";
import type { Design } from "./parameters.ts";
/** Graphs padded with zeros to one size. Edges are matrices of ones and zeros, so that a layer is all matrix products. */
export type Batch = {
    /** graph × node × feature */
    nodes: np.Array;
    /** graph × edge × feature */
    edges: np.Array;
    /** graph × edge × node */
    sources: np.Array;
    targets: np.Array;
    /** graph × edge × 1: one over the root of the product of its ends' degrees. */
    norms: np.Array;
    /** graph × 1 × node: the mean over the nodes that are there. */
    pooling: np.Array;
    /** graph × node × width: what dropout keeps between the layers, scaled up. */
    kept: np.Array;
};
export declare function batchOf(graphs: readonly GraphFeatures[], design: Design, dropout?: {
    rate: number;
    random: Random;
}): Batch;
