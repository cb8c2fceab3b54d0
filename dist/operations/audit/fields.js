import { Type } from "@sinclair/typebox";
import { THRESHOLDS, thresholdFields } from "../../audit/settings.js";
import { DEPTHS } from "../../audit/types.js";
import { oneOf } from "../../common/one-of.js";
import { spendingFields } from "../spending.js";
/** For every operation that audits. */
export const auditFields = {
    depth: Type.Optional(oneOf(DEPTHS, "With thorough, the model reads whole chapters for undecided claims, at several times the cost")),
    ...thresholdFields,
    ...spendingFields,
};
export function methodOf({ settings }, input) {
    const { convictOne: one = THRESHOLDS.one, convictTwo: two = THRESHOLDS.two } = { ...settings.audit, ...input };
    return { depth: input.depth ?? "standard", thresholds: { one, two } };
}
export const EXIT_CODES = { consistent: 0, inconsistent: 1, unverified: 7 };
export const BEYOND_ESTIMATE = "Each contradiction that is found adds a second look, of up to about 3,500 tokens.";
