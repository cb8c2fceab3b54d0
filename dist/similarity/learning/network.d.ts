import { numpy as np } from "@jax-js/jax";
import { type Batch } from "./batch.ts";
import type { GraphFeatures } from "./features.ts";
import { type Design, type Network } from "./parameters.ts";
export type Tensors = Record<string, np.Array>;
export declare function tensorsOf({ design, parameters }: Network): Tensors;
/** A vector of length 1 for each graph. */
export declare function forward(design: Design, tensors: Tensors, batch: Batch): np.Array;
export declare function embedGraphs(network: Network, graphs: readonly GraphFeatures[]): Float32Array[];
