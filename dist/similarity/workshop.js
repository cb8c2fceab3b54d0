import { createRequire } from "node:module";
import { addUsage, emptyUsage } from "../model/usage.js";
import { kept, oncePerStory, readRecord } from "./cache.js";
import { packed, unpacked } from "./numbers.js";
import { ORDINARY_STORIES } from "./text/ordinary-stories.js";
import { centreOf, PROSE_KIND, profileOf } from "./text/profile.js";
// Any release may change the analyser, and a graph is cheap to make again.
const GRAPH_KIND = `graph-${createRequire(import.meta.url)("../../package.json").version}`;
const CENTRE_FILE = `similarity/cache/centre.${PROSE_KIND}.json`;
let knownCentre;
async function workOutCentre(encoder) {
    const [{ encodeProse }, { sentencesIn }] = await Promise.all([
        import("./text/prose.js"),
        import("../book/segments.js"),
    ]);
    const ordinary = [];
    for (const text of ORDINARY_STORIES) {
        ordinary.push(await encodeProse(sentencesIn(text).map(({ start, end }) => [text.slice(start, end)]), encoder));
    }
    const { passage, keywords } = centreOf(ordinary);
    return { passage: packed(passage), keywords: packed(keywords) };
}
async function loadCentre({ vault, encoder }) {
    const stored = readRecord(vault, CENTRE_FILE);
    const centre = stored ?? knownCentre ?? (await workOutCentre(encoder));
    if (!stored) {
        knownCentre = centre;
        vault.writeJson(CENTRE_FILE, centre);
    }
    return { passage: unpacked(centre.passage), keywords: unpacked(centre.keywords) };
}
/** Works out what the methods need of a story, once a run. The analysers load only when something is not yet kept. */
export class Workshop {
    tools;
    #estimated = new Set();
    #centre;
    constructor(tools) {
        this.tools = tools;
    }
    centre() {
        this.#centre ??= loadCentre(this.tools);
        return this.#centre;
    }
    profile = oncePerStory(async (story) => {
        const { vault, encoder } = this.tools;
        const prose = await kept(vault, story, PROSE_KIND, async () => (await import("./text/prose.js")).proseOf(vault, story, encoder));
        return profileOf(prose, await this.centre());
    });
    builtInGraph = oncePerStory((story) => {
        const make = async () => (await import("./graphs/analysis.js")).builtInGraph(this.tools, story);
        // A book's graph follows its readers' corrections, and its scan is kept already.
        return story.book ? make() : kept(this.tools.vault, story, GRAPH_KIND, make);
    });
    /** The best graph that costs nothing: for a book, with whatever a model has already noted. */
    freeGraph = oncePerStory(async (story) => story.book ? (await import("./graphs/analysis.js")).savedGraph(this.tools, story) : this.builtInGraph(story));
    /** The model's graph where there is a model and the story is short; otherwise the free one. */
    graph = oncePerStory(async (story) => {
        const { model } = this.tools;
        if (!model)
            return this.freeGraph(story);
        return (await import("./graphs/analysis.js")).modelGraph(this.tools, model, story);
    });
    /** Methods share their graphs, so each story is counted once a run. */
    async estimateGraphs(stories) {
        const { model } = this.tools;
        let total = emptyUsage();
        if (!model)
            return total;
        const { estimateGraph } = await import("./graphs/analysis.js");
        for (const story of stories) {
            if (this.#estimated.has(story.key))
                continue;
            this.#estimated.add(story.key);
            total = addUsage(total, await estimateGraph(this.tools, model, story));
        }
        return total;
    }
}
