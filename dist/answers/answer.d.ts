import { type Static } from "@sinclair/typebox";
import type { Quote } from "../book/quote.ts";
import type { Question } from "../model/question.ts";
import { type Lead } from "./evidence.ts";
import { type Sources } from "./sources.ts";
export interface Statement {
    text: string;
    /** Never empty. */
    evidence: Quote[];
}
declare const Reply: import("@sinclair/typebox").TObject<{
    answered: import("@sinclair/typebox").TBoolean;
    statements: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TObject<{
        quotes: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>;
        text: import("@sinclair/typebox").TString;
    }>>;
}>;
export declare function leadsForQuestion(sources: Sources, question: string): Promise<Lead[]>;
/** What a model is shown in order to answer, in the book's order. */
export declare function passagesFor(sources: Sources, question: string): Promise<Quote[]>;
export declare function questionFor({ book }: Sources, question: string, passages: readonly Quote[]): Question<typeof Reply>;
/** The statements that stand. One falls with any of its quotations, since the rest may prove only a part of it. */
export declare function checkedStatements(sources: Sources, { question, passages }: {
    question: string;
    passages: readonly Quote[];
}, reply: Static<typeof Reply>): {
    statements: Statement[];
    dropped: number;
};
export {};
