import { type Lead } from "../answers/evidence.ts";
import { type Sources } from "../answers/sources.ts";
/** Passages on a theme from across the story so far, those to take first at the front. `suggested` are a model's queries. */
export declare function gather(sources: Sources, theme: string, suggested?: readonly string[]): Promise<Lead[]>;
