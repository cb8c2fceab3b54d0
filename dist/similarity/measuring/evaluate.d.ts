import type { Watch } from "../../jobs/progress.ts";
import type { Method } from "../methods.ts";
import type { Provenance } from "../scorers.ts";
import { type Accuracy } from "./accuracy.ts";
import { type Baseline } from "./baselines.ts";
import { type Triplet } from "./triplets.ts";
export interface Selection {
    sample?: number;
    seed: number;
    /** Such as `2/4`. */
    shard?: string;
}
export interface MethodRow extends Provenance {
    /** Triplets left out because the method was fitted on one of their stories. */
    fitted: number;
    /** Null when that leaves none. */
    result: Accuracy | null;
}
export interface Evaluation {
    triplets: number;
    methods: MethodRow[];
    baselines: {
        method: Baseline;
        result: Accuracy;
    }[];
}
/** The sample is drawn first, so that the shards of one seed make up one sample. */
export declare function selected(all: readonly Triplet[], { sample, seed, shard }: Selection): Triplet[];
export declare function unseenBy({ fittedOn }: Method, triplets: readonly Triplet[]): readonly Triplet[];
export declare function evaluate(methods: readonly Method[], all: readonly Triplet[], triplets: readonly Triplet[], watch: Watch): Promise<Evaluation>;
