import { type Static } from "@sinclair/typebox";
import type { Sources } from "../answers/sources.ts";
import type { Span } from "../book/book.ts";
import type { Quote } from "../book/quote.ts";
import type { Question } from "../model/question.ts";
import type { Case } from "./cases.ts";
import { type Hearing } from "./hearing.ts";
import { type Finding } from "./types.ts";
/** A text this short goes to the judge whole. */
export declare const WHOLE_TEXT_WORDS = 4000;
declare const Reply: import("@sinclair/typebox").TObject<{
    judgements: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TObject<{
        claim: import("@sinclair/typebox").TInteger;
        quotes: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>;
        reasoning: import("@sinclair/typebox").TString;
        verdict: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"contradicted" | "not_addressed" | "supported">[]>;
        contradiction: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"causal" | "fact" | "timeline" | "trait">[]>>;
        confidence: import("@sinclair/typebox").TNumber;
    }>>;
}>;
export declare const wordsEach: (claims: number) => number;
/** The evidence of one call: for each claim its best leads, the very best with their neighbours. */
export declare function passagesOf(sources: Sources, cases: readonly Case[], words: number): Quote[];
/** A short story is shown whole, and a longer one in these spans. */
export declare function shownFor(sources: Sources, spans: readonly Span[]): Quote[];
/** Who goes by several names, one person a line, so that the judge knows them under each. */
export declare function namesIn(cases: readonly Case[]): string;
export declare function judgeQuestion({ book }: Sources, cases: readonly Case[], passages: readonly Quote[]): Question<typeof Reply>;
export declare function readJudgements(hearing: Hearing, cases: readonly Case[], passages: readonly Quote[], { judgements }: Static<typeof Reply>): Finding[];
/** The first judgement of the claims, several a call. */
export declare function judge(hearing: Hearing, cases: readonly Case[]): Promise<Finding[]>;
export {};
