import { type EventNode, type GraphEdge, type PlaceNode } from "../../story-graph.ts";
import { type People, type Sources } from "./people.ts";
export interface Plot {
    places: PlaceNode[];
    events: EventNode[];
    edges: GraphEdge[];
    /** By the id of its note. */
    noted: Map<string, EventNode>;
}
/** Ids made of a stem, and of a number too where the stem is taken. */
export declare function idMaker(): (stem: string) => string;
/** Stage two: events in the order of telling, with their places, causes and parallels. */
export declare function plotOf(sources: Sources, people: People): Plot;
