import { Type } from "@sinclair/typebox";
import { oneOf } from "../../common/one-of.js";
import { NarrativeError } from "../../errors.js";
import { renderEstimate } from "../../model/usage.js";
import { SCORING_METHODS, VECTOR_METHODS } from "../../similarity/names.js";
import { analyserName, describeScore, describeStory } from "../../similarity/reports.js";
import { count } from "../../wording.js";
import { horizonFields, inputOf, readerField } from "../fields.js";
import { defineOperation } from "../operation.js";
import { libraryOf, storiesOf, storyField, storyOf } from "./stories.js";
import { renderSpent, weightsField, weightsOf, withUsage, workshopFields, workshopOf } from "./workshop.js";
const DEFAULT_LIMIT = 10;
/** A book takes a few seconds the first time, so more than these make a job. */
const MOST_READ_AT_ONCE = 4;
const storyList = (description) => Type.Array(storyField("A story"), { minItems: 1, maxItems: 100, description });
async function inTurn(stories, { signal, progress }, work) {
    const results = [];
    for (const story of stories) {
        signal.throwIfAborted();
        progress({ step: "Reading stories", done: results.length, total: stories.length });
        results.push(await work(story));
    }
    return results;
}
function renderRanking({ story, ranking, total, method, analyser, notice }) {
    const lines = ranking.map((other, at) => `${at + 1}. ${describeStory(other)} (${describeScore(other.score)})`);
    return [
        `Nearest to ${describeStory(story)}, of ${count(total, "story", "stories")}:`,
        ...lines,
        `Method: ${method}, with ${analyserName(analyser)}. "compare" shows what two stories share.`,
        ...(notice ? [notice] : []),
    ].join("\n");
}
export const similar = defineOperation({
    name: "similar",
    description: "Rank the library by likeness to a story, each book as far as the reader has got. With among, it ranks the given stories instead, which also tells which of two is closer.",
    input: inputOf({
        story: storyField("The story to be like"),
        among: Type.Optional(storyList("The stories to rank, each a book, a file or a text. Default: the library")),
        limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 1000, description: `The most to list. Default: ${DEFAULT_LIMIT}` })),
        method: Type.Optional(oneOf(SCORING_METHODS, "Default: blend, which calls no model")),
        weights: weightsField,
        ...horizonFields,
        ...workshopFields,
    }),
    positional: ["story"],
    attachment: "story",
    examples: [
        "similar emma",
        'similar "A clerk forges a will, and is found out."',
        "similar draft.md --among emma dracula --method semantic",
    ],
    tool: true,
    async job(input, context) {
        if (input.among)
            return undefined;
        const [{ isKept }, { PROSE_KIND }] = await Promise.all([
            import("../../similarity/cache.js"),
            import("../../similarity/text/profile.js"),
        ]);
        const isSlow = (book) => (input.method ?? "blend") !== "blend" || !isKept(context.vault, book, PROSE_KIND);
        if (libraryOf(context, input).filter(isSlow).length <= MOST_READ_AT_ONCE)
            return undefined;
        return `Books like ${(await storyOf(context, input.story, "the text", input)).name.title}`;
    },
    async run(input, context) {
        const { method = input.weights ? "semantic" : "blend", limit = DEFAULT_LIMIT, reader } = input;
        const story = await storyOf(context, input.story, "the text", input);
        const others = input.among
            ? await storiesOf(context, input.among, { reader })
            : libraryOf(context, input).filter(({ name }) => name.book !== story.name.book);
        if (!others.length) {
            throw new NarrativeError("not_found", "The library has no other book to rank.", 'Add some with "import", or give "among".');
        }
        const workshop = await workshopOf(context, input);
        const [{ provenanceOf, scorerFor }, { shownScore }] = await Promise.all([
            import("../../similarity/scorers.js"),
            import("../../similarity/graphs/dimensions.js"),
        ]);
        const scorer = await scorerFor(workshop, method, await weightsOf(context, input.weights, [method]));
        if (input.estimate)
            return { estimate: await scorer.estimate([story, ...others]) };
        const scored = await inTurn(others, context, async (other) => ({
            name: other.name,
            score: await scorer.score(story, other),
        }));
        const ranking = scored
            .sort((a, b) => (b.score ?? -1) - (a.score ?? -1))
            .slice(0, limit)
            .map(({ name, score }) => ({ ...name, score: shownScore(score) }));
        return withUsage(workshop, {
            story: story.name,
            ...provenanceOf(method, scorer),
            ranking,
            total: others.length,
        });
    },
    render: (spent) => renderSpent(spent, renderRanking),
});
export const storyVectors = defineOperation({
    name: "story-vectors",
    description: "Export a vector for each story, as JSON lines, for clustering or a search of your own.",
    input: inputOf({
        stories: Type.Optional(storyList("Each a book, a file or a text. Default: the library")),
        method: Type.Optional(oneOf(VECTOR_METHODS, "Default: embedding")),
        reader: readerField,
        ...workshopFields,
    }),
    positional: ["stories"],
    examples: ["story-vectors > library.jsonl", "story-vectors emma draft.md --method gat"],
    async run(input, context) {
        const { method = "embedding" } = input;
        const given = input.stories ? await storiesOf(context, input.stories, input) : libraryOf(context, input);
        if (!given.length)
            throw new NarrativeError("not_found", "The library has no book.", 'Add one with "import", or name stories.');
        const workshop = await workshopOf(context, input);
        const { provenanceOf, vectoriserFor } = await import("../../similarity/scorers.js");
        const source = await vectoriserFor(workshop, method);
        if (input.estimate)
            return { estimate: await source.estimate(given) };
        const stories = await inTurn(given, context, async (story) => {
            const vector = await source.vector(story);
            return { ...story.name, vector: vector ? Array.from(vector, (value) => Number(value.toFixed(6))) : null };
        });
        return withUsage(workshop, { ...provenanceOf(method, source), stories });
    },
    render(spent) {
        // Usage is left out, so that every line is JSON.
        if (spent.estimate)
            return renderEstimate(spent.estimate);
        const { method, analyser, stories } = spent;
        return stories.map(({ vector, ...name }) => JSON.stringify({ ...name, method, analyser, vector })).join("\n");
    },
});
