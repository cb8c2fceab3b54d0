import type { EventType, Tone } from "../vocabulary.ts";
import type { Rule } from "./event-rule.ts";
/** Where two rules fit the same word, the earlier wins. */
export declare const EVENT_RULES: readonly Rule[];
export declare function toneOf(type: EventType): Tone;
