import type { StoryGraph } from "./story-graph.ts";
/** The graph as a Markdown page for people. */
export declare function reportOf(title: string, graph: StoryGraph): string;
