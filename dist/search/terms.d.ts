/** For an FTS5 table that holds `indexable` text. The words are split here, so it only has to stem English. */
export declare const TOKENIZER = "porter ascii";
/** Folded words; in scripts without spaces, single characters. */
export declare function tokensOf(text: string): string[];
export declare function indexable(text: string, language: string): string;
export interface Term {
    /** An FTS5 expression. Only letters and digits of the query reach it, and always in quotes. */
    match: string;
    weight: number;
    /** A `word` makes a sentence a hit, a `hint` only ranks it, and a `phrase` is a sentence of the query. */
    role: "word" | "hint" | "phrase";
}
type Names = readonly (readonly string[])[];
/** What to look for in books of one language. */
export declare function termsOf(query: string, aliases: Names, language: string): Term[];
export {};
