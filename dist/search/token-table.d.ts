/** What an English text is about, as a vector of length 1; all zeros when it has no Latin letters. */
export declare function embedText(text: string): Float32Array;
/** The cosine, for two vectors from `embedText`. */
export declare function dot(a: Float32Array, b: Float32Array): number;
