import { setImmediate as pause } from "node:timers/promises";
import type { Watch } from "../../jobs/progress.ts";
import { dot } from "../../search/token-table.ts";
import { choiceBetween, creditFor } from "../measuring/accuracy.ts";
import type { Loss } from "../names.ts";
import { mean, rounded } from "../numbers.ts";
import { seeded, shuffled } from "../random.ts";
import { mapValues } from "../records.ts";
import { batchOf } from "./batch.ts";
import type { GraphFeatures } from "./features.ts";
import { type Objective, objectiveOf } from "./losses.ts";
import { embedGraphs } from "./network.ts";
import { type Design, initialParameters, type Network, type Parameters } from "./parameters.ts";

export interface Example {
  anchor: GraphFeatures;
  near: GraphFeatures;
  far: GraphFeatures;
}

export interface Recipe {
  design: Design;
  loss: Loss;
  seed: number;
  learningRate: number;
  dropout: number;
  /** How many epochs may pass without a better validation accuracy. */
  patience: number;
}

export interface Epoch {
  loss: number;
  learningRate: number;
  validationAccuracy: number;
}

/** All that is needed to go on as if training had never stopped. */
export interface Checkpoint {
  history: Epoch[];
  steps: number;
  /** The parameters now and at the best epoch, and Adam's running means of the gradients and of their squares. */
  tensors: Record<"current" | "best" | "means" | "squares", Parameters>;
}

export interface Course extends Watch {
  train: readonly Example[];
  validation: readonly Example[];
  /** The most in all, those before a checkpoint included. */
  epochs: number;
  from?: Checkpoint;
  save(checkpoint: Checkpoint): void;
}

const TRIPLETS_A_STEP = 16;
const DECAY_AN_EPOCH = 0.95;
const ADAM = { means: 0.9, squares: 0.999, tiny: 1e-8 };

const graphsOf = (examples: readonly Example[]): GraphFeatures[] =>
  (["anchor", "near", "far"] as const).flatMap((part) => examples.map((example) => example[part]));

export function creditsOf(network: Network, examples: readonly Example[]): number[] {
  const vectors = embedGraphs(network, graphsOf(examples));
  const cosine = (at: number, part: number): number =>
    dot(vectors[at] as Float32Array, vectors[part * examples.length + at] as Float32Array);
  return examples.map((_, at) => creditFor(choiceBetween(cosine(at, 1), cosine(at, 2)), true));
}

/** Counts from 1. Of equals, the first. */
export function bestEpochOf(history: readonly Epoch[]): number {
  const accuracies = history.map(({ validationAccuracy }) => validationAccuracy);
  return accuracies.indexOf(Math.max(...accuracies)) + 1;
}

function start({ design, seed }: Recipe): Checkpoint {
  const current = initialParameters(design, seeded(seed, "parameters"));
  const zeros = (): Parameters => mapValues(current, ({ length }) => new Float32Array(length));
  return {
    history: [],
    steps: 0,
    tensors: { current, best: structuredClone(current), means: zeros(), squares: zeros() },
  };
}

function adamStep(state: Checkpoint, gradients: Parameters, learningRate: number): void {
  state.steps++;
  const rate = (learningRate * Math.sqrt(1 - ADAM.squares ** state.steps)) / (1 - ADAM.means ** state.steps);
  for (const [name, gradient] of Object.entries(gradients)) {
    const part = (which: keyof Checkpoint["tensors"]): Float32Array => state.tensors[which][name] as Float32Array;
    const [values, means, squares] = [part("current"), part("means"), part("squares")];
    for (let at = 0; at < gradient.length; at++) {
      const slope = gradient[at] as number;
      means[at] = ADAM.means * (means[at] as number) + (1 - ADAM.means) * slope;
      squares[at] = ADAM.squares * (squares[at] as number) + (1 - ADAM.squares) * slope ** 2;
      values[at] =
        (values[at] as number) - (rate * (means[at] as number)) / (Math.sqrt(squares[at] as number) + ADAM.tiny);
    }
  }
}

async function runEpoch(state: Checkpoint, recipe: Recipe, course: Course, objective: Objective): Promise<Epoch> {
  const { design } = recipe;
  const past = state.history.length;
  // Seeded by the epoch, so that a resumed run draws what an unbroken one would.
  const random = seeded(recipe.seed, `epoch ${past}`);
  const learningRate = recipe.learningRate * DECAY_AN_EPOCH ** past;
  const examples = shuffled(course.train, random);
  const losses: number[] = [];
  for (let from = 0; from < examples.length; from += TRIPLETS_A_STEP) {
    course.progress({ step: `Training, epoch ${past + 1}`, done: from, total: examples.length });
    await pause(undefined, { signal: course.signal });
    const batch = batchOf(graphsOf(examples.slice(from, from + TRIPLETS_A_STEP)), design, {
      rate: recipe.dropout,
      random,
    });
    const { loss, gradients } = objective.at(state.tensors.current, batch);
    adamStep(state, gradients, learningRate);
    losses.push(loss);
  }
  const credits = creditsOf({ design, parameters: state.tensors.current }, course.validation);
  return { loss: rounded(mean(losses) ?? 0), learningRate, validationAccuracy: rounded(mean(credits) ?? 0) };
}

/** Gives the network of the epoch that did best on validation. */
export async function fitNetwork(recipe: Recipe, course: Course): Promise<{ network: Network; history: Epoch[] }> {
  const state = course.from ?? start(recipe);
  const { history, tensors } = state;
  const objective = objectiveOf(recipe.design, recipe.loss);
  try {
    while (history.length < course.epochs && history.length - bestEpochOf(history) < recipe.patience) {
      history.push(await runEpoch(state, recipe, course, objective));
      if (bestEpochOf(history) === history.length) tensors.best = structuredClone(tensors.current);
      course.save(state);
    }
  } finally {
    objective.dispose();
  }
  return { network: { design: recipe.design, parameters: tensors.best }, history };
}
