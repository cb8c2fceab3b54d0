import type { Quote } from "../../book/quote.ts";
/** Something that both stories have, and where each shows it. */
export interface Shared {
    label: string;
    a: Quote;
    b: Quote;
}
export interface Finding {
    /** From 0 to 1. */
    score: number;
    shared?: Shared;
}
export interface Entry {
    key: string;
    weight: number;
    /** Shown where both stories have the key. */
    quote?: Quote;
}
/** How a story's weight is shared among keys; each has the quote of its weightiest entry. Empty means no data. */
export type Tally = ReadonlyMap<string, Entry>;
/** Entries with no key, which the analyser could not tell, are left out. */
export declare function tallyOf(entries: readonly (Omit<Entry, "key"> & {
    key: string | undefined;
})[]): Tally;
export declare const tallyOfKeys: (keys: readonly (string | undefined)[]) => Tally;
/** The share of weight that two tallies have in common. */
export declare function overlapOf(ours: Tally, theirs: Tally): Finding | undefined;
/** A short phrase as a vector of length 1. */
export declare function vectorOf(phrase: string): Float32Array;
/** From 0 to 1. */
export declare function likenessOfWords(a: string, b: string): number;
/** For keys that are free words: each is matched, by meaning, with the other story's nearest. */
export declare function nearnessOf(ours: Tally, theirs: Tally): Finding | undefined;
