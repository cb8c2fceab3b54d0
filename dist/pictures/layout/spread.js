const ROUNDS = 200;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** How far a coordinate gives way to its rank, which opens up a crowded centre. */
const EVENNESS = 0.7;
/** Shortest paths, in which a strong tie is short. Strangers are put as far apart as anyone. */
function distancesOf(count, links) {
    const table = new Float64Array(count * count).fill(Number.POSITIVE_INFINITY);
    const at = (a, b) => table[a * count + b];
    for (const { a, b, weight } of links)
        table[a * count + b] = table[b * count + a] = 2 - weight ** 0.4;
    for (let via = 0; via < count; via++) {
        for (let a = 0; a < count; a++) {
            for (let b = 0; b < count; b++)
                table[a * count + b] = Math.min(at(a, b), at(a, via) + at(via, b));
        }
    }
    const farthest = Math.max(2, ...table.filter(Number.isFinite));
    return (a, b) => Math.min(farthest, at(a, b));
}
/** Stress majorisation from a fixed spiral, so that the same links always give the same points. */
function relax(count, distance) {
    const points = Array.from({ length: count }, (_, index) => ({
        x: Math.sqrt(index) * Math.cos(index * GOLDEN_ANGLE),
        y: Math.sqrt(index) * Math.sin(index * GOLDEN_ANGLE),
    }));
    for (let round = 0; round < ROUNDS; round++) {
        for (const [a, point] of points.entries()) {
            const sum = { x: 0, y: 0, weight: 0 };
            for (const [b, other] of points.entries()) {
                if (a === b)
                    continue;
                const stretch = distance(a, b) / (Math.hypot(point.x - other.x, point.y - other.y) || 1);
                const weight = distance(a, b) ** -2;
                sum.x += weight * (other.x + stretch * (point.x - other.x));
                sum.y += weight * (other.y + stretch * (point.y - other.y));
                sum.weight += weight;
            }
            if (sum.weight)
                Object.assign(point, { x: sum.x / sum.weight, y: sum.y / sum.weight });
        }
    }
    return points;
}
function alongLongAxis(points) {
    const mean = (of) => points.reduce((sum, one) => sum + of(one), 0) / points.length;
    const [midX, midY] = [mean(({ x }) => x), mean(({ y }) => y)];
    const skew = 2 * mean(({ x, y }) => (x - midX) * (y - midY));
    const angle = Math.atan2(skew, mean(({ x, y }) => (x - midX) ** 2 - (y - midY) ** 2)) / 2;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}
function evened(values) {
    const sorted = values.toSorted((a, b) => a - b);
    const [least = 0, most = 0] = [sorted[0], sorted.at(-1)];
    if (most - least < 1e-3)
        return values.map(() => 0.5);
    return values.map((value) => (EVENNESS * sorted.indexOf(value)) / (values.length - 1) + ((1 - EVENNESS) * (value - least)) / (most - least));
}
/** Points in the unit square, near those they are linked to. The web's long axis is x. */
export function spread(count, links) {
    const points = alongLongAxis(relax(count, distancesOf(count, links)));
    const ys = evened(points.map(({ y }) => y));
    return evened(points.map(({ x }) => x)).map((x, index) => ({ x, y: ys[index] }));
}
