import { type Static } from "@sinclair/typebox";
export declare const ACTIONS: readonly ["search", "get", "write", "supersede", "stats", "sync"];
export declare const DEFAULTS: {
    limit: number;
    diversity: number;
    lines: number;
};
export declare const notesInput: import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    action: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"get" | "search" | "stats" | "supersede" | "sync" | "write">[]>;
    text: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    id: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    title: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    tags: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
    book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    type: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    reason: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    from: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    lines: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    limit: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    diversity: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    halfLifeDays: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    anyReader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>;
export type NotesInput = Static<typeof notesInput>;
