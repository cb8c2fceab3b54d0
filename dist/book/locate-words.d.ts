import type { Span } from "./book.ts";
export interface Word extends Span {
    /** Without case and accents, and with "didn't" as "didnot". */
    key: string;
    capital: boolean;
}
/** True when `position` lies inside a word or a number. */
export declare function splitsWord(text: string, position: number): boolean;
/** The whole words of a span. In Chinese and Japanese each character is one. */
export declare function wordsIn(text: string, within?: Span): Word[];
export declare const isNegation: ({ key }: Word) => boolean;
/** A word that a quotation may add, or put for another such word. */
export declare const isSmall: ({ key }: Word) => boolean;
/** A word that a quotation may leave out. Where there are no capitals, any character could be part of a name. */
export declare function isDispensable(word: Word): boolean;
export declare function isMisspelling(a: Word, b: Word): boolean;
