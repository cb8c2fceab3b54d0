import type { Horizon } from "../../book/position.ts";
import { type Estimate, type Usage } from "../../model/usage.ts";
import type { Built } from "../../wiki/build.ts";
/** With `estimate` nothing is written, and the fields of `Built` are left out. Its paths are absolute here. */
export interface WikiResult extends Partial<Built> {
    book: string;
    title: string;
    horizon: Horizon;
    usage: Usage;
    estimate?: Estimate;
}
export declare const wikiOperations: readonly [import("../operation.ts").Operation<"wiki", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    book: import("@sinclair/typebox").TString;
    preset: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"nonfiction" | "novel" | "play" | "poetry">[]>>;
    builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, WikiResult>, import("../operation.ts").Operation<"lint", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    book: import("@sinclair/typebox").TString;
    strict: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, import("./lint.ts").LintResult>, import("../operation.ts").Operation<"notes", import("@sinclair/typebox").TObject<{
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
}>, import("./notes.ts").NotesResult>];
