import { type Choice } from "./accuracy.ts";
import type { Triplet } from "./triplets.ts";
export type Baseline = "tfidf" | "longer" | "majority";
type Chooser = (triplet: Triplet) => Choice;
/** They are made from the whole file, so that the counts of its shards add up. */
export declare function baselinesOf(all: readonly Triplet[]): Record<Baseline, Chooser>;
export {};
