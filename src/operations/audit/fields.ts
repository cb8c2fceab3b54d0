import { type Static, type TObject, Type } from "@sinclair/typebox";
import { THRESHOLDS, type Thresholds, thresholdFields } from "../../audit/settings.ts";
import { DEPTHS, type Depth } from "../../audit/types.ts";
import { oneOf } from "../../common/one-of.ts";
import type { Context } from "../context.ts";
import { spendingFields } from "../spending.ts";

/** For every operation that audits. */
export const auditFields = {
  depth: Type.Optional(
    oneOf(DEPTHS, "With thorough, the model reads whole chapters for undecided claims, at several times the cost"),
  ),
  ...thresholdFields,
  ...spendingFields,
};

export type AuditFields = Static<TObject<typeof auditFields>>;

export function methodOf({ settings }: Context, input: AuditFields): { depth: Depth; thresholds: Thresholds } {
  const { convictOne: one = THRESHOLDS.one, convictTwo: two = THRESHOLDS.two } = { ...settings.audit, ...input };
  return { depth: input.depth ?? "standard", thresholds: { one, two } };
}

export const EXIT_CODES = { consistent: 0, inconsistent: 1, unverified: 7 };
export const BEYOND_ESTIMATE = "Each contradiction that is found adds a second look, of up to about 3,500 tokens.";
