import { type GraphEdge, type StoryGraph } from "../../graph/story-graph.ts";
/** Gives a function that takes the names of this story's people and places out of a label. */
export declare function nameRemoverOf(graph: StoryGraph): (label: string) => string;
/** What an edge says, in the words of the closed vocabularies. */
export declare function senseOf(edge: GraphEdge): string;
