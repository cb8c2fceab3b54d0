import type { BookText } from "../book/book.ts";
import type { Cast, Identity } from "../cast/cast.ts";
import { type StoryGraph } from "../graph/story-graph.ts";
import type { Story } from "./story.ts";
/** A book as it is known at any place up to the horizon. */
export interface Source {
    book: BookText;
    horizon: number;
    /** Those that an analysis has recorded. */
    identities: readonly Identity[];
    graphAt(position: number): StoryGraph;
    castAt(position: number): Cast;
}
/** The story for a slider to run through. */
export declare function storyOf({ book, horizon, identities, graphAt, castAt }: Source): Story;
/** The story as it stands at the horizon, for a picture that does not move. */
export declare function stillOf(graph: StoryGraph, horizon: number): Story;
