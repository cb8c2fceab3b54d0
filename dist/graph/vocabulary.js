// The closed vocabularies of a story graph. They are stored in vaults and printed as JSON: add to them, never rename.
export const NODE_KINDS = ["character", "place", "event", "theme", "tension"];
export const LEVELS = ["low", "medium", "high"];
export const CHARACTER_TYPES = ["person", "animal", "supernatural", "machine", "group"];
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
];
export const EMOTIONS = ["joy", "love", "hope", "surprise", "fear", "sadness", "anger", "shame", "disgust"];
/** How pleasant each emotion is, from -1 to 1. */
export const VALENCE = {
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
];
export const TONES = ["positive", "negative", "mixed", "neutral"];
export const NARRATIVE_FUNCTIONS = [
    "setup",
    "inciting_incident",
    "rising_action",
    "turning_point",
    "climax",
    "falling_action",
    "resolution",
];
/** When an event happens, seen from the point of the story at which it is told. */
export const EVENT_TIMES = ["present", "past", "future"];
export const ABSTRACTIONS = ["concrete", "social", "universal"];
export const TENSION_TYPES = ["inner", "interpersonal", "social", "nature", "fate"];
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
];
/** Which end of a relationship has the upper hand. */
export const POWERS = ["equal", "source", "target"];
export const WARMTHS = ["warm", "neutral", "hostile"];
export const CAUSE_TYPES = ["direct", "enables", "motivates", "prevents"];
export const TEMPORAL_GAPS = ["immediate", "short", "long"];
export const PARALLEL_TYPES = ["simultaneous", "echo", "contrast"];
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
];
