/** A sentence with its names taken out. */
export interface NameFree {
    text: string;
    /** The dictionary forms of its nouns, verbs and adjectives. */
    lemmas: string[];
}
export declare const STAND_IN = "someone";
/** `names` holds the folded words of the characters' names. */
export declare function withoutNames(sentence: string, names: ReadonlySet<string>): NameFree;
