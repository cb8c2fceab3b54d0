// Text for people. This file is light, so that the catalogue can load it.
import { type Quote, renderQuote } from "../book/quote.ts";
import type { Analyser } from "../graph/vocabulary.ts";
import { BAR_CELLS, bar, count, listOf, percent } from "../wording.ts";
import type { Comparison } from "./compare.ts";
import type { DimensionScore } from "./graphs/dimensions.ts";
import type { Match } from "./graphs/matches.ts";
import type { Accuracy } from "./measuring/accuracy.ts";
import type { Evaluation } from "./measuring/evaluate.ts";
import type { StoryName } from "./story.ts";
import { DIMENSION_TITLES, DIMENSIONS } from "./weights.ts";

const THIN_COVERAGE = 0.3;
const QUOTE_CHARACTERS = 110;
// A chat message holds about 4,000 characters.
const SHOWN = { characters: 4, events: 2, dimensions: 3 };
const ANALYSER_NAMES = {
  "built-in": "the built-in analyser",
  model: "the model",
  mixed: "the model and the built-in analyser",
};

export const analyserName = (analyser: Analyser | "mixed"): string => ANALYSER_NAMES[analyser];
export const describeScore = (score: number | null): string => (score === null ? "missing" : score.toFixed(2));

export function describeStory({ title, horizon }: StoryName): string {
  return !horizon || horizon.whole ? title : `${title}, up to ${horizon.label}`;
}

function dimensionLine(title: string, { score, components }: DimensionScore): string {
  if (score === null) return `${"·".repeat(BAR_CELLS)} ${title}: missing`;
  const parts = Object.entries(components).map(
    ([name, part]) => `${name.replaceAll("_", " ")} ${describeScore(part.score)}`,
  );
  return `${bar(score)} ${title}: ${describeScore(score)} (${parts.join(", ")})`;
}

const bothSides = (a: Quote, b: Quote): string[] => [
  `  A: ${renderQuote(a, QUOTE_CHARACTERS)}`,
  `  B: ${renderQuote(b, QUOTE_CHARACTERS)}`,
];

const matchLine = ({ a, b, shared }: Match): string =>
  `- ${a.label} ↔ ${b.label}${shared.length ? `: ${shared.join(", ")}` : ""}`;

function sharedLines({ dimensions }: Comparison): string[] {
  // Events are shown as matches, and the plot's shape has no words to quote.
  const quotable = DIMENSIONS.filter((name) => name !== "event_semantic" && name !== "narrative_function");
  const firsts = quotable.flatMap((name) =>
    dimensions[name].evidence.slice(0, 1).map((shared) => ({ name, ...shared })),
  );
  return firsts
    .slice(0, SHOWN.dimensions)
    .flatMap(({ name, label, a, b }) => [`- ${DIMENSION_TITLES[name]}: ${label}`, ...bothSides(a, b)]);
}

function verdictOf({ score, coverage, a, b }: Comparison): string {
  if (score === null)
    return 'Too little was found in these stories to compare them. "similar" can rank even a single sentence.';
  const thin = coverage < THIN_COVERAGE ? " That is too little to rely on." : "";
  const uneven = a.analyser === b.analyser ? "" : " The two were analysed in different ways, which can skew it.";
  return `Likeness ${describeScore(score)} of 1, from the ${percent(coverage)} of the weight that has data.${thin}${uneven}`;
}

export function renderComparison(comparison: Comparison): string {
  const { a, b, dimensions, characters, events } = comparison;
  const titled = (heading: string, lines: string[]): string[] => (lines.length ? [heading, ...lines] : []);
  const sections = [
    Object.entries({ A: a, B: b }).flatMap(([letter, side]) => [
      `${letter}: ${describeStory(side)} (by ${analyserName(side.analyser)})`,
      ...(side.notice ? [`  ${side.notice}`] : []),
    ]),
    [verdictOf(comparison), ...DIMENSIONS.map((name) => dimensionLine(DIMENSION_TITLES[name], dimensions[name]))],
    titled("In both", sharedLines(comparison)),
    titled("Characters in like parts", characters.slice(0, SHOWN.characters).map(matchLine)),
    titled(
      "Like events",
      events.slice(0, SHOWN.events).flatMap((match) => [matchLine(match), ...bothSides(match.a.quote, match.b.quote)]),
    ),
  ];
  return sections.flatMap((lines) => lines.join("\n") || []).join("\n\n");
}

export const describeAccuracy = ({ accuracy, interval: [low, high] }: Accuracy): string =>
  `${percent(accuracy, 1)} (${(100 * low).toFixed(1)} to ${(100 * high).toFixed(1)})`;

function tableOf(rows: string[][]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widthOf(column)))
      .join("  ")
      .trimEnd(),
  );
}

export function renderEvaluation({ triplets, methods, baselines }: Evaluation): string {
  const cells = (result: Accuracy | null): string[] =>
    result
      ? [describeAccuracy(result), `${result.right}/${result.triplets}`, `${result.ties}`]
      : ["no unseen triplets"];
  const fitted = methods.filter((row) => row.fitted).map((row) => `${row.fitted} for ${row.method}`);
  return [
    ...tableOf([
      ["Method", "Analyser", "Accuracy (95% interval)", "Right", "Ties"],
      ...methods.map(({ method, analyser, result }) => [method, analyser, ...cells(result)]),
      ...baselines.map(({ method, result }) => [method, "(baseline)", ...cells(result)]),
    ]),
    "",
    `${count(triplets, "triplet")}. A tie counts as half right.`,
    ...(fitted.length ? [`Left out, for holding a story that the method was fitted on: ${listOf(fitted)}.`] : []),
  ].join("\n");
}
