export type Analyser = "built-in" | "model";
export declare const NODE_KINDS: readonly ["character", "place", "event", "theme", "tension"];
export type NodeKind = (typeof NODE_KINDS)[number];
export declare const LEVELS: readonly ["low", "medium", "high"];
export type Level = (typeof LEVELS)[number];
export declare const CHARACTER_TYPES: readonly ["person", "animal", "supernatural", "machine", "group"];
export type CharacterType = (typeof CHARACTER_TYPES)[number];
export declare const ROLES: readonly ["protagonist", "antagonist", "helper", "mentor", "love_interest", "rival", "victim", "authority", "trickster", "narrator"];
export type Role = (typeof ROLES)[number];
export declare const EMOTIONS: readonly ["joy", "love", "hope", "surprise", "fear", "sadness", "anger", "shame", "disgust"];
export type Emotion = (typeof EMOTIONS)[number];
/** How pleasant each emotion is, from -1 to 1. */
export declare const VALENCE: Readonly<Record<Emotion, number>>;
export declare const EVENT_TYPES: readonly ["birth", "death", "killing", "illness", "injury", "meeting", "arrival", "departure", "proposal", "refusal", "engagement", "marriage", "elopement", "love", "separation", "reconciliation", "message", "confession", "discovery", "revelation", "decision", "promise", "deception", "betrayal", "theft", "threat", "quarrel", "fight", "capture", "escape", "rescue", "judgement", "gain", "loss", "disaster", "transformation", "other"];
export type EventType = (typeof EVENT_TYPES)[number];
export declare const TONES: readonly ["positive", "negative", "mixed", "neutral"];
export type Tone = (typeof TONES)[number];
export declare const NARRATIVE_FUNCTIONS: readonly ["setup", "inciting_incident", "rising_action", "turning_point", "climax", "falling_action", "resolution"];
export type NarrativeFunction = (typeof NARRATIVE_FUNCTIONS)[number];
/** When an event happens, seen from the point of the story at which it is told. */
export declare const EVENT_TIMES: readonly ["present", "past", "future"];
export type EventTime = (typeof EVENT_TIMES)[number];
export type Participation = "agent" | "patient" | "witness";
export declare const ABSTRACTIONS: readonly ["concrete", "social", "universal"];
export type Abstraction = (typeof ABSTRACTIONS)[number];
export declare const TENSION_TYPES: readonly ["inner", "interpersonal", "social", "nature", "fate"];
export type TensionType = (typeof TENSION_TYPES)[number];
/**
 * `parent`, `guardian`, `mentor` and `servant` say what an edge's source is to its target.
 * `associate` claims only that the two share scenes.
 */
export declare const RELATIONSHIP_TYPES: readonly ["spouse", "betrothed", "romantic", "parent", "sibling", "relative", "guardian", "friend", "ally", "mentor", "servant", "rival", "enemy", "associate"];
export type RelationshipType = (typeof RELATIONSHIP_TYPES)[number];
/** Which end of a relationship has the upper hand. */
export declare const POWERS: readonly ["equal", "source", "target"];
export type Power = (typeof POWERS)[number];
export declare const WARMTHS: readonly ["warm", "neutral", "hostile"];
export type Warmth = (typeof WARMTHS)[number];
export declare const CAUSE_TYPES: readonly ["direct", "enables", "motivates", "prevents"];
export type CauseType = (typeof CAUSE_TYPES)[number];
export declare const TEMPORAL_GAPS: readonly ["immediate", "short", "long"];
export type TemporalGap = (typeof TEMPORAL_GAPS)[number];
export declare const PARALLEL_TYPES: readonly ["simultaneous", "echo", "contrast"];
export type ParallelType = (typeof PARALLEL_TYPES)[number];
/** What a graph can be narrowed to. */
export declare const GRAPH_PARTS: readonly ["character", "place", "relationship", "event", "cause", "tension", "emotion", "theme"];
export type GraphPart = (typeof GRAPH_PARTS)[number];
