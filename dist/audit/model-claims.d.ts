import { type Static } from "@sinclair/typebox";
import type { Sources } from "../answers/sources.ts";
import type { Question } from "../model/question.ts";
import type { Subject } from "./plain-claims.ts";
import { type OpenClaim } from "./types.ts";
declare const Reply: import("@sinclair/typebox").TObject<{
    claims: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TObject<{
        source: import("@sinclair/typebox").TString;
        text: import("@sinclair/typebox").TString;
        category: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"belief" | "constraint" | "event" | "physical" | "relationship" | "skill" | "trait">[]>;
        implied: import("@sinclair/typebox").TBoolean;
        support: import("@sinclair/typebox").TString;
        refute: import("@sinclair/typebox").TString;
    }>>;
}>;
/** A long backstory's statements in runs, each of which is split by one call. */
export declare function roundsOf(statements: readonly OpenClaim[]): OpenClaim[][];
export declare function splitQuestion({ book }: Sources, subject: Subject, round: readonly OpenClaim[]): Question<typeof Reply>;
/**
 * The claims whose source is in the backstory. A statement that the model passed over stays as it is,
 * so that no part of a backstory is cleared unread.
 */
export declare function claimsFrom({ backstory }: Subject, round: readonly OpenClaim[], reply: Static<typeof Reply>): {
    claims: OpenClaim[];
    dropped: number;
};
export {};
