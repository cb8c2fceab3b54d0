import { NarrativeError } from "../errors.js";
import { clip, listOf } from "../wording.js";
import { sum } from "./numbers.js";
import { mapValues } from "./records.js";
const DEFAULT_INTRA = {
    thematic: { theme: 0.8, abstraction: 0.2 },
    character_semantic: { role: 0.4, attribute: 0.4, agency: 0.2 },
    emotional_arc: { progression: 1 / 3, state_distribution: 1 / 3, change_pattern: 1 / 3 },
    causal_structure: { type: 1 / 3, strength: 1 / 3, temporal_gap: 1 / 3 },
    narrative_function: { beats: 0.5, structure: 0.5 },
    relationship_dynamics: { type: 1 / 3, evolution: 1 / 3, power: 1 / 3 },
    event_semantic: { type: 0.5, tone: 0.5 },
};
export const DEFAULT_WEIGHTS = {
    thematic: 0.25,
    character_semantic: 0.2,
    emotional_arc: 0.2,
    causal_structure: 0.15,
    narrative_function: 0.1,
    relationship_dynamics: 0.05,
    event_semantic: 0.05,
    intra: DEFAULT_INTRA,
};
export const DIMENSIONS = Object.keys(DEFAULT_INTRA);
export const DIMENSION_TITLES = {
    thematic: "Themes",
    character_semantic: "Characters",
    emotional_arc: "Emotional arc",
    causal_structure: "Causes",
    narrative_function: "Plot shape",
    relationship_dynamics: "Relationships",
    event_semantic: "Events",
};
/** All 18, in a fixed order. */
export const COMPONENTS = DIMENSIONS.flatMap((dimension) => Object.keys(DEFAULT_INTRA[dimension]).map((component) => ({ dimension, component })));
export function byDimension(make) {
    return Object.fromEntries(DIMENSIONS.map((dimension) => [dimension, make(dimension)]));
}
/** Each component's share of the whole, in the order of `COMPONENTS`. */
export const sharesOf = (weights) => COMPONENTS.map(({ dimension, component }) => weights[dimension] * (weights.intra[dimension][component] ?? 0));
/** The reverse of `sharesOf`, for shares above 0 that add up to 1. */
export function weightsFrom(shares) {
    const within = byDimension((name) => Object.fromEntries(COMPONENTS.flatMap(({ dimension, component }, at) => (dimension === name ? [[component, shares[at] ?? 0]] : []))));
    const totals = byDimension((name) => sum(Object.values(within[name])));
    return { ...totals, intra: byDimension((name) => mapValues(within[name], (share) => share / totals[name])) };
}
const faulty = (reason, remedy) => new NarrativeError("invalid_input", `In the weights file, ${reason}.`, remedy);
function fieldsOf(value, known, where) {
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
        throw faulty(`${where} is not an object`, `Give one with any of ${listOf(known)}.`);
    }
    const stray = Object.keys(value).find((key) => !known.includes(key));
    if (stray !== undefined)
        throw faulty(`${where} has the unknown key "${clip(stray, 40)}"`, `Use ${listOf(known, "or")}.`);
    return value;
}
function scaled(given, defaults, where) {
    const weights = mapValues(defaults, (usual, key) => {
        const weight = key in given ? given[key] : usual;
        if (typeof weight === "number" && Number.isFinite(weight) && weight >= 0)
            return weight;
        throw faulty(`"${key}" in ${where} is no weight`, "Give a number that is 0 or more.");
    });
    const total = sum(Object.values(weights));
    if (total > 0 && Number.isFinite(total))
        return mapValues(weights, (weight) => weight / total);
    throw faulty(`the weights in ${where} add up to ${total}`, "Give at least one a modest weight above 0.");
}
/** Keys that are left out keep their defaults, and then each level is scaled to add up to 1. */
export function weightsIn(json) {
    const top = fieldsOf(json, [...DIMENSIONS, "intra", "training"], "the top level");
    const intra = fieldsOf(top.intra ?? {}, DIMENSIONS, "intra");
    const { intra: _intra, ...defaults } = DEFAULT_WEIGHTS;
    return {
        ...scaled(top, defaults, "the top level"),
        intra: byDimension((name) => {
            const given = fieldsOf(intra[name] ?? {}, Object.keys(DEFAULT_INTRA[name]), `intra.${name}`);
            return scaled(given, DEFAULT_INTRA[name], `intra.${name}`);
        }),
    };
}
