import { type Lead } from "../answers/evidence.ts";
import { type Sources } from "../answers/sources.ts";
import type { Character } from "../cast/cast.ts";
import type { Subject } from "./plain-claims.ts";
import type { Claim, Finding, OpenClaim } from "./types.ts";
/** A claim with what is needed to judge it. */
export interface Case {
    claim: Claim;
    people: Character[];
    /** Best first. */
    leads: Lead[];
    /** What the checks in code make of it. */
    checked?: Finding;
}
export declare function caseFor(sources: Sources, subject: Subject, { searches, ...claim }: OpenClaim): Promise<Case>;
