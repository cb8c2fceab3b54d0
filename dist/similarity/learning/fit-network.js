import { setImmediate as pause } from "node:timers/promises";
import { dot } from "../../search/token-table.js";
import { choiceBetween, creditFor } from "../measuring/accuracy.js";
import { mean, rounded } from "../numbers.js";
import { seeded, shuffled } from "../random.js";
import { mapValues } from "../records.js";
import { batchOf } from "./batch.js";
import { objectiveOf } from "./losses.js";
import { embedGraphs } from "./network.js";
import { initialParameters } from "./parameters.js";
const TRIPLETS_A_STEP = 16;
const DECAY_AN_EPOCH = 0.95;
const ADAM = { means: 0.9, squares: 0.999, tiny: 1e-8 };
const graphsOf = (examples) => ["anchor", "near", "far"].flatMap((part) => examples.map((example) => example[part]));
export function creditsOf(network, examples) {
    const vectors = embedGraphs(network, graphsOf(examples));
    const cosine = (at, part) => dot(vectors[at], vectors[part * examples.length + at]);
    return examples.map((_, at) => creditFor(choiceBetween(cosine(at, 1), cosine(at, 2)), true));
}
/** Counts from 1. Of equals, the first. */
export function bestEpochOf(history) {
    const accuracies = history.map(({ validationAccuracy }) => validationAccuracy);
    return accuracies.indexOf(Math.max(...accuracies)) + 1;
}
function start({ design, seed }) {
    const current = initialParameters(design, seeded(seed, "parameters"));
    const zeros = () => mapValues(current, ({ length }) => new Float32Array(length));
    return {
        history: [],
        steps: 0,
        tensors: { current, best: structuredClone(current), means: zeros(), squares: zeros() },
    };
}
function adamStep(state, gradients, learningRate) {
    state.steps++;
    const rate = (learningRate * Math.sqrt(1 - ADAM.squares ** state.steps)) / (1 - ADAM.means ** state.steps);
    for (const [name, gradient] of Object.entries(gradients)) {
        const part = (which) => state.tensors[which][name];
        const [values, means, squares] = [part("current"), part("means"), part("squares")];
        for (let at = 0; at < gradient.length; at++) {
            const slope = gradient[at];
            means[at] = ADAM.means * means[at] + (1 - ADAM.means) * slope;
            squares[at] = ADAM.squares * squares[at] + (1 - ADAM.squares) * slope ** 2;
            values[at] =
                values[at] - (rate * means[at]) / (Math.sqrt(squares[at]) + ADAM.tiny);
        }
    }
}
async function runEpoch(state, recipe, course, objective) {
    const { design } = recipe;
    const past = state.history.length;
    // Seeded by the epoch, so that a resumed run draws what an unbroken one would.
    const random = seeded(recipe.seed, `epoch ${past}`);
    const learningRate = recipe.learningRate * DECAY_AN_EPOCH ** past;
    const examples = shuffled(course.train, random);
    const losses = [];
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
export async function fitNetwork(recipe, course) {
    const state = course.from ?? start(recipe);
    const { history, tensors } = state;
    const objective = objectiveOf(recipe.design, recipe.loss);
    try {
        while (history.length < course.epochs && history.length - bestEpochOf(history) < recipe.patience) {
            history.push(await runEpoch(state, recipe, course, objective));
            if (bestEpochOf(history) === history.length)
                tensors.best = structuredClone(tensors.current);
            course.save(state);
        }
    }
    finally {
        objective.dispose();
    }
    return { network: { design: recipe.design, parameters: tensors.best }, history };
}
