import { Type } from "@sinclair/typebox";
import { NarrativeError } from "../../errors.ts";
import { type Estimate, emptyUsage, renderEstimate, renderUsage, type Usage } from "../../model/usage.ts";
import type { ChosenWeights } from "../../similarity/learning/trained.ts";
import type { MethodName } from "../../similarity/names.ts";
import type { Workshop } from "../../similarity/workshop.ts";
import { builtInField, modelUnless } from "../built-in.ts";
import type { Context } from "../context.ts";
import { readablePath } from "../paths.ts";
import { spendingFields } from "../spending.ts";

/** For every operation on story similarity. */
export const workshopFields = {
  builtIn: builtInField,
  ...spendingFields,
};

export const weightsField = Type.Optional(
  Type.String({
    minLength: 1,
    description: 'A JSON file of weights for the seven dimensions, or "learned" for those from train',
  }),
);

export async function workshopOf(context: Context, input: { builtIn?: boolean }): Promise<Workshop> {
  const [{ Workshop }, { openEncoder }] = await Promise.all([
    import("../../similarity/workshop.ts"),
    import("../../similarity/text/encoder.ts"),
  ]);
  const { vault, signal, progress } = context;
  const model = await modelUnless(context, input);
  return new Workshop({ vault, signal, progress, model, encoder: await context.use(openEncoder) });
}

/** `methods` are those that will run. Weights that none of them would use are refused. */
export async function weightsOf(
  context: Context,
  given: string | undefined,
  methods: readonly MethodName[],
): Promise<ChosenWeights | undefined> {
  if (given === undefined) return undefined;
  if (!methods.includes("semantic")) {
    throw new NarrativeError(
      "invalid_input",
      "Only the semantic method has weights.",
      'Choose that method, or leave "weights" out.',
    );
  }
  const { learnedWeights, readWeights } = await import("../../similarity/learning/trained.ts");
  return given === "learned" ? learnedWeights(context.vault) : readWeights(readablePath(context.caller, given));
}

/** The result of a run, or what it would cost. */
export type Spent<Result> =
  (Result & { usage: Usage; estimate?: never }) | ({ estimate: Estimate } & { [Key in keyof Result]?: never });

export function withUsage<Result>({ tools }: Workshop, result: Result): Spent<Result> {
  return { ...result, usage: tools.model?.usage() ?? emptyUsage() };
}

export function renderSpent<Result>(spent: Spent<Result>, render: (result: Result) => string): string {
  if (spent.estimate) return renderEstimate(spent.estimate);
  const result = spent as Result & { usage: Usage };
  const { usage } = result;
  return usage.calls || usage.cachedCalls ? `${render(result)}\n\n${renderUsage(usage)}` : render(result);
}
