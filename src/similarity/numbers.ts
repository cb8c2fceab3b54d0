export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const rounded = (value: number): number => Math.round(value * 10_000) / 10_000;

export const sigmoid = (value: number): number => 1 / (1 + Math.exp(-value));

/** Values that are missing take no part. With none left, the mean is missing too. */
export function weightedMean(
  parts: readonly (readonly [value: number | undefined, weight: number])[],
): number | undefined {
  let total = 0;
  let weights = 0;
  for (const [value, weight] of parts) {
    if (value === undefined) continue;
    total += value * weight;
    weights += weight;
  }
  return weights > 0 ? total / weights : undefined;
}

export const mean = (values: readonly (number | undefined)[]): number | undefined =>
  weightedMean(values.map((value) => [value, 1]));

export function weightedSum(vectors: readonly Float32Array[], weightAt: (index: number) => number): Float32Array {
  const total = new Float32Array(vectors[0]?.length ?? 0);
  for (const [index, vector] of vectors.entries()) {
    const weight = weightAt(index);
    for (let at = 0; at < total.length; at++) total[at] = (total[at] as number) + weight * (vector[at] as number);
  }
  return total;
}

export const minus = (a: Float32Array, b: Float32Array): Float32Array => weightedSum([a, b], (at) => (at ? -1 : 1));

/** The same direction at length 1; zeros stay zeros. */
export function unit(vector: Float32Array): Float32Array {
  let squares = 0;
  for (let at = 0; at < vector.length; at++) squares += (vector[at] as number) ** 2;
  return weightedSum([vector], () => (squares ? 1 / Math.sqrt(squares) : 0));
}

export function countsOf(items: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

export function sparseDot(a: ReadonlyMap<string, number>, b: ReadonlyMap<string, number>): number {
  let total = 0;
  for (const [key, value] of a) total += value * (b.get(key) ?? 0);
  return total;
}

/** Vectors are stored as base64, which is exact and quick to read. */
export const packed = (vector: Float32Array): string =>
  Buffer.from(vector.buffer, vector.byteOffset, vector.byteLength).toString("base64");

export function unpacked(text: string): Float32Array<ArrayBuffer> {
  const vector = new Float32Array(Buffer.byteLength(text, "base64") / Float32Array.BYTES_PER_ELEMENT);
  Buffer.from(vector.buffer).write(text, "base64");
  return vector;
}
