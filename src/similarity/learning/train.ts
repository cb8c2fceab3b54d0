import type { StoryGraph } from "../../graph/story-graph.ts";
import { readRecord } from "../cache.ts";
import { findingsOf } from "../graphs/dimensions.ts";
import { type Accuracy, accuracyOf } from "../measuring/accuracy.ts";
import { identitiesOf, mapTriplets, storiesOf, type Trio, type Triplet } from "../measuring/triplets.ts";
import type { Architecture, Loss, Optimiser } from "../names.ts";
import { packed, unpacked } from "../numbers.ts";
import { mapValues } from "../records.ts";
import { hashOf } from "../story.ts";
import { DEFAULT_WEIGHTS } from "../weights.ts";
import type { Workshop } from "../workshop.ts";
import { EDGE_WIDTH, featuresOf, NODE_WIDTH } from "./features.ts";
import {
  bestEpochOf,
  type Checkpoint,
  creditsOf,
  type Epoch,
  type Example,
  fitNetwork,
  type Recipe,
} from "./fit-network.ts";
import { type Contrast, creditUnder, type FittedWeights, fitWeights } from "./fit-weights.ts";
import { mapSplits, type Splits, splitsOf } from "./splits.ts";
import { NETWORK_FORMAT, type NetworkRecord, type Training, trainedFile } from "./trained.ts";

/** Each triplet's graphs: the anchor's, the closer story's, the other's. */
export interface Lessons {
  graphs: Splits<Trio<StoryGraph>>;
  training: Training;
  splits: { folder: string } & Record<keyof Splits<unknown> | "dropped", number>;
}

interface Learned {
  /** Where it is saved. */
  path: string;
  /** On the test part, which nothing was fitted or chosen on. */
  test: Accuracy;
}

export interface LearnedWeights extends Learned, FittedWeights {
  /** The default weights on the same test part. */
  defaults: Accuracy;
}

export interface LearnedNetwork extends Learned {
  history: Epoch[];
  bestEpoch: number;
  /** How many epochs came from a checkpoint. */
  resumedAt: number;
}

export interface NetworkOptions extends Partial<Pick<Recipe, "learningRate" | "dropout" | "patience">> {
  seed: number;
  loss?: Loss;
  epochs?: number;
}

type StoredCheckpoint = Omit<Checkpoint, "tensors"> & { run: string; tensors: Record<string, Record<string, string>> };

const WIDTH = 128;
const HEADS = 4;

export async function lessonsFrom(workshop: Workshop, triplets: readonly Triplet[], seed: number): Promise<Lessons> {
  const { folder, splits } = await splitsOf(workshop.tools.vault, triplets, seed);
  const graphs = await mapSplits(splits, (part) =>
    mapTriplets(part, workshop.tools, "Analysing", async (triplet) => {
      const [anchor, a, b] = storiesOf(triplet);
      const ordered = triplet.aIsCloser ? [anchor, a, b] : [anchor, b, a];
      return (await Promise.all(ordered.map(workshop.graph))) as Trio<StoryGraph>;
    }),
  );
  const { train, validation, test } = splits;
  const sizes = { train: train.length, validation: validation.length, test: test.length };
  return {
    graphs,
    training: {
      analyser: graphs.train.flat().some(({ analyser }) => analyser === "model") ? "model" : "built-in",
      stories: [...new Set([...train, ...validation].flatMap(identitiesOf))],
    },
    splits: { folder, ...sizes, dropped: Math.max(0, triplets.length - sizes.train - sizes.validation - sizes.test) },
  };
}

export function learnWeights(
  { tools: { vault } }: Workshop,
  { graphs, training }: Lessons,
  optimiser: Optimiser,
): LearnedWeights {
  const contrasts = (part: Trio<StoryGraph>[]): Contrast[] =>
    part.map(([anchor, near, far]) => ({ near: findingsOf(anchor, near), far: findingsOf(anchor, far) }));
  const fitted = fitWeights(contrasts(graphs.train), contrasts(graphs.validation), optimiser);
  const unseen = contrasts(graphs.test);
  return {
    path: vault.write(trainedFile("weights"), `${JSON.stringify({ ...fitted.weights, training }, null, 2)}\n`),
    test: accuracyOf(unseen.map((contrast) => creditUnder(fitted.weights, contrast))),
    defaults: accuracyOf(unseen.map((contrast) => creditUnder(DEFAULT_WEIGHTS, contrast))),
    ...fitted,
  };
}

export async function learnNetwork(
  { tools }: Workshop,
  { graphs, training }: Lessons,
  architecture: Architecture,
  options: NetworkOptions,
): Promise<LearnedNetwork> {
  const { vault } = tools;
  const { seed, loss = "triplet", epochs = 30, learningRate = 0.002, dropout = 0.2, patience = 5 } = options;
  const design = { architecture, nodeWidth: NODE_WIDTH, edgeWidth: EDGE_WIDTH, width: WIDTH, heads: HEADS };
  const examples = (part: Trio<StoryGraph>[]): Example[] =>
    part.map(([anchor, near, far]) => ({ anchor: featuresOf(anchor), near: featuresOf(near), far: featuresOf(far) }));

  // A checkpoint is taken up only by a run that would have reached it.
  const run = hashOf(
    JSON.stringify([NETWORK_FORMAT, design, seed, loss, learningRate, dropout, graphs.train, graphs.validation]),
  );
  const file = `similarity/checkpoints/${architecture}.json`;
  const stored = readRecord<StoredCheckpoint>(vault, file);
  const usable = stored?.run === run && stored.history.length <= epochs ? stored : undefined;
  const resumedAt = usable?.history.length ?? 0;
  const { network, history } = await fitNetwork(
    { design, loss, seed, learningRate, dropout, patience },
    {
      ...tools,
      train: examples(graphs.train),
      validation: examples(graphs.validation),
      epochs,
      from: usable && {
        ...usable,
        tensors: mapValues(usable.tensors, (set) => mapValues(set, unpacked)) as Checkpoint["tensors"],
      },
      save: (state) =>
        vault.writeJson(file, { ...state, run, tensors: mapValues(state.tensors, (set) => mapValues(set, packed)) }),
    },
  );
  const record: NetworkRecord = {
    format: NETWORK_FORMAT,
    design,
    parameters: mapValues(network.parameters, packed),
    training,
  };
  return {
    path: vault.writeJson(trainedFile(architecture), record),
    test: accuracyOf(creditsOf(network, examples(graphs.test))),
    history,
    bestEpoch: bestEpochOf(history),
    resumedAt,
  };
}
