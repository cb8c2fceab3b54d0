import { type Span } from "../book/book.ts";
import { type Quote } from "../book/quote.ts";
import type { Character } from "../cast/cast.ts";
import type { Sources } from "./sources.ts";
/** A passage that may bear on a question or a claim. */
export interface Lead extends Quote {
    /** The words in it that matter most. */
    focus: Quote;
}
interface Inquiry {
    /** Each is searched for on its own. The first is the question or the claim itself. */
    queries: readonly string[];
    /** Whom it is about. Any of their names counts as a match, and the graph's facts about them are drawn on. */
    people: readonly Character[];
}
type Text = Pick<Sources, "book" | "horizon">;
export declare const overlap: (a: Span, b: Span) => boolean;
/** A span with its neighbours: whole sentences, up to `words` on each side, inside its chapter and the horizon. */
export declare function widen({ book, horizon }: Text, span: Span, words: number): Span;
export declare function leadAround(text: Text, focus: Quote, words?: number): Lead;
/** Passages from search and from the graph, best first. None has its focus inside an earlier one. */
export declare function leadsFor(sources: Sources, { queries, people }: Inquiry): Promise<Lead[]>;
/** The first of some spans that fit into `words`, and always the very first. */
export declare function firstWithin<T extends Span>({ book }: Text, spans: readonly T[], words: number): T[];
/** In the book's order, with spans that overlap or touch joined, so that no word is sent twice. */
export declare function inBookOrder({ book }: Text, spans: readonly Span[]): Quote[];
/** All the text up to the horizon, a chapter a passage, if it has no more than `words`. Nothing beats that as evidence. */
export declare function wholeTextWithin({ book, horizon }: Text, words: number): Quote[] | undefined;
export {};
