import type { Quote } from "../book/quote.ts";
import type { Character } from "../cast/cast.ts";
import type { Sources } from "./sources.ts";
/** Rough, but the same for "marry", "marries" and "married", or "swim" and "swam". */
export declare function stemOf(word: string): string;
/**
 * The quotes behind the graph's facts about some people, or about anyone if none is given, best first.
 * Those that are `pertinent` share a word with the text, or tie two of the people together.
 */
export declare function factsAbout({ graph, book, cast }: Sources, people: readonly Character[], text: string): {
    quote: Quote;
    pertinent: boolean;
}[];
