import type { Form } from "./forms.ts";
import { Person } from "./person.ts";
import type { Register } from "./register.ts";
/** The share of scenes that two names must have in common where their words alone do not prove them one. */
export declare const SAME_SCENES = 0.5;
export declare const personOf: (form: Form) => Person;
export declare const firstWord: ({ words }: Form) => string;
export declare const fullForms: ({ forms }: Person) => Form[];
export declare const isMrs: ({ titles }: Form) => boolean;
/** How often a person is called by a word, in the place of a given name and of a surname. */
export declare function usesOf(person: Person, word: string): {
    given: number;
    surname: number;
};
/** "Sir Henry", "Miss Eliza" and "Aunt Polly", but not "Mr. James". */
export declare function takesGivenName(form: Form): boolean;
/** Gives a short name to its likeliest bearer, or section by section where several have a claim. */
export declare function share(person: Person, claims: Map<Person, number>, dominant: number, register: Register): void;
