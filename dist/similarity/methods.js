import { needsModel } from "../model/settings.js";
import { shownScore } from "./graphs/dimensions.js";
import { trainedFile } from "./learning/trained.js";
import { choiceBetween } from "./measuring/accuracy.js";
import { METHODS } from "./names.js";
import { provenanceOf, scorerFor } from "./scorers.js";
async function byScores(workshop, method, weights) {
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
async function byJudge(workshop) {
    const { model } = workshop.tools;
    if (!model)
        throw needsModel("The judge");
    const { judge, judgeQuestions } = await import("./asking/judge.js");
    const blend = await byScores(workshop, "blend");
    return {
        provenance: () => ({ method: "judge", analyser: "model" }),
        estimate: async (trios) => model.estimate((await Promise.all(trios.map((trio) => judgeQuestions(workshop, model, trio)))).flat()),
        async decide(stories) {
            const judgement = await judge(workshop, model, stories);
            return judgement.choice === "tie" ? { ...judgement, ...(await blend.decide(stories)) } : judgement;
        },
    };
}
export function methodFor(workshop, name, weights) {
    return name === "judge" ? byJudge(workshop) : byScores(workshop, name, weights);
}
export const defaultMethod = ({ tools }) => (tools.model ? "judge" : "blend");
export function availableMethods({ tools: { model, vault } }) {
    return METHODS.filter((name) => {
        if (name === "judge")
            return model;
        return name === "gcn" || name === "gat" ? vault.has(trainedFile(name)) : true;
    });
}
