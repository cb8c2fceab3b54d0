import type { Statement } from "../../answers/answer.ts";
import type { Lead } from "../../answers/evidence.ts";
import type { Horizon } from "../../book/position.ts";
import { type Estimate, type Usage } from "../../model/usage.ts";
export interface AskResult {
    book: string;
    title: string;
    horizon: Horizon;
    question: string;
    /** `untold`: the text so far does not tell. `passages`: there is no model, so nothing was answered. */
    status: "answered" | "untold" | "passages" | "estimate";
    /** The model's name, or null with none. */
    model: string | null;
    statements: Statement[];
    /** Statements that the text did not bear out. */
    dropped: number;
    /** With no model, the best passages, best first. */
    passages: Lead[];
    usage: Usage;
    estimate?: Estimate;
    notice?: string;
}
export declare const answersOperations: readonly [import("../operation.ts").Operation<"ask", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    book: import("@sinclair/typebox").TString;
    question: import("@sinclair/typebox").TString;
}>, AskResult>];
