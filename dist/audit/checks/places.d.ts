import type { Sources } from "../../answers/sources.ts";
/** True only when neither can lie inside the other: two countries, or a town and a place never named with it. */
export declare function distinctPlaces(sources: Sources, claimed: string, known: string): boolean;
