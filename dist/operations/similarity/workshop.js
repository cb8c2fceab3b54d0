import { Type } from "@sinclair/typebox";
import { NarrativeError } from "../../errors.js";
import { emptyUsage, renderEstimate, renderUsage } from "../../model/usage.js";
import { builtInField, modelUnless } from "../built-in.js";
import { readablePath } from "../paths.js";
import { spendingFields } from "../spending.js";
/** For every operation on story similarity. */
export const workshopFields = {
    builtIn: builtInField,
    ...spendingFields,
};
export const weightsField = Type.Optional(Type.String({
    minLength: 1,
    description: 'A JSON file of weights for the seven dimensions, or "learned" for those from train',
}));
export async function workshopOf(context, input) {
    const [{ Workshop }, { openEncoder }] = await Promise.all([
        import("../../similarity/workshop.js"),
        import("../../similarity/text/encoder.js"),
    ]);
    const { vault, signal, progress } = context;
    const model = await modelUnless(context, input);
    return new Workshop({ vault, signal, progress, model, encoder: await context.use(openEncoder) });
}
/** `methods` are those that will run. Weights that none of them would use are refused. */
export async function weightsOf(context, given, methods) {
    if (given === undefined)
        return undefined;
    if (!methods.includes("semantic")) {
        throw new NarrativeError("invalid_input", "Only the semantic method has weights.", 'Choose that method, or leave "weights" out.');
    }
    const { learnedWeights, readWeights } = await import("../../similarity/learning/trained.js");
    return given === "learned" ? learnedWeights(context.vault) : readWeights(readablePath(context.caller, given));
}
export function withUsage({ tools }, result) {
    return { ...result, usage: tools.model?.usage() ?? emptyUsage() };
}
export function renderSpent(spent, render) {
    if (spent.estimate)
        return renderEstimate(spent.estimate);
    const result = spent;
    const { usage } = result;
    return usage.calls || usage.cachedCalls ? `${render(result)}\n\n${renderUsage(usage)}` : render(result);
}
