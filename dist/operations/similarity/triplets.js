import { Type } from "@sinclair/typebox";
import { oneOf } from "../../common/one-of.js";
import { NarrativeError } from "../../errors.js";
import { addUsage, emptyUsage } from "../../model/usage.js";
import { LEARNERS, LOSSES, METHODS, OPTIMISERS } from "../../similarity/names.js";
import { analyserName, describeAccuracy, renderEvaluation } from "../../similarity/reports.js";
import { DIMENSIONS } from "../../similarity/weights.js";
import { count, listOf, percent } from "../../wording.js";
import { inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { readablePath } from "../paths.js";
import { renderSpent, weightsField, weightsOf, withUsage, workshopFields, workshopOf } from "./workshop.js";
const DEFAULT_SEED = 1;
const NETWORK_FIELDS = ["loss", "epochs", "learningRate", "dropout", "patience"];
const pathField = Type.String({
    minLength: 1,
    description: "A JSONL file: on each line anchor_text, text_a, text_b and text_a_is_closer",
});
const seedField = Type.Optional(Type.Integer({ minimum: 0, maximum: 2 ** 32, description: `For all that is random. Default: ${DEFAULT_SEED}` }));
export const evaluate = defineOperation({
    name: "evaluate",
    description: "Measure how often each similarity method picks the closer story, beside simple baselines.",
    input: inputOf({
        path: pathField,
        method: Type.Optional(Type.Array(oneOf(METHODS, "A method"), {
            minItems: 1,
            description: `Any of ${listOf(METHODS)}. Default: all that can run`,
        })),
        weights: weightsField,
        sample: Type.Optional(Type.Integer({ minimum: 1, description: "Use only this many triplets, drawn at random" })),
        shard: Type.Optional(Type.String({ description: "Use only part i of n, such as 2/4. The parts' counts add up" })),
        seed: seedField,
        ...workshopFields,
    }),
    positional: ["path"],
    examples: [
        "evaluate triplets.jsonl --built-in",
        "evaluate triplets.jsonl --method judge --sample 50 --estimate",
        "evaluate triplets.jsonl --shard 2/4",
    ],
    async run(input, context) {
        const [{ readTriplets, storiesOf }, measuring, { availableMethods, methodFor }] = await Promise.all([
            import("../../similarity/measuring/triplets.js"),
            import("../../similarity/measuring/evaluate.js"),
            import("../../similarity/methods.js"),
        ]);
        const all = await readTriplets(readablePath(context.caller, input.path));
        const triplets = measuring.selected(all, { ...input, seed: input.seed ?? DEFAULT_SEED });
        const workshop = await workshopOf(context, input);
        const names = [...new Set(input.method ?? availableMethods(workshop))];
        const weights = await weightsOf(context, input.weights, names);
        const methods = await Promise.all(names.map((name) => methodFor(workshop, name, weights)));
        if (!input.estimate)
            return withUsage(workshop, await measuring.evaluate(methods, all, triplets, context));
        let estimate = emptyUsage();
        for (const method of methods)
            estimate = addUsage(estimate, await method.estimate(measuring.unseenBy(method, triplets).map(storiesOf)));
        return { estimate };
    },
    render: (spent) => renderSpent(spent, renderEvaluation),
});
function weightLines({ weights, blend, filtered, defaults }) {
    return [
        `The default weights on the same part: ${describeAccuracy(defaults)}.`,
        blend
            ? `Validation chose ${percent(blend)} learned weights, and the rest defaults.`
            : "Nothing beat the defaults on validation, so they are kept.",
        ...DIMENSIONS.map((name) => `  ${weights[name].toFixed(3)} ${name}`),
        ...(filtered.length ? [`Too weak to use: ${listOf(filtered)}.`] : []),
        'Use them with "--weights learned".',
    ];
}
function networkLines({ history, bestEpoch, resumedAt }, learner) {
    const resumed = resumedAt ? `, ${resumedAt} of them from a checkpoint` : "";
    return [
        `${count(history.length, "epoch")}${resumed}; epoch ${bestEpoch} did best on validation and is kept.`,
        `The loss went from ${history[0]?.loss} to ${history.at(-1)?.loss}.`,
        `Use it with "--method ${learner}".`,
    ];
}
function renderTraining(result) {
    const { splits, test, analyser, path } = result;
    const dropped = splits.dropped ? `; ${splits.dropped} dropped, so that no story is in two parts` : "";
    return [
        `Triplets: ${splits.train} to train, ${splits.validation} to validate, ${splits.test} to test${dropped}. Graphs by ${analyserName(analyser)}.`,
        `Accuracy on the test part: ${describeAccuracy(test)}.`,
        ...(result.learner === "weights" ? weightLines(result) : networkLines(result, result.learner)),
        `Saved: ${path}`,
        `Splits: ${splits.folder}`,
    ].join("\n");
}
export const train = defineOperation({
    name: "train",
    description: "Learn story similarity from triplets: the weights of the seven dimensions, or a graph network.",
    input: inputOf({
        learner: oneOf(LEARNERS, "What to learn"),
        path: pathField,
        optimiser: Type.Optional(oneOf(OPTIMISERS, "For weights. Default: logistic")),
        loss: Type.Optional(oneOf(LOSSES, "For a network. Default: triplet")),
        epochs: Type.Optional(Type.Integer({
            minimum: 1,
            maximum: 1000,
            description: "For a network, the most passes over the data. Default: 30",
        })),
        learningRate: Type.Optional(Type.Number({
            exclusiveMinimum: 0,
            maximum: 0.1,
            description: "For a network, in its first epoch. Default: 0.002",
        })),
        dropout: Type.Optional(Type.Number({ minimum: 0, maximum: 0.9, description: "For a network. Default: 0.2" })),
        patience: Type.Optional(Type.Integer({
            minimum: 1,
            description: "For a network, stop after this many epochs with no gain on validation. Default: 5",
        })),
        seed: seedField,
        ...workshopFields,
    }),
    positional: ["learner", "path"],
    examples: ["train weights triplets.jsonl --optimiser projected", "train gat triplets.jsonl --loss infonce --seed 7"],
    async run(input, context) {
        if (!context.caller.owner) {
            const reason = "Only the owner may train, since that replaces what the vault has learned.";
            throw new NarrativeError("forbidden", reason, "Ask them to run it.");
        }
        const { learner, optimiser = "logistic", seed = DEFAULT_SEED } = input;
        const stray = (learner === "weights" ? NETWORK_FIELDS : ["optimiser"]).find((field) => input[field] !== undefined);
        if (stray)
            throw new NarrativeError("invalid_input", `"${stray}" does not apply to ${learner}.`, "Leave it out.");
        const { readTriplets, storiesOf } = await import("../../similarity/measuring/triplets.js");
        const triplets = await readTriplets(readablePath(context.caller, input.path));
        const workshop = await workshopOf(context, input);
        if (input.estimate)
            return { estimate: await workshop.estimateGraphs(triplets.flatMap(storiesOf)) };
        const { learnNetwork, learnWeights, lessonsFrom } = await import("../../similarity/learning/train.js");
        const lessons = await lessonsFrom(workshop, triplets, seed);
        const learned = learner === "weights"
            ? { learner, ...learnWeights(workshop, lessons, optimiser) }
            : { learner, ...(await learnNetwork(workshop, lessons, learner, { ...input, seed })) };
        return withUsage(workshop, { analyser: lessons.training.analyser, splits: lessons.splits, ...learned });
    },
    render: (spent) => renderSpent(spent, renderTraining),
});
