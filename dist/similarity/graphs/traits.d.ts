import type { Quote } from "../../book/quote.ts";
import { type StoryGraph } from "../../graph/story-graph.ts";
import { type Figure } from "./characters.ts";
import { type Tally } from "./tally.ts";
type Tallied = "themes" | "abstractions" | "emotions" | "turns" | "causeTypes" | "causeStrengths" | "causeGaps" | "beats" | "stretches" | "tieTypes" | "tieCourses" | "powers" | "eventTypes" | "tones";
/** What the components compare. None of it holds a name. */
export interface Traits extends Record<Tallied, Tally> {
    figures: Figure[];
    /** How pleasant the story is at evenly spaced points, from -1 to 1. Empty with too few feelings. */
    moods: number[];
    /** Where a quote stands in what is in view, from 0 to 1. */
    placeOf(quote: Quote): number;
}
export declare function traitsOf(graph: StoryGraph): Traits;
export {};
