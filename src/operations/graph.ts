import { Type } from "@sinclair/typebox";
import { aroundCharacter, findCharacter, onlyPart } from "../graph/narrow.ts";
import { reportOf } from "../graph/report.ts";
import {
  arcsSection,
  causesSection,
  charactersSection,
  eventsSection,
  placesSection,
  renderSection,
  type Section,
  themesSection,
  tiesSection,
} from "../graph/sections.ts";
import { edgesOf, nodesOf, type StoryGraph } from "../graph/story-graph.ts";
import { GRAPH_PARTS, type GraphPart } from "../graph/vocabulary.ts";
import { bookFolder } from "../vault/books.ts";
import { count, listOf } from "../wording.ts";
import { bookField, horizonFields, inputOf } from "./fields.ts";
import { defineOperation } from "./operation.ts";
import { titleUpTo, viewOf } from "./view.ts";

const analyze = defineOperation({
  name: "analyze",
  description:
    "Analyse a book and write a cited report. It finds the characters, their ties, the main events, causes, emotional arcs and themes, as far as the reader has got.",
  input: inputOf({ book: bookField, ...horizonFields }),
  positional: ["book"],
  examples: ["analyze emma", "analyze emma --upto ch:12"],
  tool: true,
  async run(input, context) {
    const { book, horizon } = viewOf(context, input);
    const { graphAt } = await import("../graph/graph.ts");
    context.progress({ step: "Analysing" });
    const graph = graphAt(context.vault, book, horizon.position);
    const report = context.vault.write(
      `${bookFolder(book.id)}/analysis.md`,
      reportOf(titleUpTo(book.title, horizon), graph),
    );
    return {
      book: book.id,
      title: book.title,
      horizon,
      analyser: graph.analyser,
      ...(graph.notice && { notice: graph.notice }),
      counts: {
        characters: nodesOf(graph, "character").length,
        places: nodesOf(graph, "place").length,
        relationships: edgesOf(graph, "relationship").length,
        events: nodesOf(graph, "event").length,
        causes: edgesOf(graph, "cause").length,
        themes: nodesOf(graph, "theme").length,
      },
      usage: { calls: 0, inputTokens: 0, outputTokens: 0 },
      paths: { report },
    };
  },
  render({ title, horizon, analyser, notice, counts, paths }) {
    const found = Object.entries(counts).map(([plural, amount]) => count(amount, plural.slice(0, -1)));
    return [
      `${titleUpTo(title, horizon)}: the ${analyser} analyser found ${listOf(found)}.`,
      notice,
      `Report: ${paths.report}`,
    ]
      .filter(Boolean)
      .join("\n");
  },
});

const SECTIONS: Record<GraphPart, (graph: StoryGraph, most: number) => Section> = {
  character: charactersSection,
  place: placesSection,
  relationship: tiesSection,
  event: eventsSection,
  cause: causesSection,
  emotion: arcsSection,
  theme: themesSection,
};

const MOST_OF_ONE_KIND = 40;
const MOST_ARCS = 8;

function sectionsOf(graph: StoryGraph, kind: GraphPart | undefined, character?: string): Section[] {
  // A character's own arc is the only one asked for, though their graph holds the people around them.
  const arcs = character
    ? arcsSection({ nodes: graph.nodes.filter(({ label }) => label === character), edges: [] }, 1, 6)
    : arcsSection(graph, kind ? MOST_ARCS : 2, 3);
  if (kind) return [kind === "emotion" ? arcs : SECTIONS[kind](graph, MOST_OF_ONE_KIND)];
  return [tiesSection(graph, 9), eventsSection(graph, 18), causesSection(graph, 3), arcs, themesSection(graph, 5)];
}

const graph = defineOperation({
  name: "graph",
  description:
    "Show a book's story graph. It gives the ties between characters, the main events in order, causes, emotional arcs and themes, each with a cited quotation and none past the reader's place. Narrow it to one character or one kind to see more.",
  input: inputOf({
    book: bookField,
    character: Type.Optional(
      Type.String({
        minLength: 1,
        maxLength: 200,
        description: "Only what concerns this character, by any of their names",
      }),
    ),
    kind: Type.Optional(
      Type.Union(
        GRAPH_PARTS.map((part) => Type.Literal(part)),
        { description: "Only this part of the graph" },
      ),
    ),
    ...horizonFields,
  }),
  positional: ["book"],
  examples: ["graph emma", "graph emma --upto ch:12 --character Harriet", "graph emma --kind event"],
  tool: true,
  async run(input, context) {
    const { book, horizon } = viewOf(context, input);
    const { graphAt } = await import("../graph/graph.ts");
    const whole = graphAt(context.vault, book, horizon.position);
    const character = input.character === undefined ? undefined : findCharacter(whole, input.character);
    const around = character ? aroundCharacter(whole, character) : whole;
    const shown = input.kind ? onlyPart(around, input.kind) : around;
    return { book: book.id, title: book.title, horizon, ...(character && { character: character.label }), ...shown };
  },
  render(result, { kind }) {
    const { title, horizon, character, analyser, notice } = result;
    const heading = `${titleUpTo(title, horizon)}${character ? `: ${character}` : ""} (${analyser} analyser)`;
    const sections = sectionsOf(result, kind, character).map(renderSection).filter(Boolean);
    return [heading, notice, ...(sections.length ? sections : ["Nothing was found so far."])]
      .filter(Boolean)
      .join("\n\n");
  },
});

export const graphOperations = [analyze, graph] as const;
