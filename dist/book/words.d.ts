/** A word is a run of characters between spaces. Chinese and Japanese have no spaces, so each character is one. */
export declare function wordPattern(): RegExp;
export declare function countWords(text: string): number;
/** Lower case with no accents and plain apostrophes, so that `Dantès` and `dantes` compare equal. */
export declare function fold(text: string): string;
