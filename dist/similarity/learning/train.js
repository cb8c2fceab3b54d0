import { readRecord } from "../cache.js";
import { findingsOf } from "../graphs/dimensions.js";
import { accuracyOf } from "../measuring/accuracy.js";
import { identitiesOf, mapTriplets, storiesOf } from "../measuring/triplets.js";
import { packed, unpacked } from "../numbers.js";
import { mapValues } from "../records.js";
import { hashOf } from "../story.js";
import { DEFAULT_WEIGHTS } from "../weights.js";
import { EDGE_WIDTH, featuresOf, NODE_WIDTH } from "./features.js";
import { bestEpochOf, creditsOf, fitNetwork, } from "./fit-network.js";
import { creditUnder, fitWeights } from "./fit-weights.js";
import { mapSplits, splitsOf } from "./splits.js";
import { NETWORK_FORMAT, trainedFile } from "./trained.js";
const WIDTH = 128;
const HEADS = 4;
export async function lessonsFrom(workshop, triplets, seed) {
    const { folder, splits } = await splitsOf(workshop.tools.vault, triplets, seed);
    const graphs = await mapSplits(splits, (part) => mapTriplets(part, workshop.tools, "Analysing", async (triplet) => {
        const [anchor, a, b] = storiesOf(triplet);
        const ordered = triplet.aIsCloser ? [anchor, a, b] : [anchor, b, a];
        return (await Promise.all(ordered.map(workshop.graph)));
    }));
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
export function learnWeights({ tools: { vault } }, { graphs, training }, optimiser) {
    const contrasts = (part) => part.map(([anchor, near, far]) => ({ near: findingsOf(anchor, near), far: findingsOf(anchor, far) }));
    const fitted = fitWeights(contrasts(graphs.train), contrasts(graphs.validation), optimiser);
    const unseen = contrasts(graphs.test);
    return {
        path: vault.write(trainedFile("weights"), `${JSON.stringify({ ...fitted.weights, training }, null, 2)}\n`),
        test: accuracyOf(unseen.map((contrast) => creditUnder(fitted.weights, contrast))),
        defaults: accuracyOf(unseen.map((contrast) => creditUnder(DEFAULT_WEIGHTS, contrast))),
        ...fitted,
    };
}
export async function learnNetwork({ tools }, { graphs, training }, architecture, options) {
    const { vault } = tools;
    const { seed, loss = "triplet", epochs = 30, learningRate = 0.002, dropout = 0.2, patience = 5 } = options;
    const design = { architecture, nodeWidth: NODE_WIDTH, edgeWidth: EDGE_WIDTH, width: WIDTH, heads: HEADS };
    const examples = (part) => part.map(([anchor, near, far]) => ({ anchor: featuresOf(anchor), near: featuresOf(near), far: featuresOf(far) }));
    // A checkpoint is taken up only by a run that would have reached it.
    const run = hashOf(JSON.stringify([NETWORK_FORMAT, design, seed, loss, learningRate, dropout, graphs.train, graphs.validation]));
    const file = `similarity/checkpoints/${architecture}.json`;
    const stored = readRecord(vault, file);
    const usable = stored?.run === run && stored.history.length <= epochs ? stored : undefined;
    const resumedAt = usable?.history.length ?? 0;
    const { network, history } = await fitNetwork({ design, loss, seed, learningRate, dropout, patience }, {
        ...tools,
        train: examples(graphs.train),
        validation: examples(graphs.validation),
        epochs,
        from: usable && {
            ...usable,
            tensors: mapValues(usable.tensors, (set) => mapValues(set, unpacked)),
        },
        save: (state) => vault.writeJson(file, { ...state, run, tensors: mapValues(state.tensors, (set) => mapValues(set, packed)) }),
    });
    const record = {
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
