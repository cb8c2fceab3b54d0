import type { StoryGraph } from "../graph/story-graph.ts";
/** The whole graph for Gephi, yEd or NetworkX. Every edge is directed, since NetworkX reads no mixed graph. */
export declare function graphmlOf(graph: Pick<StoryGraph, "nodes" | "edges">, description: string): string;
