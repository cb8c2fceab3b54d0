import { type Span } from "../../book/book.ts";
import { type Person } from "./people.ts";
import { type Reading } from "./reading.ts";
/** Whom some words stand for. */
export interface Referent {
    /** As a label would call them. */
    called: string;
    person?: Person;
    /** For "Ann's father", where the father is not known by name: Ann. */
    relative?: Person;
    /** From 0 to 1; a name is surer than a pronoun. */
    sureness: number;
}
/** Who is known to be someone's father, wife and so on. */
export type Kin = (owner: Person, noun: string) => Person | undefined;
export declare const party: (person: Person, sureness?: number) => Referent;
/** Whoever has most of the mentions, if that is clearly more than all the others together. */
export declare function dominantIn(people: readonly (Person | undefined)[]): Person | undefined;
export declare function isCalledTo({ text }: Reading, { start, end }: Span): boolean;
/** Whom the speech at a position is said to: someone called by name in it, or else the other voice of the talk. */
export declare function hearerAt(reading: Reading, position: number): Referent | undefined;
/** The "I" at a position: whoever speaks, or else the narrator. A speaker whom the text names close by is surer. */
export declare function selfAt(reading: Reading, position: number): Referent | undefined;
/** After "I am X!" the narrator names first whoever is struck by it, and then dwells on whoever said it. */
export declare function unmaskedAt(reading: Reading, position: number): Referent | undefined;
/** The owner in "her father" or "Ann's old friend". */
export declare function ownerIn(reading: Reading, phrase: Span): Span | undefined;
/** `other` is the one whom the phrase cannot mean, such as the subject of its verb. */
export declare function referentOf(reading: Reading, phrase: Span, kin?: Kin, other?: Person): Referent | undefined;
