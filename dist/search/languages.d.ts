export declare function isStopWord(word: string, language: string): boolean;
/** Light stemming of a folded word. English is left to FTS5's Porter stemmer. */
export declare function stem(word: string, language: string): string;
/** A word's forms that no stemmer brings together. */
export declare function formsOf(word: string, language: string): readonly string[];
