/** True for a word that English often writes in lower case. */
export declare const isEverydayWord: (word: string) => boolean;
/** Stands in for inverse document frequency where there is no corpus: 1 for "the", 6.5 for a rare word. */
export declare function inverseFrequencyOf(word: string): number;
