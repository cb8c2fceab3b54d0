import type { Estimate } from "../model/usage.ts";
import type { Judgement } from "./asking/judge.ts";
import { type ChosenWeights } from "./learning/trained.ts";
import { type Choice } from "./measuring/accuracy.ts";
import type { Trio } from "./measuring/triplets.ts";
import { type MethodName } from "./names.ts";
import { type Provenance } from "./scorers.ts";
import type { Story } from "./story.ts";
import type { Workshop } from "./workshop.ts";
export interface Decision extends Partial<Judgement> {
    choice: Choice;
    /** Each candidate's likeness to the anchor, from 0 to 1. The judge has none, unless the blend broke its tie. */
    scores?: Record<"a" | "b", number | null>;
}
/** A way to choose the closer of two stories. */
export interface Method {
    /** True of the decisions so far. */
    provenance(): Provenance;
    fittedOn?: readonly string[];
    decide(stories: Trio<Story>): Promise<Decision>;
    estimate(trios: readonly Trio<Story>[]): Promise<Estimate>;
}
export declare function methodFor(workshop: Workshop, name: MethodName, weights?: ChosenWeights): Promise<Method>;
export declare const defaultMethod: ({ tools }: Workshop) => MethodName;
export declare function availableMethods({ tools: { model, vault } }: Workshop): MethodName[];
