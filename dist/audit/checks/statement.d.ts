import type { Cast, Character } from "../../cast/cast.ts";
/** A plain sentence about one person, as far as its first clause goes. */
export interface Statement {
    person: Character;
    /** The clause after its subject, as written. */
    predicate: string;
    /** The same as stems and numbers, with people as their ids, and without articles, tense or negation. */
    terms: (string | number)[];
    /** `never` holds at all times, `not` perhaps only at one. */
    negation?: "never" | "not";
    /** True when nothing after the clause could qualify it. */
    complete: boolean;
}
export declare const KIN_NOUNS: RegExp;
/** Nothing for a sentence that is hedged, or that does not begin with a person. `pronoun` tells whom one stands for. */
export declare function statementOf(cast: Cast, sentence: string, pronoun?: (word: string) => Character | undefined): Statement | undefined;
