import { type Form, type Mention } from "./forms.ts";
import { type Person } from "./person.ts";
import { type Turn } from "./speakers.ts";
type Pair = [Person, Person];
/** The one whom others call by name, above all just before or after "I" speak. */
export declare function narratorAmong(people: readonly Person[], turns: readonly Turn[]): Person | undefined;
/** A speaker gives another's name as their own. */
export interface Unmasking {
    pair: Pair;
    claim: Mention;
    /** The names that went with the claimed one until then. */
    forms: ReadonlySet<Form>;
}
/** "I am Tom Ash", from a speaker whom a tag makes sure of, in a scene where Tom has not been seen. */
export declare function unmaskingsAs(named: Person, turns: readonly Turn[]): Unmasking[];
/** The mentions to name someone by: those of the name they last revealed, unless the narrator keeps to the old one. */
export declare function unmasked({ mentions }: Person, unmaskings: readonly Unmasking[]): Mention[] | undefined;
/** Pairs whom the dialogue shows to be one person. */
export declare function pairsHeard(people: readonly Person[], turns: readonly Turn[]): Pair[];
export {};
