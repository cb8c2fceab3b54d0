import type { Span } from "../book/book.ts";
import type { Quote } from "../book/quote.ts";
import type { Abstraction, Analyser, CauseType, CharacterType, Emotion, EventTime, EventType, Level, NarrativeFunction, ParallelType, Participation, Power, RelationshipType, Role, TemporalGap, TensionType, Tone, Warmth } from "./vocabulary.ts";
/** Never empty, and in the book's order. What it supports is known from the end of its first quote. */
export type Evidence = [Quote, ...Quote[]];
/** A story chapter that has begun; the last may end early, at the horizon. Every `byChapter` list runs beside these. */
export interface GraphChapter extends Span {
    /** Such as `ch. 12`. */
    label: string;
}
interface Cited {
    /** Unique in a graph, and led by the kind: `character:elizabeth`. */
    id: string;
    label: string;
    evidence: Evidence;
}
/** One point of an emotional trajectory: what a character mainly feels in a stretch of the story. */
export interface Feeling {
    emotion: Emotion;
    /** How pleasant the stretch is for them, from -1 to 1. */
    valence: number;
    quote: Quote;
}
/** Two names that the story has shown to be one person's. */
export interface Revelation {
    name: string;
    sameAs: string;
    quote: Quote;
}
export interface CharacterNode extends Cited {
    kind: "character";
    otherNames: string[];
    mentions: number;
    mentionsByChapter: number[];
    /** In the book's order. */
    trajectory: Feeling[];
    type?: CharacterType;
    roles?: Role[];
    /** Single words or short phrases: `proud`, `a sailor`. */
    attributes?: string[];
    agency?: Level;
    /** Disguises and hidden pasts that a model has seen revealed. The names are then one node, with no `identity` edge. */
    revealed?: Revelation[];
    /** The one of its quotes to show where there is room for only one. */
    highlight?: Quote;
}
export interface PlaceNode extends Cited {
    kind: "place";
    mentions: number;
}
export interface Participant {
    /** A character's id. */
    id: string;
    role: Participation;
}
/** Its participants and its place are also edges, for those who walk the graph. */
export interface EventNode extends Cited {
    kind: "event";
    type: EventType;
    /** Counts from 1, in the order of telling. */
    order: number;
    /** How much it matters to the story so far, from 0 to 1. */
    salience: number;
    participants: Participant[];
    tone: Tone;
    /** A place's id. */
    place?: string;
    time?: EventTime;
    narrativeFunction?: NarrativeFunction;
}
export interface ThemeNode extends Cited {
    kind: "theme";
    abstraction: Abstraction;
    /** Beside the story's other themes, from 0 to 1. */
    strength: number;
    /** The words or ways in which it shows. */
    manifestations: string[];
    mentionsByChapter: number[];
    /** The one of its quotes to show where there is room for only one. */
    highlight?: Quote;
}
export interface TensionNode extends Cited {
    kind: "tension";
    type: TensionType;
    /** Characters' ids. */
    parties: string[];
    resolution?: Quote;
}
/** Characters come most important first, events in order, themes strongest first. */
export type GraphNode = CharacterNode | PlaceNode | EventNode | ThemeNode | TensionNode;
interface Link {
    source: string;
    target: string;
    evidence: Evidence;
}
/** What a relationship is from the end of `quote` on. */
export interface RelationshipStage {
    type: RelationshipType;
    label: string;
    warmth?: Warmth;
    quote: Quote;
}
/** Between two characters; one edge a pair. Its type, label and warmth are those of its last stage. */
export interface RelationshipEdge extends Link {
    kind: "relationship";
    type: RelationshipType;
    /** In plain words, source first: `father and daughter`. */
    label: string;
    /** Beside the story's strongest tie, from 0 to 1. */
    strength: number;
    /** How many moments the two share in each chapter. Summed up to a chapter, it is the tie's weight there. */
    momentsByChapter: number[];
    /** In the book's order. Before the first stage, or with none, the two are associates. */
    evolution: RelationshipStage[];
    warmth?: Warmth;
    power?: Power;
    /** The one of its quotes to show where there is room for only one. */
    highlight?: Quote;
}
/** From a character to an event or a tension. */
export interface ParticipationEdge extends Link {
    kind: "participation";
    role: Participation;
}
/** From an event or a character to a place. */
export interface LocationEdge extends Link {
    kind: "location";
}
/** From the event that causes to the event that follows from it. */
export interface CauseEdge extends Link {
    kind: "cause";
    type: CauseType;
    strength: Level;
    gap: TemporalGap;
}
/** Between two events of different threads. */
export interface ParallelEdge extends Link {
    kind: "parallel";
    type: ParallelType;
}
/** From a character as they were known to the character they prove to be. Its evidence is the reveal. */
export interface IdentityEdge extends Link {
    kind: "identity";
}
/** From a character or an event to a theme that shows in them. */
export interface ManifestationEdge extends Link {
    kind: "manifestation";
}
/** Relationships come strongest first. */
export type GraphEdge = RelationshipEdge | ParticipationEdge | LocationEdge | CauseEdge | ParallelEdge | IdentityEdge | ManifestationEdge;
/** A story up to a horizon. An optional field is absent where the analyser cannot tell, which is not the same as empty. */
export interface StoryGraph {
    analyser: Analyser;
    /** With a model: the percentage of the text up to the horizon that it has analysed. The rest is the built-in analyser's. */
    coverage?: number;
    /** Why the graph holds less than it might, such as a language that the analyser cannot read. */
    notice?: string;
    chapters: GraphChapter[];
    nodes: GraphNode[];
    edges: GraphEdge[];
}
export type NodeOf<Kind extends GraphNode["kind"]> = Extract<GraphNode, {
    kind: Kind;
}>;
export type EdgeOf<Kind extends GraphEdge["kind"]> = Extract<GraphEdge, {
    kind: Kind;
}>;
export declare function nodesOf<Kind extends GraphNode["kind"]>(graph: Pick<StoryGraph, "nodes">, kind: Kind): NodeOf<Kind>[];
export declare function edgesOf<Kind extends GraphEdge["kind"]>(graph: Pick<StoryGraph, "edges">, kind: Kind): EdgeOf<Kind>[];
/** Quotes in the book's order, each once; nothing when there are none. */
export declare function evidenceOf(quotes: readonly Quote[]): Evidence | undefined;
export {};
