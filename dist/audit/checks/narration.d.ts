import type { Sources } from "../../answers/sources.ts";
import { type Span } from "../../book/book.ts";
import { type Quote } from "../../book/quote.ts";
import type { Character } from "../../cast/cast.ts";
import { type Statement } from "./statement.ts";
export type Told = Statement & {
    quote: Quote;
};
/** The story's paragraphs up to the horizon that match every pattern. */
export declare function paragraphsWith(sources: Sources, patterns: readonly RegExp[]): Span[];
export declare function sentencesWith(sources: Sources, patterns: readonly RegExp[]): Quote[];
/** What the narration says of a person, in some sentences. What people say aloud may be a lie, and is left out. */
export declare function toldOf(sources: Sources, person: Character, sentences: readonly Quote[]): Told[];
