import type { StoryGraph } from "../story-graph.ts";
import { type Reading } from "./reading.ts";
/** Only who and where, and who is with whom: all that can be told without reading the language. */
export declare function foldNames(reading: Reading): StoryGraph;
/** Puts the parts together. Each takes a reading and gives plain nodes or edges, so another analyser can use any of them. */
export declare function foldGraph(reading: Reading): StoryGraph;
