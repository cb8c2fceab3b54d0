import type { StoryGraph } from "../graph/story-graph.ts";
import type { Analyser } from "../graph/vocabulary.ts";
import { type Estimate, emptyUsage } from "../model/usage.ts";
import { oncePerStory } from "./cache.ts";
import { findingsOf, overallScore } from "./graphs/dimensions.ts";
import { type ChosenWeights, readNetwork } from "./learning/trained.ts";
import type { Architecture, MethodName, ScoringMethod, VectorMethod } from "./names.ts";
import { distinct, type Story } from "./story.ts";
import { blendOf } from "./text/blend.ts";
import { closenessOf, type Profile } from "./text/profile.ts";
import { DEFAULT_WEIGHTS } from "./weights.ts";
import type { Workshop } from "./workshop.ts";

export interface Provenance {
  method: MethodName;
  analyser: Analyser | "mixed";
  notice?: string;
}

interface Source {
  /** Which analyser has read the stories so far. */
  analyser(): Analyser | "mixed";
  estimate(stories: readonly Story[]): Promise<Estimate>;
  /** Why the results so far may be worth less than usual. */
  notice?(): string | undefined;
  /** Hashes of the stories that it was fitted on. */
  fittedOn?: readonly string[];
}

export interface Scorer extends Source {
  /** From 0 to 1; undefined where it can tell nothing. */
  score(a: Story, b: Story): Promise<number | undefined>;
}

export interface Vectoriser extends Source {
  vector(story: Story): Promise<Float32Array | undefined>;
}

const ENGLISH_ONLY =
  "The built-in encoder reads English sentences only. For any other story there are just the shared words to go by.";

const FREE: Source = { analyser: () => "built-in", estimate: async () => emptyUsage() };

function analyserOf(graphs: readonly Pick<StoryGraph, "analyser">[]): Analyser | "mixed" {
  const [only = "built-in", other] = new Set(graphs.map(({ analyser }) => analyser));
  return other ? "mixed" : only;
}

export function provenanceOf(method: MethodName, source: Source): Provenance {
  const notice = source.notice?.();
  return { method, analyser: source.analyser(), ...(notice && { notice }) };
}

function graphSource(workshop: Workshop, builtIn = false): Source & { graph(story: Story): Promise<StoryGraph> } {
  const read: StoryGraph[] = [];
  return {
    analyser: () => analyserOf(read),
    estimate: builtIn ? FREE.estimate : (stories) => workshop.estimateGraphs(stories),
    graph: oncePerStory(async (story) => {
      const graph = await (builtIn ? workshop.builtInGraph(story) : workshop.graph(story));
      read.push(graph);
      return graph;
    }),
  };
}

function proseSource(workshop: Workshop): Source & { profile(story: Story): Promise<Profile> } {
  let foreign = false;
  return {
    ...FREE,
    notice: () => (foreign ? ENGLISH_ONLY : undefined),
    async profile(story) {
      const profile = await workshop.profile(story);
      foreign ||= !profile.meaning;
      return profile;
    },
  };
}

function graphScorer(workshop: Workshop, score: (a: StoryGraph, b: StoryGraph) => number | undefined): Scorer {
  const source = graphSource(workshop);
  return { ...source, score: async (a, b) => score(...(await Promise.all([source.graph(a), source.graph(b)]))) };
}

async function embedding(workshop: Workshop): Promise<Vectoriser> {
  const { model } = workshop.tools;
  if (!model) {
    const source = proseSource(workshop);
    return { ...source, vector: async (story) => (await source.profile(story)).meaning?.gist };
  }
  const { actionQuestion, actionVector } = await import("./asking/action.ts");
  return {
    analyser: () => "model",
    estimate: async (stories) =>
      model.estimate(await Promise.all(distinct(stories).map((story) => actionQuestion(workshop, story)))),
    vector: oncePerStory((story) => actionVector(workshop, model, story)),
  };
}

async function trainedNetwork(workshop: Workshop, architecture: Architecture): Promise<Vectoriser> {
  const network = readNetwork(workshop.tools.vault, architecture);
  const [{ embedGraphs }, { featuresOf }] = await Promise.all([
    import("./learning/network.ts"),
    import("./learning/features.ts"),
  ]);
  // A network is given the kind of graph that it learned from.
  const source = graphSource(workshop, network.training.analyser === "built-in");
  return {
    ...source,
    fittedOn: network.training.stories,
    vector: oncePerStory(async (story) => {
      const features = featuresOf(await source.graph(story));
      return features.nodes.length ? embedGraphs(network, [features])[0] : undefined;
    }),
  };
}

export function vectoriserFor(workshop: Workshop, method: VectorMethod): Promise<Vectoriser> {
  return method === "embedding" ? embedding(workshop) : trainedNetwork(workshop, method);
}

export async function scorerFor(workshop: Workshop, method: ScoringMethod, chosen?: ChosenWeights): Promise<Scorer> {
  if (method === "blend") {
    const source = proseSource(workshop);
    return {
      ...source,
      score: async (a, b) => blendOf(...(await Promise.all([source.profile(a), source.profile(b)]))),
    };
  }
  if (method === "structural") return graphScorer(workshop, (await import("./graphs/structure.ts")).structuralScore);
  if (method === "semantic") {
    const { weights = DEFAULT_WEIGHTS, fittedOn } = chosen ?? {};
    return { ...graphScorer(workshop, (a, b) => overallScore(findingsOf(a, b), weights)), fittedOn };
  }
  const source = await vectoriserFor(workshop, method);
  return {
    ...source,
    async score(a, b) {
      const [ours, theirs] = await Promise.all([source.vector(a), source.vector(b)]);
      return ours && theirs && closenessOf(ours, theirs);
    },
  };
}
