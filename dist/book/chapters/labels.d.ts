import { type NumeralStyle } from "./numerals.ts";
/** "other" is a number alone, or after a word that only the sequence can vouch for, such as "Day 3". */
export type Role = "part" | "chapter" | "scene" | "other";
/** A line that may be a numbered heading. */
export interface Label {
    /** Folded; empty for a number alone. */
    word: string;
    role: Role;
    number?: number;
    style: NumeralStyle;
    /** What follows the number. */
    title: string;
}
export declare function parseLabel(text: string): Label | undefined;
