import type { StoryGraph } from "../../graph/story-graph.ts";
/** A graph as a network reads it. Every edge is there in both directions, and every node has a loop. */
export interface GraphFeatures {
    nodes: Float32Array[];
    edges: {
        source: number;
        target: number;
        features: Float32Array;
    }[];
}
/** The words' vector, the kind, and the node's weight, place and a constant. */
export declare const NODE_WIDTH: number;
export declare const EDGE_WIDTH: number;
export declare function featuresOf(graph: StoryGraph): GraphFeatures;
