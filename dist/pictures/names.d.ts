import type { Cast, Identity } from "../cast/cast.ts";
import type { CharacterNode } from "../graph/story-graph.ts";
import type { DatedName, Stop } from "./story.ts";
/** What is needed to tell when a name was given. */
export interface History {
    /** The text up to the horizon. */
    text: string;
    stops: readonly Stop[];
    identities: readonly Identity[];
    castAt(position: number): Cast;
}
/** Two people who prove to be one. */
export interface Unmasking {
    /** The last stop at which they are two. */
    before: number;
    /** The mentions of the lesser of the two by then. */
    weight: number;
}
/** A character's names, each with the place from which it is known to be theirs. */
export declare function datedNames(history: History, { label, otherNames, evidence }: CharacterNode): {
    names: DatedName[];
    unmaskings: Unmasking[];
};
