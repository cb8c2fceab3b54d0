import type { EventType } from "../vocabulary.ts";
/** The kind of event that a verb alone suggests, by its present and past forms. */
export declare const VERB_KINDS: ReadonlyMap<string, EventType>;
/** Verbs of being, thinking and saying, and words that only look like verbs: none tells of a deed. */
export declare const NOT_DEEDS: ReadonlySet<string>;
