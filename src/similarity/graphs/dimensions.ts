import type { StoryGraph } from "../../graph/story-graph.ts";
import { rounded, sum, weightedMean } from "../numbers.ts";
import { mapValues } from "../records.ts";
import { byDimension, type ComponentOf, DIMENSIONS, type Dimension, type Weights } from "../weights.ts";
import { castLikeness } from "./characters.ts";
import { type Finding, nearnessOf, overlapOf, type Shared } from "./tally.ts";
import { traitsOf } from "./traits.ts";

/** A component that either story has no data for is undefined. */
export type Findings = Record<Dimension, Record<string, Finding | undefined>>;

export interface Weighted {
  /** From 0 to 1; null where it is missing, and then left out of the score above it. */
  score: number | null;
  weight: number;
}

export interface DimensionScore extends Weighted {
  components: Record<string, Weighted>;
  /** For each component that has one, the weightiest thing that the two stories share. */
  evidence: (Shared & { component: string })[];
}

const found = (score: number | undefined): Finding | undefined => (score === undefined ? undefined : { score });

function progressionOf(ours: readonly number[], theirs: readonly number[]): Finding | undefined {
  if (!ours.length || !theirs.length) return undefined;
  // Moods run from -1 to 1, so two can be 2 apart.
  return { score: 1 - sum(ours.map((mood, at) => Math.abs(mood - (theirs[at] ?? 0)))) / (2 * ours.length) };
}

export function findingsOf(ours: StoryGraph, theirs: StoryGraph): Findings {
  const [a, b] = [traitsOf(ours), traitsOf(theirs)];
  const { role, attribute, agency } = castLikeness(a.figures, b.figures);
  return {
    thematic: { theme: nearnessOf(a.themes, b.themes), abstraction: overlapOf(a.abstractions, b.abstractions) },
    character_semantic: { role: found(role), attribute: found(attribute), agency: found(agency) },
    emotional_arc: {
      progression: progressionOf(a.moods, b.moods),
      state_distribution: overlapOf(a.emotions, b.emotions),
      change_pattern: overlapOf(a.turns, b.turns),
    },
    causal_structure: {
      type: overlapOf(a.causeTypes, b.causeTypes),
      strength: overlapOf(a.causeStrengths, b.causeStrengths),
      temporal_gap: overlapOf(a.causeGaps, b.causeGaps),
    },
    narrative_function: { beats: overlapOf(a.beats, b.beats), structure: overlapOf(a.stretches, b.stretches) },
    relationship_dynamics: {
      type: overlapOf(a.tieTypes, b.tieTypes),
      evolution: overlapOf(a.tieCourses, b.tieCourses),
      power: overlapOf(a.powers, b.powers),
    },
    event_semantic: { type: overlapOf(a.eventTypes, b.eventTypes), tone: overlapOf(a.tones, b.tones) },
  } satisfies { [Name in Dimension]: Record<ComponentOf<Name>, Finding | undefined> };
}

function dimensionScore(findings: Findings, { intra }: Weights, name: Dimension): number | undefined {
  return weightedMean(
    Object.entries(intra[name]).map(([component, weight]) => [findings[name][component]?.score, weight]),
  );
}

export function overallScore(findings: Findings, weights: Weights): number | undefined {
  return weightedMean(DIMENSIONS.map((name) => [dimensionScore(findings, weights, name), weights[name]]));
}

export const shownScore = (score: number | undefined): number | null => (score === undefined ? null : rounded(score));

export function dimensionsOf(findings: Findings, weights: Weights): Record<Dimension, DimensionScore> {
  return byDimension((name) => ({
    score: shownScore(dimensionScore(findings, weights, name)),
    weight: rounded(weights[name]),
    components: mapValues(weights.intra[name], (weight, component) => ({
      score: shownScore(findings[name][component]?.score),
      weight: rounded(weight),
    })),
    evidence: Object.entries(findings[name]).flatMap(([component, finding]) =>
      finding?.shared ? { component, ...finding.shared } : [],
    ),
  }));
}
