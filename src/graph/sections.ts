import { type Quote, renderQuote } from "../book/quote.ts";
import { count, listOf } from "../wording.ts";
import { sentenceCase } from "./lexicon/grammar.ts";
import {
  type CharacterNode,
  edgesOf,
  type Feeling,
  nodesOf,
  type RelationshipEdge,
  type StoryGraph,
} from "./story-graph.ts";

/** A statement and the quotations behind it, ready to be set as plain text or as Markdown. */
export interface Entry {
  statement: string;
  quotes: { lead?: string; quote: Quote }[];
}

export interface Section {
  heading: string;
  entries: Entry[];
}

type Graph = Pick<StoryGraph, "nodes" | "edges">;

function labelsIn({ nodes }: Graph): (id: string) => string {
  const labels = new Map(nodes.map(({ id, label }) => [id, label]));
  return (id) => labels.get(id) ?? id;
}

const chapterOf = ({ citation }: Quote): string => citation.replace(/, ¶.*/, "");

/** "hostile (ch. 3), then warm (ch. 44), then engaged (ch. 58)"; a tie that never changes is only named. */
function courseOf({ evolution, label, momentsByChapter }: RelationshipEdge): string {
  const steps = evolution.map((stage, index) => {
    const isNew = index ? stage.label !== evolution[index - 1]?.label : stage.type !== "associate";
    const step = isNew ? stage.label : (stage.warmth ?? stage.label);
    return evolution.length > 1 ? `${step} (${chapterOf(stage.quote)})` : step;
  });
  const chapters = momentsByChapter.filter(Boolean).length;
  const extent = momentsByChapter.length > 1 ? `together in ${count(chapters, "chapter")}` : undefined;
  return [steps.join(", then "), extent].filter(Boolean).join("; ") || label;
}

export function tiesSection(graph: Graph, most: number): Section {
  const labelOf = labelsIn(graph);
  // A tie that the text says something of is worth more than shared scenes alone.
  const worth = ({ strength, evolution }: RelationshipEdge): number => strength * (1 + Math.min(2, evolution.length));
  const entries = edgesOf(graph, "relationship")
    .sort((a, b) => worth(b) - worth(a))
    .slice(0, most)
    .map((tie) => ({
      statement: `${labelOf(tie.source)} and ${labelOf(tie.target)}: ${courseOf(tie)}`,
      quotes: [{ quote: tie.highlight ?? tie.evidence[0] }],
    }));
  return { heading: "Ties", entries };
}

/** The most salient, in the order of telling. A clause that is there only as a cause is left to the causes. */
export function eventsSection(graph: Graph, most: number): Section {
  const entries = nodesOf(graph, "event")
    .filter(({ salience }) => salience > 0)
    .sort((a, b) => b.salience - a.salience)
    .slice(0, most)
    .sort((a, b) => a.order - b.order)
    .map(({ label, evidence }) => ({ statement: label, quotes: [{ quote: evidence[0] }] }));
  return { heading: "Main events", entries };
}

export function causesSection(graph: Graph, most: number): Section {
  const labelOf = labelsIn(graph);
  const entries = edgesOf(graph, "cause")
    .slice(0, most)
    .map(({ source, target, type, evidence }) => ({
      statement: `${labelOf(source)} ${type === "prevents" ? "→ prevents:" : "→"} ${labelOf(target)}`,
      quotes: [{ quote: evidence[0] }],
    }));
  return { heading: "Causes", entries };
}

/** The strongest point of each of a few equal parts of a trajectory, and a new emotion where there is one. */
function turningPoints(trajectory: readonly Feeling[], most: number): Feeling[] {
  const points: Feeling[] = [];
  const worth = ({ emotion, valence }: Feeling): number =>
    Math.abs(valence) + Number(emotion !== points.at(-1)?.emotion);
  for (const part of Map.groupBy(trajectory, (_, index) => Math.floor((index * most) / trajectory.length)).values()) {
    points.push(part.reduce((best, one) => (worth(one) >= worth(best) ? one : best)));
  }
  return points;
}

function arcOf({ label, trajectory }: CharacterNode, points: number): Entry {
  const course = trajectory.map(({ emotion }) => emotion).filter((emotion, index, all) => emotion !== all[index - 1]);
  return {
    statement: `${label}: ${course.join(" → ")}`,
    quotes: turningPoints(trajectory, points).map(({ emotion, quote }) => ({ lead: emotion, quote })),
  };
}

/** Characters whose feelings change come first. */
export function arcsSection(graph: Graph, most: number, points = 3): Section {
  const changes = ({ trajectory }: CharacterNode): number =>
    Number(new Set(trajectory.map(({ emotion }) => emotion)).size > 1);
  const feeling = nodesOf(graph, "character")
    .filter(({ trajectory }) => trajectory.length)
    .sort((a, b) => changes(b) - changes(a));
  return { heading: "Emotional arcs", entries: feeling.slice(0, most).map((character) => arcOf(character, points)) };
}

export function themesSection(graph: Graph, most: number): Section {
  const entries = nodesOf(graph, "theme")
    .slice(0, most)
    .map(({ label, manifestations, evidence, highlight }) => ({
      statement: `${label} (${manifestations.slice(0, 4).join(", ")})`,
      quotes: [{ quote: highlight ?? evidence[0] }],
    }));
  return { heading: "Themes", entries };
}

export function charactersSection(graph: Graph, most: number): Section {
  const entries = nodesOf(graph, "character")
    .slice(0, most)
    .map(({ label, otherNames, mentions, evidence }) => ({
      statement: `${label}${otherNames.length ? ` (also ${listOf(otherNames.slice(0, 4))})` : ""}: ${count(mentions, "mention")}`,
      quotes: [{ quote: evidence[0] }],
    }));
  return { heading: "Characters", entries };
}

export function placesSection(graph: Graph, most: number): Section {
  const entries = nodesOf(graph, "place")
    .slice(0, most)
    .map(({ label, mentions, evidence }) => ({
      statement: `${label}: ${count(mentions, "mention")}`,
      quotes: [{ quote: evidence[0] }],
    }));
  return { heading: "Places", entries };
}

const QUOTE_WIDTH = 200;

/** Plain text; nothing for a section with no entries. */
export function renderSection({ heading, entries }: Section): string {
  const lines = entries.flatMap(({ statement, quotes }) => [
    `  ${sentenceCase(statement)}`,
    ...quotes.map(({ lead, quote }) => `    ${lead ? `${lead}: ` : ""}${renderQuote(quote, QUOTE_WIDTH)}`),
  ]);
  return lines.length ? [heading, ...lines].join("\n") : "";
}
