import { type Static, Type } from "@sinclair/typebox";
import type { Book } from "../../book/book.ts";
import type { Horizon } from "../../book/position.ts";
import type { Account } from "../../graph/model/account.ts";
import type { Analysis } from "../../graph/model/analyse.ts";
import { edgesOf, nodesOf, type StoryGraph } from "../../graph/story-graph.ts";
import { type Estimate, emptyUsage, renderEstimate, renderUsage, type Usage } from "../../model/usage.ts";
import { bookFolder } from "../../vault/books.ts";
import { count, listOf } from "../../wording.ts";
import type { Context } from "../context.ts";
import { bookField, horizonFields, inputOf } from "../fields.ts";
import { defineOperation } from "../operation.ts";
import { spendingFields } from "../spending.ts";
import { titleUpTo, viewOf } from "../view.ts";

export interface AnalyzeResult extends Pick<StoryGraph, "analyser" | "coverage" | "notice">, Partial<Account> {
  book: string;
  title: string;
  horizon: Horizon;
  counts: Record<"characters" | "places" | "relationships" | "events" | "causes" | "tensions" | "themes", number>;
  usage: Usage;
  /** With `estimate`, nothing is spent and no report is written; the rest tells of the graph as it stands. */
  estimate?: Estimate;
  paths: { report: string };
}

const MOST_SKIPS_NAMED = 5;

const input = inputOf({
  book: bookField,
  builtIn: Type.Optional(Type.Boolean({ description: "Use the built-in analyser alone: free, and done at once" })),
  retry: Type.Optional(Type.Boolean({ description: "Ask again about the sections that the model refused or failed" })),
  ...horizonFields,
  ...spendingFields,
});

type Input = Static<typeof input>;

async function subjectOf(
  given: Input,
  context: Context,
): Promise<{ book: Book; horizon: Horizon; analysis?: Analysis }> {
  const { book, horizon } = viewOf(context, given);
  const model = given.builtIn ? undefined : await context.model();
  const analysis = model && { vault: context.vault, book, horizon: horizon.position, model, retry: given.retry };
  return { book, horizon, analysis };
}

function countsOf(graph: StoryGraph): AnalyzeResult["counts"] {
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

function describeDropped({ dropped }: AnalyzeResult): string | undefined {
  const parts = [
    dropped?.quotes && `${count(dropped.quotes, "note")} whose quotation is not in the text`,
    dropped?.names && `${count(dropped.names, "name or label", "names or labels")} that the text has not given`,
    dropped?.links && `${count(dropped.links, "link")} that nothing bears out`,
  ].flatMap((part) => part || []);
  return parts.length ? `Left out: ${listOf(parts)}.` : undefined;
}

function describeSkipped({ skipped = [] }: AnalyzeResult): string | undefined {
  if (!skipped.length) return undefined;
  const named = skipped.slice(0, MOST_SKIPS_NAMED).map(({ label, reason }) => `${label} (${reason})`);
  const more = skipped.length > named.length ? [`${skipped.length - named.length} more`] : [];
  return `The model did not analyse ${listOf([...named, ...more])}. Try another model, or "retry".`;
}

export const analyze = defineOperation({
  name: "analyze",
  description:
    "Analyse a book, as far as the reader has got, and write a cited report. With a model this is a long job that costs money, up to twice the book's own tokens, paid once: call it with estimate first and ask the user, unless they have already agreed. builtIn is free and quick, and graph works with no analysis at all.",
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
    if (!analysis) return undefined;
    const { unpaidSections } = await import("../../graph/model/analyse.ts");
    return unpaidSections(analysis).length ? `Analysis of ${book.title}` : undefined;
  },
  async run(given, context): Promise<AnalyzeResult> {
    const { vault } = context;
    const { book, horizon, analysis } = await subjectOf(given, context);
    const [{ analyseBook, estimateAnalysis }, { accountOf }, { builtInGraphAt, graphAt }, { reportOf }] =
      await Promise.all([
        import("../../graph/model/analyse.ts"),
        import("../../graph/model/account.ts"),
        import("../../graph/graph.ts"),
        import("../../graph/report.ts"),
      ]);
    if (!analysis) context.progress({ step: "Analysing" });
    else if (!given.estimate) await analyseBook(analysis, context);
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
    if (given.estimate) return { ...summary, estimate: analysis ? estimateAnalysis(analysis) : emptyUsage(), paths };
    const { formatNote } = await import("../../vault/front-matter.ts");
    const data = { type: "analysis", book: book.id, upto: horizon.position, revision: book.revision };
    vault.write(file, formatNote({ data, body: reportOf(titleUpTo(book.title, horizon), graph) }));
    return { ...summary, paths };
  },
  render(result) {
    const { title, horizon, analyser, notice, counts, waiting, usage, estimate, paths } = result;
    if (estimate) return `${titleUpTo(title, horizon)}: ${renderEstimate(estimate)}`;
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
