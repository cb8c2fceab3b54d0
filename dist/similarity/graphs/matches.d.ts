import type { Quote } from "../../book/quote.ts";
import { type StoryGraph } from "../../graph/story-graph.ts";
interface Side {
    id: string;
    label: string;
    quote: Quote;
}
/** A character or an event of one story, and its counterpart in the other. */
export interface Match {
    a: Side;
    b: Side;
    /** From 0 to 1. */
    score: number;
    /** What the two have in common, in a word or two each. */
    shared: string[];
}
export declare function matchedCharacters(ours: StoryGraph, theirs: StoryGraph): Match[];
export declare function matchedEvents(ours: StoryGraph, theirs: StoryGraph): Match[];
export {};
