import { type Title } from "../english/titles.ts";
import type { Gender } from "../types.ts";
import { type Form, type Mention } from "./forms.ts";
/** Mentions believed to be of one person. */
export declare class Person {
    #private;
    mentions: Mention[];
    readonly forms: Set<Form>;
    constructor(mentions: readonly Mention[]);
    add(mentions: readonly Mention[]): void;
    /** Takes over the other's mentions, and leaves it empty. */
    absorb(other: Person): void;
    release(chosen: (mention: Mention) => boolean): Mention[];
    /** The titles that they usually go by, commonest first. One slip or joke does not count. */
    get titles(): Title[];
    /** By title where there is one, else by pronouns and given name. */
    get gender(): Gender;
}
export declare function gendersAgree(a: Person, b: Person): boolean;
export declare function couldBeOne(a: Person, b: Person): boolean;
/** How often the two are named side by side, or speak one after the other: one person does neither. */
export declare function clashes(a: Person, b: Person): number;
export declare function namedTogether(a: Person, b: Person): boolean;
/** The share of the mentions of `a` that are in a scene with `b`. */
export declare function nearness(a: Person, b: Person): number;
/** The share of the rarer one's mentions that are in a scene with the other. */
export declare const company: (a: Person, b: Person) => number;
export declare function best<T>(items: Iterable<T>, score: (item: T) => number): T | undefined;
/** The text gives the one children, and the other parents and no children. */
export declare function isGenerationAbove(elder: Person, younger: Person): boolean;
