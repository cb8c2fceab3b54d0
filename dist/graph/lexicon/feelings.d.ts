import type { Emotion } from "../vocabulary.ts";
type Rule<Sense> = [pattern: string, sense: Sense];
export declare const FEELING_RULES: readonly Rule<Emotion>[];
/** What one person is said to feel for another. */
export declare const REGARD_RULES: readonly Rule<"warm" | "hostile">[];
export {};
