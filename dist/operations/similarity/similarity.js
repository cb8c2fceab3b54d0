import { Type } from "@sinclair/typebox";
import { renderQuote } from "../../book/quote.js";
import { oneOf } from "../../common/one-of.js";
import { METHODS } from "../../similarity/names.js";
import { analyserName, describeScore, describeStory, renderComparison } from "../../similarity/reports.js";
import { DEFAULT_WEIGHTS } from "../../similarity/weights.js";
import { horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { similar, storyVectors } from "./similar.js";
import { storyField, storyOf } from "./stories.js";
import { evaluate, train } from "./triplets.js";
import { renderSpent, weightsField, weightsOf, withUsage, workshopFields, workshopOf } from "./workshop.js";
const compare = defineOperation({
    name: "compare",
    description: "Compare two stories or books, up to the reader's place. It scores them from 0 to 1 on themes, characters, emotional arc, causes, plot shape, relationships and events, and gives matching characters and events with quotations from both.",
    input: inputOf({
        a: storyField("One story"),
        b: storyField("The other"),
        chart: Type.Optional(Type.Boolean({ description: "Also draw the scores as a PNG. In a chat it is sent to the user" })),
        weights: weightsField,
        ...horizonFields,
        ...workshopFields,
    }),
    positional: ["a", "b"],
    attachment: "b",
    examples: ["compare emma persuasion --chart", "compare draft.md emma --upto ch:12"],
    tool: true,
    async run(input, context) {
        const a = await storyOf(context, input.a, "The first text", input);
        const b = await storyOf(context, input.b, "The second text", input);
        const chosen = await weightsOf(context, input.weights, ["semantic"]);
        const workshop = await workshopOf(context, input);
        if (input.estimate)
            return { estimate: await workshop.estimateGraphs([a, b]) };
        context.progress({ step: "Comparing" });
        const { compareStories } = await import("../../similarity/compare.js");
        const comparison = await compareStories(workshop, a, b, chosen?.weights ?? DEFAULT_WEIGHTS);
        if (!input.chart)
            return withUsage(workshop, comparison);
        const { keepChart } = await import("../../similarity/chart.js");
        return withUsage(workshop, { ...comparison, chart: await keepChart(context.vault, comparison) });
    },
    render: (spent) => renderSpent(spent, (result) => `${renderComparison(result)}${result.chart ? `\n\nChart: ${result.chart}` : ""}`),
    files: ({ chart }) => (chart ? [chart] : []),
});
function describeVotes({ votes = [], choice }) {
    if (votes.every(({ aspect }) => aspect === "whole"))
        return "The model chose it in both orders.";
    const aspects = votes.filter(({ aspect }) => aspect !== "whole");
    const [won, lost] = [choice, choice === "a" ? "b" : "a"].map((side) => aspects.filter((vote) => vote.choice === side).length);
    const ending = won === lost ? ", so the blend decided" : "";
    return `The model's answer changed with the order. Asked about theme, action and outcome, it voted ${won} to ${lost}${ending}.`;
}
function renderCloser(result) {
    const { anchor, a, b, choice, tie, scores, grounds, method, analyser } = result;
    const verdict = tie
        ? `The ${method} method cannot tell which is closer to ${describeStory(anchor)}.`
        : `Closer to ${describeStory(anchor)}: ${choice.toUpperCase()}, ${describeStory(result[choice])}.`;
    return [
        verdict,
        ...(scores
            ? [`  A ${describeScore(scores.a)}  ${describeStory(a)}`, `  B ${describeScore(scores.b)}  ${describeStory(b)}`]
            : []),
        grounds?.reason ?? [],
        grounds
            ? [
                `  ${anchor.title}: ${renderQuote(grounds.anchor)}`,
                `  ${result[choice].title}: ${renderQuote(grounds.closer)}`,
            ]
            : [],
        method === "judge" ? describeVotes(result) : `Method: ${method}, with ${analyserName(analyser)}.`,
        result.notice ?? [],
    ]
        .flat()
        .join("\n");
}
const closer = defineOperation({
    name: "closer",
    description: "Tell which of two stories is closer to a third, in theme, course of action and outcome.",
    input: inputOf({
        anchor: storyField("The story to be close to"),
        a: storyField("One candidate"),
        b: storyField("The other"),
        method: Type.Optional(oneOf(METHODS, "Default: judge with a model, else blend")),
        weights: weightsField,
        ...horizonFields,
        ...workshopFields,
    }),
    positional: ["anchor", "a", "b"],
    attachment: "b",
    examples: ["closer emma persuasion dracula", "closer tale.txt one.txt other.txt --method structural"],
    commands: [{ name: "story-closer", description: "Which of two stories is closer to a third" }],
    async run(input, context) {
        const anchor = await storyOf(context, input.anchor, "the anchor text", input);
        const a = await storyOf(context, input.a, "the first candidate", input);
        const b = await storyOf(context, input.b, "the second candidate", input);
        const workshop = await workshopOf(context, input);
        const { defaultMethod, methodFor } = await import("../../similarity/methods.js");
        const name = input.method ?? (input.weights ? "semantic" : defaultMethod(workshop));
        const method = await methodFor(workshop, name, await weightsOf(context, input.weights, [name]));
        if (input.estimate)
            return { estimate: await method.estimate([[anchor, a, b]]) };
        context.progress({ step: "Comparing" });
        const { choice, ...decision } = await method.decide([anchor, a, b]);
        const verdict = { choice: choice === "tie" ? "a" : choice, tie: choice === "tie" };
        return withUsage(workshop, {
            ...verdict,
            ...method.provenance(),
            ...decision,
            anchor: anchor.name,
            a: a.name,
            b: b.name,
        });
    },
    render: (spent) => renderSpent(spent, renderCloser),
});
export const similarityOperations = [compare, closer, similar, storyVectors, evaluate, train];
