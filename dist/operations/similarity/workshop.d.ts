import { type Estimate, type Usage } from "../../model/usage.ts";
import type { ChosenWeights } from "../../similarity/learning/trained.ts";
import type { MethodName } from "../../similarity/names.ts";
import type { Workshop } from "../../similarity/workshop.ts";
import type { Context } from "../context.ts";
/** For every operation on story similarity. */
export declare const workshopFields: {
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
};
export declare const weightsField: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
export declare function workshopOf(context: Context, input: {
    builtIn?: boolean;
}): Promise<Workshop>;
/** `methods` are those that will run. Weights that none of them would use are refused. */
export declare function weightsOf(context: Context, given: string | undefined, methods: readonly MethodName[]): Promise<ChosenWeights | undefined>;
/** The result of a run, or what it would cost. */
export type Spent<Result> = (Result & {
    usage: Usage;
    estimate?: never;
}) | ({
    estimate: Estimate;
} & {
    [Key in keyof Result]?: never;
});
export declare function withUsage<Result>({ tools }: Workshop, result: Result): Spent<Result>;
export declare function renderSpent<Result>(spent: Spent<Result>, render: (result: Result) => string): string;
