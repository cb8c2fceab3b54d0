// Text for people. This file is light, so that the catalogue can load it.
import { renderQuote } from "../book/quote.js";
import { BAR_CELLS, bar, count, listOf, percent } from "../wording.js";
import { DIMENSION_TITLES, DIMENSIONS } from "./weights.js";
const THIN_COVERAGE = 0.3;
const QUOTE_CHARACTERS = 110;
// A chat message holds about 4,000 characters.
const SHOWN = { characters: 4, events: 2, dimensions: 3 };
const ANALYSER_NAMES = {
    "built-in": "the built-in analyser",
    model: "the model",
    mixed: "the model and the built-in analyser",
};
export const analyserName = (analyser) => ANALYSER_NAMES[analyser];
export const describeScore = (score) => (score === null ? "missing" : score.toFixed(2));
export function describeStory({ title, horizon }) {
    return !horizon || horizon.whole ? title : `${title}, up to ${horizon.label}`;
}
function dimensionLine(title, { score, components }) {
    if (score === null)
        return `${"·".repeat(BAR_CELLS)} ${title}: missing`;
    const parts = Object.entries(components).map(([name, part]) => `${name.replaceAll("_", " ")} ${describeScore(part.score)}`);
    return `${bar(score)} ${title}: ${describeScore(score)} (${parts.join(", ")})`;
}
const bothSides = (a, b) => [
    `  A: ${renderQuote(a, QUOTE_CHARACTERS)}`,
    `  B: ${renderQuote(b, QUOTE_CHARACTERS)}`,
];
const matchLine = ({ a, b, shared }) => `- ${a.label} ↔ ${b.label}${shared.length ? `: ${shared.join(", ")}` : ""}`;
function sharedLines({ dimensions }) {
    // Events are shown as matches, and the plot's shape has no words to quote.
    const quotable = DIMENSIONS.filter((name) => name !== "event_semantic" && name !== "narrative_function");
    const firsts = quotable.flatMap((name) => dimensions[name].evidence.slice(0, 1).map((shared) => ({ name, ...shared })));
    return firsts
        .slice(0, SHOWN.dimensions)
        .flatMap(({ name, label, a, b }) => [`- ${DIMENSION_TITLES[name]}: ${label}`, ...bothSides(a, b)]);
}
function verdictOf({ score, coverage, a, b }) {
    if (score === null)
        return 'Too little was found in these stories to compare them. "similar" can rank even a single sentence.';
    const thin = coverage < THIN_COVERAGE ? " That is too little to rely on." : "";
    const uneven = a.analyser === b.analyser ? "" : " The two were analysed in different ways, which can skew it.";
    return `Likeness ${describeScore(score)} of 1, from the ${percent(coverage)} of the weight that has data.${thin}${uneven}`;
}
export function renderComparison(comparison) {
    const { a, b, dimensions, characters, events } = comparison;
    const titled = (heading, lines) => (lines.length ? [heading, ...lines] : []);
    const sections = [
        Object.entries({ A: a, B: b }).flatMap(([letter, side]) => [
            `${letter}: ${describeStory(side)} (by ${analyserName(side.analyser)})`,
            ...(side.notice ? [`  ${side.notice}`] : []),
        ]),
        [verdictOf(comparison), ...DIMENSIONS.map((name) => dimensionLine(DIMENSION_TITLES[name], dimensions[name]))],
        titled("In both", sharedLines(comparison)),
        titled("Characters in like parts", characters.slice(0, SHOWN.characters).map(matchLine)),
        titled("Like events", events.slice(0, SHOWN.events).flatMap((match) => [matchLine(match), ...bothSides(match.a.quote, match.b.quote)])),
    ];
    return sections.flatMap((lines) => lines.join("\n") || []).join("\n\n");
}
export const describeAccuracy = ({ accuracy, interval: [low, high] }) => `${percent(accuracy, 1)} (${(100 * low).toFixed(1)} to ${(100 * high).toFixed(1)})`;
function tableOf(rows) {
    const widthOf = (column) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return rows.map((row) => row
        .map((cell, column) => cell.padEnd(widthOf(column)))
        .join("  ")
        .trimEnd());
}
export function renderEvaluation({ triplets, methods, baselines }) {
    const cells = (result) => result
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
