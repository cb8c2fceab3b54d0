import { type EventNode, type GraphEdge } from "../story-graph.ts";
import { type Episode } from "./episodes.ts";
import { type Reading } from "./reading.ts";
export declare const placeId: (castId: string) => string;
export declare function edgesAround({ id, participants, place, evidence: [quote] }: EventNode): GraphEdge[];
/** The main events in order, with their participants, their places and the causes that the text gives. */
export declare function eventsOf(reading: Reading, all: readonly Episode[]): {
    nodes: EventNode[];
    edges: GraphEdge[];
};
