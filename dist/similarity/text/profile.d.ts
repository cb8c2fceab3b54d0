/** Raise the number when the same story would give another record. */
export declare const PROSE_KIND = "prose-1";
/** What is kept of a story's words once its names are out. Vectors are packed. */
export interface Prose {
    words: [word: string, times: number][];
    /** Left out for other languages, which the encoder cannot read. */
    english?: {
        passages: {
            vector: string;
            length: number;
        }[];
        keywords: string;
    };
}
/** The vectors of a story in English, less those of an ordinary story. Each has length 1. */
export interface Meaning {
    gist: Float32Array;
    opening: Float32Array;
    outcome: Float32Array;
    passages: Float32Array[];
    keywords: Float32Array;
}
export interface Profile {
    wording: Map<string, number>;
    meaning?: Meaning;
}
/** What every story has in common. */
export interface Centre {
    passage: Float32Array;
    keywords: Float32Array;
}
/** Where one of several things in a row stands, from 0 to 1. */
export declare const placeOf: (index: number, total: number) => number;
export declare function centreOf(ordinary: readonly Prose[]): Centre;
export declare function profileOf(prose: Prose, centre: Centre): Profile;
/** The cosine of two vectors of length 1, as a score from 0 to 1. */
export declare const closenessOf: (a: Float32Array, b: Float32Array) => number;
