export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const rounded = (value) => Math.round(value * 10_000) / 10_000;
export const sigmoid = (value) => 1 / (1 + Math.exp(-value));
/** Values that are missing take no part. With none left, the mean is missing too. */
export function weightedMean(parts) {
    let total = 0;
    let weights = 0;
    for (const [value, weight] of parts) {
        if (value === undefined)
            continue;
        total += value * weight;
        weights += weight;
    }
    return weights > 0 ? total / weights : undefined;
}
export const mean = (values) => weightedMean(values.map((value) => [value, 1]));
export function weightedSum(vectors, weightAt) {
    const total = new Float32Array(vectors[0]?.length ?? 0);
    for (const [index, vector] of vectors.entries()) {
        const weight = weightAt(index);
        for (let at = 0; at < total.length; at++)
            total[at] = total[at] + weight * vector[at];
    }
    return total;
}
export const minus = (a, b) => weightedSum([a, b], (at) => (at ? -1 : 1));
/** The same direction at length 1; zeros stay zeros. */
export function unit(vector) {
    let squares = 0;
    for (let at = 0; at < vector.length; at++)
        squares += vector[at] ** 2;
    return weightedSum([vector], () => (squares ? 1 / Math.sqrt(squares) : 0));
}
export function countsOf(items) {
    const counts = new Map();
    for (const item of items)
        counts.set(item, (counts.get(item) ?? 0) + 1);
    return counts;
}
export function sparseDot(a, b) {
    let total = 0;
    for (const [key, value] of a)
        total += value * (b.get(key) ?? 0);
    return total;
}
/** Vectors are stored as base64, which is exact and quick to read. */
export const packed = (vector) => Buffer.from(vector.buffer, vector.byteOffset, vector.byteLength).toString("base64");
export function unpacked(text) {
    const vector = new Float32Array(Buffer.byteLength(text, "base64") / Float32Array.BYTES_PER_ELEMENT);
    Buffer.from(vector.buffer).write(text, "base64");
    return vector;
}
