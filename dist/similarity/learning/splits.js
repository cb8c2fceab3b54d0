import { NarrativeError } from "../../errors.js";
import { count } from "../../wording.js";
import { identitiesOf, readTriplets } from "../measuring/triplets.js";
import { seeded, shuffled } from "../random.js";
import { hashOf } from "../story.js";
const PARTS = ["train", "validation", "test"];
const HELD_OUT_SHARE = 0.15;
const FEWEST_IN_A_PART = 3;
export async function mapSplits(splits, work) {
    return {
        train: await work(splits.train, "train"),
        validation: await work(splits.validation, "validation"),
        test: await work(splits.test, "test"),
    };
}
/** Triplets that share a story come together, so that few such groups are cut through. */
function inGroups(triplets, seed) {
    const uses = triplets.flatMap((triplet) => identitiesOf(triplet).map((identity) => ({ identity, triplet })));
    const unvisited = Map.groupBy(uses, ({ identity }) => identity);
    const ordered = new Set();
    for (const first of shuffled(triplets, seeded(seed, "splits"))) {
        const group = new Set(ordered.has(first) ? [] : [first]);
        for (const member of group) {
            ordered.add(member);
            for (const identity of identitiesOf(member)) {
                for (const { triplet } of unvisited.get(identity) ?? [])
                    group.add(triplet);
                unvisited.delete(identity);
            }
        }
    }
    return [...ordered];
}
/** 70/15/15, with no story in two parts: a triplet that would bridge two is dropped. */
export function split(triplets, seed) {
    const heldOut = Math.round(HELD_OUT_SHARE * triplets.length);
    const apartFrom = (taken, rest) => {
        const used = new Set(taken.flatMap(identitiesOf));
        return rest.filter((triplet) => !identitiesOf(triplet).some((identity) => used.has(identity)));
    };
    const ordered = inGroups(triplets, seed);
    const test = ordered.slice(0, heldOut);
    const rest = apartFrom(test, ordered);
    const validation = rest.slice(0, heldOut);
    return { train: apartFrom(validation, rest), validation, test };
}
function checkOverlap(splits, folder) {
    const homes = new Map();
    for (const part of PARTS) {
        for (const triplet of splits[part]) {
            const identities = identitiesOf(triplet);
            const other = identities.map((identity) => homes.get(identity)).find((home) => home && home.part !== part);
            if (other) {
                throw new NarrativeError("invalid_input", `In ${folder}, line ${triplet.line} of ${part}.jsonl shares a story with line ${other.line} of ${other.part}.jsonl.`, "Remove one of them, or delete the folder to split again.");
            }
            for (const identity of identities)
                homes.set(identity, { part, line: triplet.line });
        }
    }
}
function checkSizes(splits, total) {
    if (PARTS.every((part) => splits[part].length >= FEWEST_IN_A_PART))
        return;
    throw new NarrativeError("invalid_input", `${count(total, "triplet")} cannot be split 70/15/15 with ${FEWEST_IN_A_PART} in each part and no story in two.`, "Give at least 20 triplets, of many different stories.");
}
/** The saved splits of this data and seed, which are made first where there are none. */
export async function splitsOf(vault, triplets, seed) {
    const linesOf = (some) => some.map(({ source }) => `${source}\n`).join("");
    const folder = `similarity/splits/${hashOf(linesOf(triplets))}-${seed}`;
    const fileOf = (part) => `${folder}/${part}.jsonl`;
    const made = split(triplets, seed);
    if (!PARTS.every((part) => vault.has(fileOf(part)))) {
        checkSizes(made, triplets.length);
        for (const part of PARTS)
            vault.write(fileOf(part), linesOf(made[part]));
    }
    const splits = await mapSplits(made, (_, part) => readTriplets(vault.path(fileOf(part))));
    checkOverlap(splits, vault.path(folder));
    return { folder: vault.path(folder), splits };
}
