import type { Manuscript, Span } from "../../../book/book.ts";
import type { Cast } from "../../../cast/cast.ts";
import { type CharacterNode, type StoryGraph } from "../../story-graph.ts";
import { type Section } from "../notes.ts";
/** A model's notes up to a horizon, beside what the built-in analyser has found there. */
export interface Sources {
    book: Manuscript;
    cast: Cast;
    builtIn: StoryGraph;
    /** Each has notes, and has been read to its end. */
    sections: Section[];
    /** True for a place that the model has not covered, where the built-in analyser's findings stand. */
    isLeft(quote: Span): boolean;
}
export declare const slugOf: (name: string) => string;
export interface People {
    /** Most important first. */
    nodes: CharacterNode[];
    idOf(name: string): string;
}
export declare function peopleOf(sources: Sources): People;
