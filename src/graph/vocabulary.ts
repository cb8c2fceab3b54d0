// The closed vocabularies of a story graph. They are stored in vaults and printed as JSON: add to them, never rename.

export type Analyser = "built-in" | "model";

export const NODE_KINDS = ["character", "place", "event", "theme", "tension"] as const;
export type NodeKind = (typeof NODE_KINDS)[number];

export const LEVELS = ["low", "medium", "high"] as const;
export type Level = (typeof LEVELS)[number];

export const CHARACTER_TYPES = ["person", "animal", "supernatural", "machine", "group"] as const;
export type CharacterType = (typeof CHARACTER_TYPES)[number];

export const ROLES = [
  "protagonist",
  "antagonist",
  "helper",
  "mentor",
  "love_interest",
  "rival",
  "victim",
  "authority",
  "trickster",
  "narrator",
] as const;
export type Role = (typeof ROLES)[number];

export const EMOTIONS = ["joy", "love", "hope", "surprise", "fear", "sadness", "anger", "shame", "disgust"] as const;
export type Emotion = (typeof EMOTIONS)[number];

/** How pleasant each emotion is, from -1 to 1. */
export const VALENCE: Readonly<Record<Emotion, number>> = {
  joy: 1,
  love: 1,
  hope: 0.5,
  surprise: 0,
  fear: -1,
  sadness: -1,
  anger: -1,
  shame: -1,
  disgust: -1,
};

export const EVENT_TYPES = [
  "birth",
  "death",
  "killing",
  "illness",
  "injury",
  "meeting",
  "arrival",
  "departure",
  "proposal",
  "refusal",
  "engagement",
  "marriage",
  "elopement",
  "love",
  "separation",
  "reconciliation",
  "message",
  "confession",
  "discovery",
  "revelation",
  "decision",
  "promise",
  "deception",
  "betrayal",
  "theft",
  "threat",
  "quarrel",
  "fight",
  "capture",
  "escape",
  "rescue",
  "judgement",
  "gain",
  "loss",
  "disaster",
  "transformation",
  "other",
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

export const TONES = ["positive", "negative", "mixed", "neutral"] as const;
export type Tone = (typeof TONES)[number];

export const NARRATIVE_FUNCTIONS = [
  "setup",
  "inciting_incident",
  "rising_action",
  "turning_point",
  "climax",
  "falling_action",
  "resolution",
] as const;
export type NarrativeFunction = (typeof NARRATIVE_FUNCTIONS)[number];

/** When an event happens, seen from the point of the story at which it is told. */
export const EVENT_TIMES = ["present", "past", "future"] as const;
export type EventTime = (typeof EVENT_TIMES)[number];

export type Participation = "agent" | "patient" | "witness";

export const ABSTRACTIONS = ["concrete", "social", "universal"] as const;
export type Abstraction = (typeof ABSTRACTIONS)[number];

export const TENSION_TYPES = ["inner", "interpersonal", "social", "nature", "fate"] as const;
export type TensionType = (typeof TENSION_TYPES)[number];

/**
 * `parent`, `guardian`, `mentor` and `servant` say what an edge's source is to its target.
 * `associate` claims only that the two share scenes.
 */
export const RELATIONSHIP_TYPES = [
  "spouse",
  "betrothed",
  "romantic",
  "parent",
  "sibling",
  "relative",
  "guardian",
  "friend",
  "ally",
  "mentor",
  "servant",
  "rival",
  "enemy",
  "associate",
] as const;
export type RelationshipType = (typeof RELATIONSHIP_TYPES)[number];

/** Which end of a relationship has the upper hand. */
export const POWERS = ["equal", "source", "target"] as const;
export type Power = (typeof POWERS)[number];

export const WARMTHS = ["warm", "neutral", "hostile"] as const;
export type Warmth = (typeof WARMTHS)[number];

export const CAUSE_TYPES = ["direct", "enables", "motivates", "prevents"] as const;
export type CauseType = (typeof CAUSE_TYPES)[number];

export const TEMPORAL_GAPS = ["immediate", "short", "long"] as const;
export type TemporalGap = (typeof TEMPORAL_GAPS)[number];

export const PARALLEL_TYPES = ["simultaneous", "echo", "contrast"] as const;
export type ParallelType = (typeof PARALLEL_TYPES)[number];

/** What a graph can be narrowed to. */
export const GRAPH_PARTS = [
  "character",
  "place",
  "relationship",
  "event",
  "cause",
  "tension",
  "emotion",
  "theme",
] as const;
export type GraphPart = (typeof GRAPH_PARTS)[number];
