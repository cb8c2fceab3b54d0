import { needsModel } from "../model/settings.ts";
import type { Estimate } from "../model/usage.ts";
import type { Judgement } from "./asking/judge.ts";
import { shownScore } from "./graphs/dimensions.ts";
import { type ChosenWeights, trainedFile } from "./learning/trained.ts";
import { type Choice, choiceBetween } from "./measuring/accuracy.ts";
import type { Trio } from "./measuring/triplets.ts";
import { METHODS, type MethodName, type ScoringMethod } from "./names.ts";
import { type Provenance, provenanceOf, scorerFor } from "./scorers.ts";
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

async function byScores(workshop: Workshop, method: ScoringMethod, weights?: ChosenWeights): Promise<Method> {
  const scorer = await scorerFor(workshop, method, weights);
  return {
    provenance: () => provenanceOf(method, scorer),
    fittedOn: scorer.fittedOn,
    estimate: (trios) => scorer.estimate(trios.flat()),
    async decide([anchor, ...candidates]) {
      const [a, b] = await Promise.all(candidates.map((candidate) => scorer.score(anchor, candidate)));
      return { choice: choiceBetween(a, b), scores: { a: shownScore(a), b: shownScore(b) } };
    },
  };
}

async function byJudge(workshop: Workshop): Promise<Method> {
  const { model } = workshop.tools;
  if (!model) throw needsModel("The judge");
  const { judge, judgeQuestions } = await import("./asking/judge.ts");
  const blend = await byScores(workshop, "blend");
  return {
    provenance: () => ({ method: "judge", analyser: "model" }),
    estimate: async (trios) =>
      model.estimate((await Promise.all(trios.map((trio) => judgeQuestions(workshop, model, trio)))).flat()),
    async decide(stories) {
      const judgement = await judge(workshop, model, stories);
      return judgement.choice === "tie" ? { ...judgement, ...(await blend.decide(stories)) } : judgement;
    },
  };
}

export function methodFor(workshop: Workshop, name: MethodName, weights?: ChosenWeights): Promise<Method> {
  return name === "judge" ? byJudge(workshop) : byScores(workshop, name, weights);
}

export const defaultMethod = ({ tools }: Workshop): MethodName => (tools.model ? "judge" : "blend");

export function availableMethods({ tools: { model, vault } }: Workshop): MethodName[] {
  return METHODS.filter((name) => {
    if (name === "judge") return model;
    return name === "gcn" || name === "gat" ? vault.has(trainedFile(name)) : true;
  });
}
