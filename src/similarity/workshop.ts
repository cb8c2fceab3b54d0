import { createRequire } from "node:module";
import type { StoryGraph } from "../graph/story-graph.ts";
import type { Watch } from "../jobs/progress.ts";
import type { Model } from "../model/model.ts";
import { addUsage, type Estimate, emptyUsage } from "../model/usage.ts";
import type { Vault } from "../vault/vault.ts";
import { kept, oncePerStory, readRecord } from "./cache.ts";
import { packed, unpacked } from "./numbers.ts";
import type { Story } from "./story.ts";
import type { Encoder } from "./text/encoder.ts";
import { ORDINARY_STORIES } from "./text/ordinary-stories.ts";
import { type Centre, centreOf, PROSE_KIND, type Profile, type Prose, profileOf } from "./text/profile.ts";

export interface Tools extends Watch {
  vault: Vault;
  encoder: Encoder;
  model?: Model;
}

// Any release may change the analyser, and a graph is cheap to make again.
const GRAPH_KIND = `graph-${createRequire(import.meta.url)("../../package.json").version}`;
const CENTRE_FILE = `similarity/cache/centre.${PROSE_KIND}.json`;

let knownCentre: Record<keyof Centre, string> | undefined;

async function workOutCentre(encoder: Encoder): Promise<Record<keyof Centre, string>> {
  const [{ encodeProse }, { sentencesIn }] = await Promise.all([
    import("./text/prose.ts"),
    import("../book/segments.ts"),
  ]);
  const ordinary: Prose[] = [];
  for (const text of ORDINARY_STORIES) {
    ordinary.push(
      await encodeProse(
        sentencesIn(text).map(({ start, end }) => [text.slice(start, end)]),
        encoder,
      ),
    );
  }
  const { passage, keywords } = centreOf(ordinary);
  return { passage: packed(passage), keywords: packed(keywords) };
}

async function loadCentre({ vault, encoder }: Tools): Promise<Centre> {
  const stored = readRecord<typeof knownCentre>(vault, CENTRE_FILE);
  const centre = stored ?? knownCentre ?? (await workOutCentre(encoder));
  if (!stored) {
    knownCentre = centre;
    vault.writeJson(CENTRE_FILE, centre);
  }
  return { passage: unpacked(centre.passage), keywords: unpacked(centre.keywords) };
}

/** Works out what the methods need of a story, once a run. The analysers load only when something is not yet kept. */
export class Workshop {
  readonly tools: Tools;
  readonly #estimated = new Set<string>();
  #centre: Promise<Centre> | undefined;

  constructor(tools: Tools) {
    this.tools = tools;
  }

  centre(): Promise<Centre> {
    this.#centre ??= loadCentre(this.tools);
    return this.#centre;
  }

  readonly profile = oncePerStory(async (story): Promise<Profile> => {
    const { vault, encoder } = this.tools;
    const prose = await kept(vault, story, PROSE_KIND, async () =>
      (await import("./text/prose.ts")).proseOf(vault, story, encoder),
    );
    return profileOf(prose, await this.centre());
  });

  readonly builtInGraph = oncePerStory((story): Promise<StoryGraph> => {
    const make = async (): Promise<StoryGraph> =>
      (await import("./graphs/analysis.ts")).builtInGraph(this.tools, story);
    // A book's graph follows its readers' corrections, and its scan is kept already.
    return story.book ? make() : kept(this.tools.vault, story, GRAPH_KIND, make);
  });

  /** The best graph that costs nothing: for a book, with whatever a model has already noted. */
  readonly freeGraph = oncePerStory(async (story) =>
    story.book ? (await import("./graphs/analysis.ts")).savedGraph(this.tools, story) : this.builtInGraph(story),
  );

  /** The model's graph where there is a model and the story is short; otherwise the free one. */
  readonly graph = oncePerStory(async (story) => {
    const { model } = this.tools;
    if (!model) return this.freeGraph(story);
    return (await import("./graphs/analysis.ts")).modelGraph(this.tools, model, story);
  });

  /** Methods share their graphs, so each story is counted once a run. */
  async estimateGraphs(stories: readonly Story[]): Promise<Estimate> {
    const { model } = this.tools;
    let total = emptyUsage();
    if (!model) return total;
    const { estimateGraph } = await import("./graphs/analysis.ts");
    for (const story of stories) {
      if (this.#estimated.has(story.key)) continue;
      this.#estimated.add(story.key);
      total = addUsage(total, await estimateGraph(this.tools, model, story));
    }
    return total;
  }
}
