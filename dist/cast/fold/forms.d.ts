import { type Observations, type Sighting } from "../scan/observations.ts";
import { type Name } from "./names.ts";
export interface Mention extends Sighting {
    /** Counts chapters, and the stretches of a very long one. */
    section: number;
    /** Counts the story's paragraphs from 0. */
    paragraph: number;
    written: string;
    form: Form;
}
/** One name, and everywhere that it is used. */
export interface Form extends Name {
    mentions: Mention[];
    /** Its first word is also seen in lower case. */
    everyday: boolean;
}
export declare const tally: (mentions: readonly Sighting[], cue: number) => number;
export declare const shareOf: (mentions: readonly Sighting[], cue: number) => number;
export declare const isCapitals: (written: string) => boolean;
export declare const mostMentionedFirst: (a: {
    mentions: unknown[];
}, b: {
    mentions: unknown[];
}) => number;
/** Gathers sightings by name. "Presently Alice" loses its first word here, since that has been seen in lower case. */
export declare function formsOf(text: string, observed: Observations): Map<string, Form>;
