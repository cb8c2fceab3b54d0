import { graphOf } from "../../src/graph/graph.ts";
import { edgesOf, nodesOf, type StoryGraph } from "../../src/graph/story-graph.ts";
import { bookOf } from "../support/book.ts";

/** Lets the cast learn who is a person, and of which gender. */
const OPENING = `"Good day," said Ann Bell. "Good day," said Tom Ash. "Come in," said Mrs. Cole.`;
/** Long enough to be read as a novel, with nothing in it to find. */
const WEATHER = "The rain fell on the roofs and on the lanes all that week.\n\n".repeat(220).trim();

export const taleOf = (...paragraphs: string[]) => graphOf(bookOf([OPENING, ...paragraphs].join("\n\n")));
export const novelOf = (...chapters: string[]) => graphOf(bookOf(`${OPENING}\n\n${WEATHER}`, ...chapters));

const labelOf = (graph: StoryGraph, id: string) => graph.nodes.find((node) => node.id === id)!.label;

export const eventsIn = (graph: StoryGraph) => nodesOf(graph, "event").map(({ label }) => label);
export const causesIn = (graph: StoryGraph) =>
  edgesOf(graph, "cause").map(({ source, target }) => [labelOf(graph, source), labelOf(graph, target)]);
export const bondsIn = (graph: StoryGraph) =>
  edgesOf(graph, "relationship")
    .filter(({ type }) => type !== "associate")
    .map(({ source, target, label }) => `${labelOf(graph, source)}, ${labelOf(graph, target)}: ${label}`);
