import { type CharacterNode, edgesOf, nodesOf, type StoryGraph } from "../../graph/story-graph.ts";
import type { Level, RelationshipType } from "../../graph/vocabulary.ts";
import { mean, sum, weightedMean } from "../numbers.ts";
import { nearnessOf, overlapOf, type Tally, tallyOf, tallyOfKeys } from "./tally.ts";

/** A main character, without their name. */
export interface Figure {
  node: CharacterNode;
  /** Their mentions beside the most mentioned character's, from 0 to 1. */
  prominence: number;
  /** The roles that the analyser gives, the ties that they have, and what they do and undergo. */
  role: Tally;
  attributes: Tally;
  /** From 0, acted upon, to 1, acting. */
  agency?: number;
}

export interface Counterparts {
  a: Figure;
  b: Figure;
  role?: number;
  attribute?: number;
  agency?: number;
  score: number;
}

const MOST_FIGURES = 8;
const AGENCY: Record<Level, number> = { low: 0, medium: 0.5, high: 1 };
/** What the target of a one-way relationship is to its source. */
const OTHER_END: Partial<Record<RelationshipType, string>> = {
  parent: "child",
  guardian: "ward",
  mentor: "pupil",
  servant: "master",
};
/** A role that is stated outweighs any that is read from ties and deeds. */
const STATED = 3;

function tiesOf(graph: StoryGraph, id: string): Tally {
  const ties = edgesOf(graph, "relationship").filter(
    ({ source, target, type }) => type !== "associate" && [source, target].includes(id),
  );
  return tallyOf(
    ties.map(({ type, target, strength }) => ({ key: (target === id && OTHER_END[type]) || type, weight: strength })),
  );
}

function figureOf(graph: StoryGraph, node: CharacterNode, prominence: number): Figure {
  const parts = nodesOf(graph, "event").flatMap(({ type, salience, participants }) =>
    participants
      .filter(({ id, role }) => id === node.id && role !== "witness")
      .map(({ role }) => ({ type, salience, role })),
  );
  const deeds = tallyOf(
    parts.map(({ type, role, salience }) => ({
      key: type === "other" ? undefined : `${type} (${role})`,
      weight: salience,
    })),
  );
  const stated = [...tallyOfKeys(node.roles ?? []).values()].map(({ key, weight }) => ({
    key,
    weight: STATED * weight,
  }));
  return {
    node,
    prominence,
    role: tallyOf([...stated, ...tiesOf(graph, node.id).values(), ...deeds.values()]),
    attributes: tallyOfKeys(node.attributes?.map((attribute) => attribute.toLowerCase()) ?? []),
    agency: node.agency ? AGENCY[node.agency] : mean(parts.map(({ role }) => Number(role === "agent"))),
  };
}

export function figuresOf(graph: StoryGraph): Figure[] {
  const main = nodesOf(graph, "character").slice(0, MOST_FIGURES);
  const most = Math.max(1, ...main.map(({ mentions }) => mentions));
  return main.map((node) => figureOf(graph, node, Math.max(1, node.mentions) / most));
}

export function counterparts(a: Figure, b: Figure): Counterparts {
  const role = overlapOf(a.role, b.role)?.score;
  const attribute = nearnessOf(a.attributes, b.attributes)?.score;
  const agency = a.agency === undefined || b.agency === undefined ? undefined : 1 - Math.abs(a.agency - b.agency);
  const standing = 1 - Math.abs(a.prominence - b.prominence);
  // A sum, not a mean, so that someone of whom nothing is known is no one's best match.
  const score = sum([2 * (role ?? 0), 2 * (attribute ?? 0), agency ?? 0, standing]);
  return { a, b, role, attribute, agency, score };
}

/** Every figure of either story beside their nearest in the other, so that the order of the two cannot matter. */
export function castLikeness(
  ours: readonly Figure[],
  theirs: readonly Figure[],
): Record<"role" | "attribute" | "agency", number | undefined> {
  const nearest = (figures: readonly Figure[], others: readonly Figure[]): Counterparts[] =>
    figures.flatMap((figure) =>
      others
        .map((other) => counterparts(figure, other))
        .sort((x, y) => y.score - x.score)
        .slice(0, 1),
    );
  const pairs = [...nearest(ours, theirs), ...nearest(theirs, ours)];
  const over = (aspect: "role" | "attribute" | "agency"): number | undefined =>
    weightedMean(pairs.map((pair) => [pair[aspect], pair.a.prominence]));
  return { role: over("role"), attribute: over("attribute"), agency: over("agency") };
}
