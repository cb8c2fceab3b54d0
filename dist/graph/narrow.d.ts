import { type CharacterNode, type StoryGraph } from "./story-graph.ts";
import type { GraphPart } from "./vocabulary.ts";
/** By id or by a whole name; else the most important character who has those words in a name. */
export declare function findCharacter(graph: StoryGraph, name: string): CharacterNode;
/** A character with their ties and their events, and whatever those touch. */
export declare function aroundCharacter(graph: StoryGraph, { id }: CharacterNode): StoryGraph;
/** One part of a graph, with the nodes at the ends of its edges. */
export declare function onlyPart(graph: StoryGraph, part: GraphPart): StoryGraph;
