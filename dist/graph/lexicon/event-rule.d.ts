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
export declare const rules: (type: EventType, weight: number, label: string, ...patterns: string[]) => Rule[];
export declare const echoes: (type: EventType, ...patterns: string[]) => Rule[];
export declare const OWN = "(his|her|my|their|your)";
export declare const SELF = "(himself|herself|myself|itself|themselves)";
export declare const ADVERB = "( [a-z]+ly)?";
export declare const SOME = "( [a-z]+){0,2}";
export declare const END = "(?=[,.;:!\u2014\u201D\"]|$| (and|but|at|on|when|before|after|last|that|yesterday|soon|there|[a-z]+ly)\\b)";
export declare const PRISON = "(prison|jail|gaol|the galleys|a dungeon|the dungeon)";
