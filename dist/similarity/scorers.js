import { emptyUsage } from "../model/usage.js";
import { oncePerStory } from "./cache.js";
import { findingsOf, overallScore } from "./graphs/dimensions.js";
import { readNetwork } from "./learning/trained.js";
import { distinct } from "./story.js";
import { blendOf } from "./text/blend.js";
import { closenessOf } from "./text/profile.js";
import { DEFAULT_WEIGHTS } from "./weights.js";
const ENGLISH_ONLY = "The built-in encoder reads English sentences only. For any other story there are just the shared words to go by.";
const FREE = { analyser: () => "built-in", estimate: async () => emptyUsage() };
function analyserOf(graphs) {
    const [only = "built-in", other] = new Set(graphs.map(({ analyser }) => analyser));
    return other ? "mixed" : only;
}
export function provenanceOf(method, source) {
    const notice = source.notice?.();
    return { method, analyser: source.analyser(), ...(notice && { notice }) };
}
function graphSource(workshop, builtIn = false) {
    const read = [];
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
function proseSource(workshop) {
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
function graphScorer(workshop, score) {
    const source = graphSource(workshop);
    return { ...source, score: async (a, b) => score(...(await Promise.all([source.graph(a), source.graph(b)]))) };
}
async function embedding(workshop) {
    const { model } = workshop.tools;
    if (!model) {
        const source = proseSource(workshop);
        return { ...source, vector: async (story) => (await source.profile(story)).meaning?.gist };
    }
    const { actionQuestion, actionVector } = await import("./asking/action.js");
    return {
        analyser: () => "model",
        estimate: async (stories) => model.estimate(await Promise.all(distinct(stories).map((story) => actionQuestion(workshop, story)))),
        vector: oncePerStory((story) => actionVector(workshop, model, story)),
    };
}
async function trainedNetwork(workshop, architecture) {
    const network = readNetwork(workshop.tools.vault, architecture);
    const [{ embedGraphs }, { featuresOf }] = await Promise.all([
        import("./learning/network.js"),
        import("./learning/features.js"),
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
export function vectoriserFor(workshop, method) {
    return method === "embedding" ? embedding(workshop) : trainedNetwork(workshop, method);
}
export async function scorerFor(workshop, method, chosen) {
    if (method === "blend") {
        const source = proseSource(workshop);
        return {
            ...source,
            score: async (a, b) => blendOf(...(await Promise.all([source.profile(a), source.profile(b)]))),
        };
    }
    if (method === "structural")
        return graphScorer(workshop, (await import("./graphs/structure.js")).structuralScore);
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
