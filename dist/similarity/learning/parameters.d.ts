import type { Architecture } from "../names.ts";
import type { Random } from "../random.ts";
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
export declare function shapesOf({ architecture, nodeWidth, edgeWidth, width, heads, }: Design): Record<string, [number, number]>;
/** Glorot's uniform initialisation. */
export declare function initialParameters(design: Design, random: Random): Parameters;
