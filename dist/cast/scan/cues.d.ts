import type { Phrase } from "./phrases.ts";
import { type Token } from "./tokens.ts";
/** `limit` is the index of the token where the next phrase starts. */
export declare function cuesOf(tokens: readonly Token[], phrase: Phrase, limit: number): number;
