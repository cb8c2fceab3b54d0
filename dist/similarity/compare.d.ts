import type { Analyser } from "../graph/vocabulary.ts";
import { type DimensionScore } from "./graphs/dimensions.ts";
import { type Match } from "./graphs/matches.ts";
import type { Story, StoryName } from "./story.ts";
import { type Dimension, type Weights } from "./weights.ts";
import type { Workshop } from "./workshop.ts";
export interface Compared extends StoryName {
    analyser: Analyser;
    notice?: string;
}
export interface Comparison {
    a: Compared;
    b: Compared;
    /** From 0 to 1; null when no component has data on both sides. */
    score: number | null;
    /** The share of the weight that had data, from 0 to 1. */
    coverage: number;
    dimensions: Record<Dimension, DimensionScore>;
    characters: Match[];
    events: Match[];
}
export declare function compareStories(workshop: Workshop, a: Story, b: Story, weights: Weights): Promise<Comparison>;
