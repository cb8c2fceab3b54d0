import type { StoryGraph } from "../graph/story-graph.ts";
import type { Analyser } from "../graph/vocabulary.ts";
import { type DimensionScore, dimensionsOf, findingsOf, overallScore, shownScore } from "./graphs/dimensions.ts";
import { type Match, matchedCharacters, matchedEvents } from "./graphs/matches.ts";
import { rounded, sum } from "./numbers.ts";
import type { Story, StoryName } from "./story.ts";
import { COMPONENTS, type Dimension, sharesOf, type Weights } from "./weights.ts";
import type { Workshop } from "./workshop.ts";

export interface Compared extends StoryName {
  analyser: Analyser;
  notice?: string;
}

export interface Comparison {
  a: Compared;
  b: Compared;
  /** From 0 to 1; null when no component has data on both sides. */
  score: number | null;
  /** The share of the weight that had data, from 0 to 1. */
  coverage: number;
  dimensions: Record<Dimension, DimensionScore>;
  characters: Match[];
  events: Match[];
}

const sideOf = ({ name }: Story, { analyser, notice }: StoryGraph): Compared => ({
  ...name,
  analyser,
  ...(notice && { notice }),
});

export async function compareStories(workshop: Workshop, a: Story, b: Story, weights: Weights): Promise<Comparison> {
  const [ours, theirs] = await Promise.all([workshop.graph(a), workshop.graph(b)]);
  const findings = findingsOf(ours, theirs);
  const shares = sharesOf(weights);
  return {
    a: sideOf(a, ours),
    b: sideOf(b, theirs),
    score: shownScore(overallScore(findings, weights)),
    coverage: rounded(
      sum(COMPONENTS.map(({ dimension, component }, at) => (findings[dimension][component] ? (shares[at] ?? 0) : 0))),
    ),
    dimensions: dimensionsOf(findings, weights),
    characters: matchedCharacters(ours, theirs),
    events: matchedEvents(ours, theirs),
  };
}
