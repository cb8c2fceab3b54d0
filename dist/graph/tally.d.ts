/** Each once, as it was first written; those that come equally often stay in order. */
export declare function commonestFirst<Word extends string>(words: readonly Word[]): Word[];
/** A share from 0.01 to 1, in hundredths. */
export declare function shareOf(amount: number, most: number): number;
/** The first and the last, and others evenly from between. */
export declare function thinned<T>(items: readonly T[], most: number): T[];
/** The weightiest, in their own order. Where many weigh the same, they are taken from all over the story. */
export declare function foremost<T>(items: readonly T[], most: number, weightOf: (item: T) => number): T[];
