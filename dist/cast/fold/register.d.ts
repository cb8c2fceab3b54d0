import type { Form } from "./forms.ts";
import type { Person } from "./person.ts";
/** People, by the words of their names. */
export declare class Register {
    #private;
    constructor(forms: readonly Form[]);
    /** Adds a person, or joins them to `into`. */
    enter(person: Person, into?: Person): void;
    bearing(word: string): Person[];
    /** How often a word is used in anyone's name, merged yet or not. */
    usesOf(word: string): number;
    get people(): Person[];
}
