import type { StoryGraph } from "../../graph/story-graph.ts";
import { type Dimension, type Weights } from "../weights.ts";
import { type Finding, type Shared } from "./tally.ts";
/** A component that either story has no data for is undefined. */
export type Findings = Record<Dimension, Record<string, Finding | undefined>>;
export interface Weighted {
    /** From 0 to 1; null where it is missing, and then left out of the score above it. */
    score: number | null;
    weight: number;
}
export interface DimensionScore extends Weighted {
    components: Record<string, Weighted>;
    /** For each component that has one, the weightiest thing that the two stories share. */
    evidence: (Shared & {
        component: string;
    })[];
}
export declare function findingsOf(ours: StoryGraph, theirs: StoryGraph): Findings;
export declare function overallScore(findings: Findings, weights: Weights): number | undefined;
export declare const shownScore: (score: number | undefined) => number | null;
export declare function dimensionsOf(findings: Findings, weights: Weights): Record<Dimension, DimensionScore>;
