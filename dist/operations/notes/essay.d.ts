import type { Horizon } from "../../book/position.ts";
import type { Finding } from "../../essay/analysis.ts";
import type { Assignment } from "../../essay/draft.ts";
import { type Citation } from "../../essay/essay.ts";
import { type Estimate, type Usage } from "../../model/usage.ts";
export interface EssayResult extends Assignment {
    /** `evidence`: there is no model, so the text is only the cited passages. */
    status: "essay" | "evidence" | "estimate";
    books: {
        book: string;
        title: string;
        horizon: Horizon;
    }[];
    /** The model's name, or null with none. */
    model: string | null;
    title: string;
    thesis: string | null;
    markdown: string;
    /** The same with no markup. */
    text: string;
    /** Every quotation in the essay, once, in the order of first use. */
    citations: Citation[];
    /** `dropped` counts the findings that the text did not bear out. */
    analyses: {
        book: string;
        view: string;
        findings: Finding[];
        dropped: number;
    }[];
    paths: {
        markdown: string;
        html: string;
    } | null;
    usage: Usage;
    estimate?: Estimate;
    notice?: string;
}
export declare const essayOperations: readonly [import("../operation.ts").Operation<"essay", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    theme: import("@sinclair/typebox").TString;
    books: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>;
    tone: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    words: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, EssayResult>];
