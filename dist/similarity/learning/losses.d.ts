import { numpy as np } from "@jax-js/jax";
import type { Loss } from "../names.ts";
import type { Batch } from "./batch.ts";
import type { Design, Parameters } from "./parameters.ts";
/** `vectors` holds the anchors, then their closer stories, then their farther ones. */
export declare function lossOf(loss: Loss, vectors: np.Array): np.Array;
export interface Objective {
    /** Frees the compiled code. */
    dispose(): void;
    at(parameters: Parameters, batch: Batch): {
        loss: number;
        gradients: Parameters;
    };
}
export declare function objectiveOf(design: Design, loss: Loss): Objective;
