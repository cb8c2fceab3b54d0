import { type Draft } from "./pages/draft.ts";
interface Box {
    x: number;
    y: number;
    width: number;
    height: number;
}
/** Text cards, not file cards: a file card needs its path from the root of an Obsidian vault, which could be anywhere. */
interface Card extends Box {
    id: string;
    type: "text";
    text: string;
    color?: string;
}
type Side = "top" | "right" | "bottom" | "left";
interface Arrow {
    id: string;
    fromNode: string;
    fromSide: Side;
    toNode: string;
    toSide: Side;
    toEnd?: "none";
    label?: string;
    color?: string;
}
/** JSON Canvas 1.0. */
export interface Canvas {
    nodes: Card[];
    edges: Arrow[];
}
/** By name. One that would have fewer than two cards is left out. */
export declare function canvasesOf(draft: Draft): Map<string, Canvas>;
export {};
