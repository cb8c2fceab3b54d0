import { Type } from "@sinclair/typebox";
import { edgesOf, nodesOf } from "../../graph/story-graph.js";
import { emptyUsage, renderEstimate, renderUsage } from "../../model/usage.js";
import { bookFolder } from "../../vault/books.js";
import { count, listOf } from "../../wording.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { spendingFields } from "../spending.js";
import { titleUpTo, viewOf } from "../view.js";
const MOST_SKIPS_NAMED = 5;
const input = inputOf({
    book: bookField,
    builtIn: Type.Optional(Type.Boolean({ description: "Use the built-in analyser alone: free, and done at once" })),
    retry: Type.Optional(Type.Boolean({ description: "Ask again about the sections that the model refused or failed" })),
    ...horizonFields,
    ...spendingFields,
});
async function subjectOf(given, context) {
    const { book, horizon } = viewOf(context, given);
    const model = given.builtIn ? undefined : await context.model();
    const analysis = model && { vault: context.vault, book, horizon: horizon.position, model, retry: given.retry };
    return { book, horizon, analysis };
}
function countsOf(graph) {
    return {
        characters: nodesOf(graph, "character").length,
        places: nodesOf(graph, "place").length,
        relationships: edgesOf(graph, "relationship").length,
        events: nodesOf(graph, "event").length,
        causes: edgesOf(graph, "cause").length,
        tensions: nodesOf(graph, "tension").length,
        themes: nodesOf(graph, "theme").length,
    };
}
function describeDropped({ dropped }) {
    const parts = [
        dropped?.quotes && `${count(dropped.quotes, "note")} whose quotation is not in the text`,
        dropped?.names && `${count(dropped.names, "name or label", "names or labels")} that the text has not given`,
        dropped?.links && `${count(dropped.links, "link")} that nothing bears out`,
    ].flatMap((part) => part || []);
    return parts.length ? `Left out: ${listOf(parts)}.` : undefined;
}
function describeSkipped({ skipped = [] }) {
    if (!skipped.length)
        return undefined;
    const named = skipped.slice(0, MOST_SKIPS_NAMED).map(({ label, reason }) => `${label} (${reason})`);
    const more = skipped.length > named.length ? [`${skipped.length - named.length} more`] : [];
    return `The model did not analyse ${listOf([...named, ...more])}. Try another model, or "retry".`;
}
export const analyze = defineOperation({
    name: "analyze",
    description: "Analyse a book, as far as the reader has got, and write a cited report. With a model this is a long job that costs money, up to twice the book's own tokens, paid once: call it with estimate first and ask the user, unless they have already agreed. builtIn is free and quick, and graph works with no analysis at all.",
    input,
    positional: ["book"],
    examples: [
        "analyze emma --estimate",
        "analyze emma --upto ch:12",
        "analyze emma --max-usd 2",
        "analyze emma --built-in",
    ],
    tool: true,
    async job(given, context) {
        const { book, analysis } = await subjectOf(given, context);
        if (!analysis)
            return undefined;
        const { unpaidSections } = await import("../../graph/model/analyse.js");
        return unpaidSections(analysis).length ? `Analysis of ${book.title}` : undefined;
    },
    async run(given, context) {
        const { vault } = context;
        const { book, horizon, analysis } = await subjectOf(given, context);
        const [{ analyseBook, estimateAnalysis }, { accountOf }, { builtInGraphAt, graphAt }, { reportOf }] = await Promise.all([
            import("../../graph/model/analyse.js"),
            import("../../graph/model/account.js"),
            import("../../graph/graph.js"),
            import("../../graph/report.js"),
        ]);
        if (!analysis)
            context.progress({ step: "Analysing" });
        else if (!given.estimate)
            await analyseBook(analysis, context);
        const graph = (given.builtIn ? builtInGraphAt : graphAt)(vault, book, horizon.position);
        const { analyser, coverage, notice } = graph;
        const summary = {
            book: book.id,
            title: book.title,
            horizon,
            analyser,
            ...(coverage && { coverage }),
            ...(notice && { notice }),
            counts: countsOf(graph),
            ...((analysis || analyser === "model") && accountOf(vault, book, horizon.position)),
            usage: analysis?.model.usage() ?? emptyUsage(),
        };
        const file = `${bookFolder(book.id)}/analysis.md`;
        const paths = { report: vault.path(file) };
        if (given.estimate)
            return { ...summary, estimate: analysis ? estimateAnalysis(analysis) : emptyUsage(), paths };
        const { formatNote } = await import("../../vault/front-matter.js");
        const data = { type: "analysis", book: book.id, upto: horizon.position, revision: book.revision };
        vault.write(file, formatNote({ data, body: reportOf(titleUpTo(book.title, horizon), graph) }));
        return { ...summary, paths };
    },
    render(result) {
        const { title, horizon, analyser, notice, counts, waiting, usage, estimate, paths } = result;
        if (estimate)
            return `${titleUpTo(title, horizon)}: ${renderEstimate(estimate)}`;
        const found = Object.entries(counts)
            .filter(([plural, amount]) => amount || plural !== "tensions")
            .map(([plural, amount]) => count(amount, plural.slice(0, -1)));
        return [
            `${titleUpTo(title, horizon)}: the ${analyser === "model" ? "model" : "built-in analyser"} found ${listOf(found)}.`,
            notice,
            waiting &&
                "A model's notes are taken and shown a section at a time, so those on the latest pages wait until you have read further.",
            describeSkipped(result),
            describeDropped(result),
            result.sections !== undefined && renderUsage(usage),
            `Report: ${paths.report}`,
        ]
            .filter(Boolean)
            .join("\n");
    },
});
