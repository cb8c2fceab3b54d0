import type { Linted } from "../../wiki/lint/lint.ts";
export interface LintResult extends Linted {
    book: string;
    title: string;
    /** True when there is no finding at all. */
    ok: boolean;
}
export declare const lint: import("../operation.ts").Operation<"lint", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    book: import("@sinclair/typebox").TString;
    strict: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, LintResult>;
