import type { Cast, Character } from "../cast/cast.ts";
import type { OpenClaim } from "./types.ts";
/** A backstory, and whom it is about if that was said. */
export interface Subject {
    backstory: string;
    character?: string;
    /** Those of the cast whom `character` names: one, or one for each name of someone in disguise. */
    people: Character[];
}
/** Claims by rule: one for each statement. */
export declare function plainClaims(subject: Subject, cast: Cast): OpenClaim[];
