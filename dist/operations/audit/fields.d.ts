import { type Static, type TObject } from "@sinclair/typebox";
import { type Thresholds } from "../../audit/settings.ts";
import { type Depth } from "../../audit/types.ts";
import type { Context } from "../context.ts";
/** For every operation that audits. */
export declare const auditFields: {
    convictOne: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    convictTwo: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    depth: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"standard" | "thorough">[]>>;
};
export type AuditFields = Static<TObject<typeof auditFields>>;
export declare function methodOf({ settings }: Context, input: AuditFields): {
    depth: Depth;
    thresholds: Thresholds;
};
export declare const EXIT_CODES: {
    consistent: number;
    inconsistent: number;
    unverified: number;
};
export declare const BEYOND_ESTIMATE = "Each contradiction that is found adds a second look, of up to about 3,500 tokens.";
