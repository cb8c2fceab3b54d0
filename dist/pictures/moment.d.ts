import type { Quote } from "../book/quote.ts";
import { type CharacterNode, type GraphEdge, type GraphNode, type RelationshipEdge, type RelationshipStage } from "../graph/story-graph.ts";
import type { Stop, Story } from "./story.ts";
export interface Person {
    node: CharacterNode;
    seat: string;
    name: string;
    otherNames: string[];
    mentions: number;
}
export interface Tie {
    id: string;
    edge: RelationshipEdge;
    ends: [Person, Person];
    stages: RelationshipStage[];
    moments: number;
}
/** What a reader knows at one stop. Its nodes and edges hold only the quotes that have been read. */
export interface Moment {
    stop: Stop;
    /** True at the horizon: the only place to show what the graph does not date, such as a character's roles. */
    latest: boolean;
    nodes: GraphNode[];
    edges: GraphEdge[];
    /** Most important first. */
    people: Person[];
    /** Strongest first. */
    ties: Tie[];
}
export declare const isRead: (quote: Quote, stop: Stop) => boolean;
export declare function momentAt({ stops, editions }: Story, index: number): Moment;
