import { NarrativeError } from "../../errors.js";
import { clip } from "../../wording.js";
import { seeded, shuffled } from "../random.js";
import { accuracyOf, creditFor } from "./accuracy.js";
import { baselinesOf } from "./baselines.js";
import { identitiesOf, mapTriplets, storiesOf } from "./triplets.js";
function shardOf(triplets, shard) {
    const [part = 0, parts = 0] = /^(\d+)\/(\d+)$/.exec(shard.trim())?.slice(1).map(Number) ?? [];
    if (part < 1 || part > parts) {
        throw new NarrativeError("invalid_input", `"${clip(shard, 20)}" is not a shard.`, "Give i/n, with i from 1 to n, such as 2/4.");
    }
    const taken = triplets.filter((_, at) => at % parts === part - 1);
    if (!taken.length)
        throw new NarrativeError("invalid_input", `Shard ${shard} has no triplets.`, "Use fewer shards.");
    return taken;
}
/** The sample is drawn first, so that the shards of one seed make up one sample. */
export function selected(all, { sample, seed, shard = "1/1" }) {
    return shardOf(sample === undefined ? all : shuffled(all, seeded(seed, "sample")).slice(0, sample), shard);
}
export function unseenBy({ fittedOn }, triplets) {
    const seen = new Set(fittedOn);
    return seen.size
        ? triplets.filter((triplet) => !identitiesOf(triplet).some((identity) => seen.has(identity)))
        : triplets;
}
async function measure(method, triplets, watch) {
    const unseen = unseenBy(method, triplets);
    const credits = await mapTriplets(unseen, watch, `Trying ${method.provenance().method} on`, async (triplet) => creditFor((await method.decide(storiesOf(triplet))).choice, triplet.aIsCloser));
    return {
        ...method.provenance(),
        fitted: triplets.length - unseen.length,
        result: unseen.length ? accuracyOf(credits) : null,
    };
}
export async function evaluate(methods, all, triplets, watch) {
    const rows = [];
    for (const method of methods)
        rows.push(await measure(method, triplets, watch));
    const baselines = Object.entries(baselinesOf(all)).map(([method, choose]) => ({
        method: method,
        result: accuracyOf(triplets.map((triplet) => creditFor(choose(triplet), triplet.aIsCloser))),
    }));
    return { triplets: triplets.length, methods: rows, baselines };
}
