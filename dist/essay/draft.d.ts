import { type Static } from "@sinclair/typebox";
import type { Question } from "../model/question.ts";
import { type Analysis } from "./analysis.ts";
import { type Run } from "./essay.ts";
import { type Material } from "./weave.ts";
/** What the user asked for. */
export interface Assignment {
    theme: string;
    tone: string;
    words: number;
}
export interface Draft {
    title: string;
    thesis: Run[];
    paragraphs: Run[][];
    faults: string[];
}
declare const Reply: import("@sinclair/typebox").TObject<{
    title: import("@sinclair/typebox").TString;
    introduction: import("@sinclair/typebox").TString;
    thesis: import("@sinclair/typebox").TString;
    body: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>;
    conclusion: import("@sinclair/typebox").TString;
}>;
type Reply = Static<typeof Reply>;
export declare function materialOf(theme: string, analyses: readonly Analysis[]): Material;
export declare function checkedDraft(reply: Reply, material: Material): Draft;
export declare function draftQuestion({ theme, tone, words }: Assignment, material: Material): Question<typeof Reply>;
export {};
