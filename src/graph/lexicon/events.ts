import type { EventType, Tone } from "../vocabulary.ts";
import type { Rule } from "./event-rule.ts";
import { COMINGS_AND_GOINGS, DOINGS, FORTUNE, KNOWLEDGE, STRIFE } from "./events-of-action.ts";
import { COURTSHIP, LIFE_AND_DEATH } from "./events-of-life.ts";

/** Where two rules fit the same word, the earlier wins. */
export const EVENT_RULES: readonly Rule[] = [
  ...COURTSHIP,
  ...LIFE_AND_DEATH,
  ...COMINGS_AND_GOINGS,
  ...KNOWLEDGE,
  ...STRIFE,
  ...FORTUNE,
  ...DOINGS,
];

const POSITIVE: readonly EventType[] = [
  "birth",
  "engagement",
  "marriage",
  "love",
  "reconciliation",
  "escape",
  "rescue",
  "gain",
];
const NEGATIVE: readonly EventType[] = [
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

export function toneOf(type: EventType): Tone {
  if (POSITIVE.includes(type)) return "positive";
  return NEGATIVE.includes(type) ? "negative" : "neutral";
}
