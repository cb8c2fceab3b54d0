import type { Thresholds } from "./settings.ts";
import type { JudgedClaim, Ruling } from "./types.ts";
export declare function rule(claims: readonly JudgedClaim[], { one, two }: Thresholds, withModel: boolean): Ruling;
