import type { Span } from "../../book/book.ts";
/** A word, without any `'s` or `'ll` after it. */
export interface Token extends Span {
    lower: string;
    capital: boolean;
    possessive: boolean;
    /** What stands between the word before and this one. After "Mr" or an initial, the full stop is left out. */
    gap: string;
    /** First in a sentence, a quotation or a line. */
    opening: boolean;
    quoted: boolean;
    sentence: number;
}
/** The words of one paragraph. `quotations` are in order. */
export declare function tokensIn(text: string, quotations: readonly Span[]): Token[];
/** The word at `index` if nothing but a space parts it from the one before, else "". */
export declare function joinedWord(tokens: readonly Token[], index: number): string;
/** The word that runs on into the one at `index`, else "". */
export declare function wordBefore(tokens: readonly Token[], index: number): string;
