import type { Span } from "../../book/book.ts";
import { type Paragraph } from "../scan/observations.ts";
import type { Person } from "./person.ts";
/** The "I" of the narration, who may have no name yet. */
export declare const NARRATOR = "narrator";
type Voice = Person | typeof NARRATOR;
export interface Turn extends Span {
    voice?: Voice;
    /** A tag in the same paragraph says who speaks; the rest is inferred from the order of turns. */
    tagged: boolean;
    paragraph: number;
}
/** Whose each mention is, by the position where it ends. */
export declare function ownersOf(people: readonly Person[]): Map<number, Person>;
export declare function turnsOf(paragraphs: readonly Paragraph[], people: readonly Person[]): Turn[];
export {};
