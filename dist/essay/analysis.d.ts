import { type Static } from "@sinclair/typebox";
import type { Sources } from "../answers/sources.ts";
import type { Quote } from "../book/quote.ts";
import type { Question } from "../model/question.ts";
import { type Citation } from "./essay.ts";
declare const KINDS: readonly ["manifestation", "development", "device", "pattern"];
export interface Finding {
    kind: (typeof KINDS)[number];
    point: string;
    /** Never empty. */
    evidence: Citation[];
}
/** One book on one theme. */
export interface Analysis {
    sources: Sources;
    /** What the model was shown, and so all that the essay may quote. */
    passages: readonly Quote[];
    view: string;
    findings: Finding[];
    /** Findings that the text did not bear out. */
    dropped: number;
}
declare const Queries: import("@sinclair/typebox").TObject<{
    queries: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>;
}>;
declare const Notes: import("@sinclair/typebox").TObject<{
    findings: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TObject<{
        kind: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"development" | "device" | "manifestation" | "pattern">[]>;
        quotes: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>;
        point: import("@sinclair/typebox").TString;
    }>>;
    view: import("@sinclair/typebox").TString;
}>;
/** Nothing for a text that is short enough to be shown whole. */
export declare function queriesQuestion(sources: Sources, theme: string): Question<typeof Queries> | undefined;
export declare function passagesOn(sources: Sources, theme: string, queries?: readonly string[]): Promise<Quote[]>;
export declare function evidenceOf({ findings }: Pick<Analysis, "findings">): Citation[];
/** A finding falls with any of its quotations, since the rest may show only a part of it. */
export declare function checkedAnalysis(sources: Sources, theme: string, passages: readonly Quote[], notes: Static<typeof Notes>): Analysis;
export declare function analysisQuestion(sources: Sources, theme: string, passages: readonly Quote[]): Question<typeof Notes>;
export {};
