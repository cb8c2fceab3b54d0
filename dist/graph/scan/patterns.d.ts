import type { Span } from "../../book/book.ts";
import { type Subject } from "./clause.ts";
/**
 * An opening, a head word (or several, with `|`), and a regular expression for what follows.
 *
 * - `A marry B`: a verb in any tense, and in the passive where `B` comes straight after it.
 * - `A be engaged to B`: a state. `A's elopement`: a noun with its owner. `death of A`: bare words.
 * - `“I love you`: words that do the deed by being said; the speaker is `A` and the hearer `B`.
 *
 * `A` and `B` are people, `N` is `B` called by name, `P` is a place and `X` is the rest of a short clause.
 */
export type Pattern = string;
type Tense = "past" | "earlier" | "present" | "noun" | "said";
/** A pattern found in the text. It holds no judgement of who anyone is. */
export interface Finding<Sense> extends Span {
    sense: Sense;
    tense: Tense;
    a?: Subject;
    b?: Subject;
    place?: Span;
    rest?: Span;
}
/** A word of a sentence, with the sentence's place in the book. */
export interface Site {
    sentence: string;
    offset: number;
    word: string;
    at: number;
}
/** Makes a function that gives the first of the rules to fit at a word. */
export declare function finderOf<Sense>(rules: readonly [Pattern, Sense][]): (site: Site) => Finding<Sense> | undefined;
export {};
