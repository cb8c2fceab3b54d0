import { COMINGS_AND_GOINGS, DOINGS, FORTUNE, KNOWLEDGE, STRIFE } from "./events-of-action.js";
import { COURTSHIP, LIFE_AND_DEATH } from "./events-of-life.js";
/** Where two rules fit the same word, the earlier wins. */
export const EVENT_RULES = [
    ...COURTSHIP,
    ...LIFE_AND_DEATH,
    ...COMINGS_AND_GOINGS,
    ...KNOWLEDGE,
    ...STRIFE,
    ...FORTUNE,
    ...DOINGS,
];
const POSITIVE = [
    "birth",
    "engagement",
    "marriage",
    "love",
    "reconciliation",
    "escape",
    "rescue",
    "gain",
];
const NEGATIVE = [
    "death",
    "killing",
    "illness",
    "injury",
    "refusal",
    "separation",
    "deception",
    "betrayal",
    "theft",
    "threat",
    "quarrel",
    "fight",
    "capture",
    "loss",
    "disaster",
];
export function toneOf(type) {
    if (POSITIVE.includes(type))
        return "positive";
    return NEGATIVE.includes(type) ? "negative" : "neutral";
}
