import { type Quote } from "../book/quote.ts";
import { type StoryGraph } from "./story-graph.ts";
/** A statement and the quotations behind it, ready to be set as plain text or as Markdown. */
export interface Entry {
    statement: string;
    quotes: {
        lead?: string;
        quote: Quote;
    }[];
}
export interface Section {
    heading: string;
    entries: Entry[];
}
type Graph = Pick<StoryGraph, "nodes" | "edges">;
export declare function tiesSection(graph: Graph, most: number): Section;
/** The most salient, in the order of telling, one entry a quotation. A clause that is there only as a cause is left to the causes. */
export declare function eventsSection(graph: Graph, most: number): Section;
export declare function causesSection(graph: Graph, most: number): Section;
export declare function parallelsSection(graph: Graph, most: number): Section;
/** The latest that are open and the longest that are settled, in the order in which they arise. */
export declare function tensionsSection(graph: Graph, most: number): Section;
/** Each pair of names once, where it is first revealed. */
export declare function revealsSection(graph: Graph, most: number): Section;
/** Characters whose feelings change come first. */
export declare function arcsSection(graph: Graph, most: number, points?: number): Section;
export declare function themesSection(graph: Graph, most: number): Section;
export declare function charactersSection(graph: Graph, most: number): Section;
export declare function placesSection(graph: Graph, most: number): Section;
/** Plain text; nothing for a section with no entries. */
export declare function renderSection({ heading, entries }: Section): string;
export {};
