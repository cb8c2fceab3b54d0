import { escapeMarkup } from "../pictures/markup.js";
import { pngOf } from "../pictures/png.js";
import { keepNewest } from "../vault/prune.js";
import { clip, percent } from "../wording.js";
import { analyserName, describeScore, describeStory } from "./reports.js";
import { hashOf } from "./story.js";
import { DIMENSION_TITLES, DIMENSIONS } from "./weights.js";
const COLOURS = { paper: "#fbf9f4", ink: "#26241f", muted: "#6d685d", track: "#e7e2d6", bar: "#2f4a68" };
const WIDTH = 720;
const MARGIN = 28;
const HEAD = 132;
const ROW = 52;
const BAR = { left: 180, width: 450, height: 16 };
const TITLE_CHARACTERS = 60;
const FOLDER = "similarity/charts";
const MOST_KEPT = 24;
function words(text, x, y, size, colour = COLOURS.ink) {
    return `<text x="${x}" y="${y}" font-size="${size}" fill="${colour}">${escapeMarkup(text)}</text>`;
}
function row(title, { score, weight, components }, top) {
    const bar = (share, paint) => `<rect x="${BAR.left}" y="${top}" width="${share * BAR.width}" height="${BAR.height}" rx="3" ${paint}/>`;
    const parts = Object.entries(components).map(([name, part]) => `${name.replaceAll("_", " ")} ${describeScore(part.score)}`);
    // An outline, since an empty bar would read as a score of 0.
    const bars = score === null
        ? [bar(1, `fill="none" stroke="${COLOURS.muted}" stroke-dasharray="3 4"`)]
        : [bar(1, `fill="${COLOURS.track}"`), bar(score, `fill="${COLOURS.bar}"`)];
    return [
        words(title, MARGIN, top + 13, 15),
        words(`weight ${weight.toFixed(2)}`, MARGIN, top + 31, 11, COLOURS.muted),
        ...bars,
        words(describeScore(score), BAR.left + BAR.width + 10, top + 13, 14),
        words(parts.join("  ·  "), BAR.left, top + 31, 11, COLOURS.muted),
    ];
}
export function chartOf({ a, b, score, coverage, dimensions }) {
    const height = HEAD + DIMENSIONS.length * ROW + MARGIN;
    const analysers = [...new Set([a, b].map(({ analyser }) => analyserName(analyser)))].join(" and ");
    return [
        `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="DejaVu Sans, sans-serif">`,
        `<rect width="100%" height="100%" fill="${COLOURS.paper}"/>`,
        ...[a, b].map((side, at) => words(clip(describeStory(side), TITLE_CHARACTERS), MARGIN, 44 + 26 * at, 18)),
        words(`Likeness ${describeScore(score)}`, MARGIN, 106, 18, COLOURS.bar),
        ...DIMENSIONS.flatMap((name, at) => row(DIMENSION_TITLES[name], dimensions[name], HEAD + at * ROW)),
        words(`From ${analysers}, with data for ${percent(coverage)} of the weight.`, MARGIN, height - 18, 11, COLOURS.muted),
        "</svg>",
    ].join("\n");
}
/** Returns the PNG's absolute path. It is named by what it shows, so that one reader is never handed another's. */
export async function keepChart(vault, comparison) {
    const svg = chartOf(comparison);
    const path = vault.write(`${FOLDER}/comparison-${hashOf(svg)}.png`, await pngOf(svg));
    keepNewest(vault, FOLDER, MOST_KEPT);
    return path;
}
