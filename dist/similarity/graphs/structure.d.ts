import type { StoryGraph } from "../../graph/story-graph.ts";
export declare function structuralScore(ours: StoryGraph, theirs: StoryGraph): number | undefined;
