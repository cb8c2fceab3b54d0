import type { Span } from "../../book/book.ts";
import { type Form, type Mention } from "./forms.ts";
/** One spelling of a name, as the text most often writes it. */
export interface Usage {
    name: string;
    form: Form;
    /** A noun for the person, such as "the doctor", and not a name. */
    common: boolean;
    /** Only the characters use it, never the narration. */
    spoken: boolean;
    /** Someone else goes by it too. */
    shared: boolean;
    spans: Span[];
}
/** Commonest first. */
export declare function usagesOf(text: string, mentions: readonly Mention[]): Usage[];
/** The commonest proper name, filled out where the text does so: "Elizabeth Bennet", "Mr. Darcy", "the White Rabbit". */
export declare function displayName(usages: readonly Usage[]): string;
/** Makes readable ids, numbering any that would collide. */
export declare function idMaker(): (name: string) => string;
