import { type Token } from "./tokens.ts";
/** Tokens that may stand for someone, from `first` to `last` inclusive. */
export interface Phrase {
    first: number;
    last: number;
    /** A lower-case noun, such as "stranger", and not a name. */
    common: boolean;
}
export declare function phrasesIn(tokens: readonly Token[]): Phrase[];
