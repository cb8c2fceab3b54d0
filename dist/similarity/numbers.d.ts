export declare const sum: (values: readonly number[]) => number;
export declare const rounded: (value: number) => number;
export declare const sigmoid: (value: number) => number;
/** Values that are missing take no part. With none left, the mean is missing too. */
export declare function weightedMean(parts: readonly (readonly [value: number | undefined, weight: number])[]): number | undefined;
export declare const mean: (values: readonly (number | undefined)[]) => number | undefined;
export declare function weightedSum(vectors: readonly Float32Array[], weightAt: (index: number) => number): Float32Array;
export declare const minus: (a: Float32Array, b: Float32Array) => Float32Array;
/** The same direction at length 1; zeros stay zeros. */
export declare function unit(vector: Float32Array): Float32Array;
export declare function countsOf(items: readonly string[]): Map<string, number>;
export declare function sparseDot(a: ReadonlyMap<string, number>, b: ReadonlyMap<string, number>): number;
/** Vectors are stored as base64, which is exact and quick to read. */
export declare const packed: (vector: Float32Array) => string;
export declare function unpacked(text: string): Float32Array<ArrayBuffer>;
