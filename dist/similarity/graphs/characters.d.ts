import { type CharacterNode, type StoryGraph } from "../../graph/story-graph.ts";
import { type Tally } from "./tally.ts";
/** A main character, without their name. */
export interface Figure {
    node: CharacterNode;
    /** Their mentions beside the most mentioned character's, from 0 to 1. */
    prominence: number;
    /** The roles that the analyser gives, the ties that they have, and what they do and undergo. */
    role: Tally;
    attributes: Tally;
    /** From 0, acted upon, to 1, acting. */
    agency?: number;
}
export interface Counterparts {
    a: Figure;
    b: Figure;
    role?: number;
    attribute?: number;
    agency?: number;
    score: number;
}
export declare function figuresOf(graph: StoryGraph): Figure[];
export declare function counterparts(a: Figure, b: Figure): Counterparts;
/** Every figure of either story beside their nearest in the other, so that the order of the two cannot matter. */
export declare function castLikeness(ours: readonly Figure[], theirs: readonly Figure[]): Record<"role" | "attribute" | "agency", number | undefined>;
