import { type Static, type TArray, type TObject, type TString } from "@sinclair/typebox";
export declare const ReflectionReply: TObject<{
    comprehension: TString;
    reactions: TString;
    craft: TString;
    lensNote: import("@sinclair/typebox").TOptional<TString>;
    settled: TArray<TObject<{
        id: TString;
        outcome: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"answered" | "partly" | "right" | "wrong">[]>;
        quote: TString;
        note: TString;
    }>>;
    revisions: TArray<TObject<{
        believed: TString;
        now: TString;
        why: TString;
    }>>;
    annotations: TArray<TObject<{
        chunk: import("@sinclair/typebox").TInteger;
        note: TString;
    }>>;
    questions: TArray<TObject<{
        text: TString;
        confidence: import("@sinclair/typebox").TNumber;
    }>>;
    predictions: TArray<TObject<{
        text: TString;
        confidence: import("@sinclair/typebox").TNumber;
    }>>;
    engagement: import("@sinclair/typebox").TInteger;
    tone: TString;
    intensity: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"high" | "low" | "medium">[]>;
    themes: TArray<TString>;
    connection: TString;
    memory: TObject<{
        summary: TString;
        characters: TArray<TString>;
        themes: TArray<TString>;
    }>;
}>;
export type ReflectionReply = Static<typeof ReflectionReply>;
export declare const CondensedReply: TObject<{
    notes: TString;
}>;
export declare const SynthesisReply: TObject<{
    arc: TString;
    predictions: TString;
    craft: TString;
    lingering: TString;
    assessment: TString;
    rating: import("@sinclair/typebox").TInteger;
}>;
export type SynthesisReply = Static<typeof SynthesisReply>;
export declare const MindReply: TObject<{
    story: TString;
    people: TString;
    threads: TString;
    opinions: TString;
    lessons: TString;
}>;
export type MindReply = Static<typeof MindReply>;
