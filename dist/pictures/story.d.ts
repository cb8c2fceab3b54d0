import type { StoryGraph } from "../graph/story-graph.ts";
/** A place at which the slider rests. */
export interface Stop {
    position: number;
    label: string;
    /** Its index in the graph's chapters. */
    chapter: number;
}
export interface DatedName {
    name: string;
    /** The position from which a reader knows that the character goes by it. */
    from: number;
}
/**
 * The graph as it stood at `until`. A story has one for its horizon and one before each unmasking, since a graph
 * made later gives the deeds of both names to one person.
 */
export interface Edition extends Pick<StoryGraph, "nodes" | "edges"> {
    until: number;
    /** By character id, the best name first. */
    names: Record<string, DatedName[]>;
    /** By character id. An id changes with the name, but a person keeps their seat in the web through all editions. */
    seats: Record<string, string>;
}
export interface Point {
    x: number;
    y: number;
}
export interface Size {
    width: number;
    height: number;
}
export interface Seat extends Point {
    id: string;
    /** The largest that the disc may be. */
    radius: number;
    fontSize: number;
}
export interface Web extends Size {
    seats: Seat[];
}
export interface Story extends Pick<StoryGraph, "analyser" | "notice" | "chapters"> {
    stops: Stop[];
    /** In the book's order. */
    editions: Edition[];
}
export interface PageData extends Story {
    webs: {
        wide: Web;
        narrow: Web;
    };
}
