import type { Architecture } from "../names.ts";
import type { Random } from "../random.ts";
import { mapValues } from "../records.ts";

export interface Design {
  architecture: Architecture;
  nodeWidth: number;
  edgeWidth: number;
  /** Of both layers, and of the story's vector. */
  width: number;
  /** The GAT's heads share the width equally. */
  heads: number;
}

export type Parameters = Record<string, Float32Array<ArrayBuffer>>;

export interface Network {
  design: Design;
  parameters: Parameters;
}

export function shapesOf({
  architecture,
  nodeWidth,
  edgeWidth,
  width,
  heads,
}: Design): Record<string, [number, number]> {
  const layers = [nodeWidth, width].flatMap((inputs, layer): [string, [number, number]][] => [
    [`nodes${layer}`, [inputs, width]],
    [`edges${layer}`, [edgeWidth, width]],
    [`bias${layer}`, [1, width]],
    ...(architecture === "gat" ? ["sender", "receiver"] : []).map((end): [string, [number, number]] => [
      `${end}${layer}`,
      [heads, width / heads],
    ]),
  ]);
  return { ...Object.fromEntries(layers), output: [width, width] };
}

/** Glorot's uniform initialisation. */
export function initialParameters(design: Design, random: Random): Parameters {
  return mapValues(shapesOf(design), ([rows, columns], name) => {
    const reach = name.startsWith("bias") ? 0 : Math.sqrt(6 / (rows + columns));
    return new Float32Array(rows * columns).map(() => reach * (2 * random() - 1));
  });
}
