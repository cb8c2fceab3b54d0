import { mapValues } from "../records.js";
export function shapesOf({ architecture, nodeWidth, edgeWidth, width, heads, }) {
    const layers = [nodeWidth, width].flatMap((inputs, layer) => [
        [`nodes${layer}`, [inputs, width]],
        [`edges${layer}`, [edgeWidth, width]],
        [`bias${layer}`, [1, width]],
        ...(architecture === "gat" ? ["sender", "receiver"] : []).map((end) => [
            `${end}${layer}`,
            [heads, width / heads],
        ]),
    ]);
    return { ...Object.fromEntries(layers), output: [width, width] };
}
/** Glorot's uniform initialisation. */
export function initialParameters(design, random) {
    return mapValues(shapesOf(design), ([rows, columns], name) => {
        const reach = name.startsWith("bias") ? 0 : Math.sqrt(6 / (rows + columns));
        return new Float32Array(rows * columns).map(() => reach * (2 * random() - 1));
    });
}
