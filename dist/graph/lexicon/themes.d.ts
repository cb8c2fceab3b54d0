import type { Abstraction } from "../vocabulary.ts";
export interface Theme {
    label: string;
    abstraction: Abstraction;
    /** How often its words come in 100,000 words of an ordinary novel. */
    usual: number;
    words: string[];
}
/** Ideas that stories return to. A word is here only if it seldom means anything else. */
export declare const THEMES: readonly Theme[];
