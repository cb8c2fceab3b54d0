import type { EventType } from "../vocabulary.ts";

/** What it means when a pattern is found. See `Pattern` for how patterns are written. */
export interface EventSense {
  type: EventType;
  /** `A`, `B` and `X` are filled in; a part in brackets is left out when its slot is empty. */
  label: string;
  /** How much such a thing usually matters to a story, from 1 to 10. */
  weight: number;
  /** It may be only expected or feared, so it counts only beside a plainer telling. */
  echo?: true;
}

export type Rule = [pattern: string, sense: EventSense];

export const rules = (type: EventType, weight: number, label: string, ...patterns: string[]): Rule[] =>
  patterns.map((pattern) => [pattern, { type, label, weight }]);
export const echoes = (type: EventType, ...patterns: string[]): Rule[] =>
  patterns.map((pattern) => [pattern, { type, label: "A", weight: 1, echo: true }]);

export const OWN = "(his|her|my|their|your)";
export const SELF = "(himself|herself|myself|itself|themselves)";
export const ADVERB = "( [a-z]+ly)?";
export const SOME = "( [a-z]+){0,2}";
// The clause ends here, so that "escaped" is not "escaped her notice".
export const END = '(?=[,.;:!—”"]|$| (and|but|at|on|when|before|after|last|that|yesterday|soon|there|[a-z]+ly)\\b)';
export const PRISON = "(prison|jail|gaol|the galleys|a dungeon|the dungeon)";
