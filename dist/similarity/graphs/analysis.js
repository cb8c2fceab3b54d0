import { castOf } from "../../cast/cast.js";
import { builtInGraphAt, graphAt, graphOf } from "../../graph/graph.js";
import { analyseBook, analyseManuscript, estimateAnalysis } from "../../graph/model/analyse.js";
import { briefingFor, questionFor } from "../../graph/model/briefing.js";
import { sectionsDue } from "../../graph/model/plan.js";
import { emptyUsage } from "../../model/usage.js";
/** A novel's analysis takes long and costs real money, so a comparison never starts one. */
const LONGEST_ANALYSED_UNASKED = 30_000;
const isShort = ({ manuscript }) => manuscript.text.length <= LONGEST_ANALYSED_UNASKED;
export async function builtInGraph({ vault }, story) {
    const { manuscript, end } = await story.open();
    return story.book ? builtInGraphAt(vault, story.book, end) : graphOf(manuscript, end);
}
export async function savedGraph({ vault }, story) {
    const { manuscript, end } = await story.open();
    return story.book ? graphAt(vault, story.book, end) : graphOf(manuscript, end);
}
export async function modelGraph(tools, model, story) {
    const { book } = story;
    const opened = await story.open();
    if (!isShort(opened)) {
        const graph = await savedGraph(tools, story);
        if (graph.analyser === "model")
            return graph;
        const advice = `It is too long for the model to be asked here. For a fuller comparison, ${book ? "" : '"import" and '}"analyze" it first.`;
        return { ...graph, notice: graph.notice ? `${graph.notice} ${advice}` : advice };
    }
    if (!book)
        return (await analyseManuscript(opened.manuscript, model)).graph;
    await analyseBook({ vault: tools.vault, book, horizon: opened.end, model }, tools);
    return savedGraph(tools, story);
}
export async function estimateGraph({ vault }, model, story) {
    const opened = await story.open();
    const { manuscript, end } = opened;
    if (!isShort(opened))
        return emptyUsage();
    if (story.book)
        return estimateAnalysis({ vault, book: story.book, horizon: end, model });
    const briefings = sectionsDue(manuscript, end, []).map((span) => briefingFor(manuscript, span, castOf(manuscript, span.end), []));
    return model.estimate(briefings.map((briefing) => questionFor(manuscript, briefing)));
}
