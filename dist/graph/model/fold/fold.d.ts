import type { Manuscript } from "../../../book/book.ts";
import type { Cast } from "../../../cast/cast.ts";
import { type StoryGraph } from "../../story-graph.ts";
import type { Section } from "../notes.ts";
/** One graph from the notes on `read`, which all end by the horizon, and from the built-in graph at that horizon. */
export declare function foldNotes(book: Manuscript, cast: Cast, builtIn: StoryGraph, read: readonly Section[]): StoryGraph;
