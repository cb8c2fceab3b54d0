import { castOf } from "../../cast/cast.ts";
import { builtInGraphAt, graphAt, graphOf } from "../../graph/graph.ts";
import { analyseBook, analyseManuscript, estimateAnalysis } from "../../graph/model/analyse.ts";
import { briefingFor, questionFor } from "../../graph/model/briefing.ts";
import { sectionsDue } from "../../graph/model/plan.ts";
import type { StoryGraph } from "../../graph/story-graph.ts";
import type { Model } from "../../model/model.ts";
import { type Estimate, emptyUsage } from "../../model/usage.ts";
import type { OpenStory, Story } from "../story.ts";
import type { Tools } from "../workshop.ts";

/** A novel's analysis takes long and costs real money, so a comparison never starts one. */
const LONGEST_ANALYSED_UNASKED = 30_000;

const isShort = ({ manuscript }: OpenStory): boolean => manuscript.text.length <= LONGEST_ANALYSED_UNASKED;

export async function builtInGraph({ vault }: Tools, story: Story): Promise<StoryGraph> {
  const { manuscript, end } = await story.open();
  return story.book ? builtInGraphAt(vault, story.book, end) : graphOf(manuscript, end);
}

export async function savedGraph({ vault }: Tools, story: Story): Promise<StoryGraph> {
  const { manuscript, end } = await story.open();
  return story.book ? graphAt(vault, story.book, end) : graphOf(manuscript, end);
}

export async function modelGraph(tools: Tools, model: Model, story: Story): Promise<StoryGraph> {
  const { book } = story;
  const opened = await story.open();
  if (!isShort(opened)) {
    const graph = await savedGraph(tools, story);
    if (graph.analyser === "model") return graph;
    const advice = `It is too long for the model to be asked here. For a fuller comparison, ${book ? "" : '"import" and '}"analyze" it first.`;
    return { ...graph, notice: graph.notice ? `${graph.notice} ${advice}` : advice };
  }
  if (!book) return (await analyseManuscript(opened.manuscript, model)).graph;
  await analyseBook({ vault: tools.vault, book, horizon: opened.end, model }, tools);
  return savedGraph(tools, story);
}

export async function estimateGraph({ vault }: Tools, model: Model, story: Story): Promise<Estimate> {
  const opened = await story.open();
  const { manuscript, end } = opened;
  if (!isShort(opened)) return emptyUsage();
  if (story.book) return estimateAnalysis({ vault, book: story.book, horizon: end, model });
  const briefings = sectionsDue(manuscript, end, []).map((span) =>
    briefingFor(manuscript, span, castOf(manuscript, span.end), []),
  );
  return model.estimate(briefings.map((briefing) => questionFor(manuscript, briefing)));
}
