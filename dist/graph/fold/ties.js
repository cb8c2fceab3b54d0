import { evidenceOf } from "../story-graph.js";
import { countByChapter, quoteAround } from "./reading.js";
import { ASSOCIATES, stagesOf } from "./stages.js";
const MOST_TIES = 300;
const EARLY_MOMENTS = 5;
const LEAST_ANSWERS = 3;
const mostTelling = (moments) => moments.length ? [moments.reduce((best, moment) => (moment.telling > best.telling ? moment : best))] : [];
function tieOf(reading, moments, turnings, most) {
    const { stages, pair: named } = stagesOf(turnings);
    const [source, target] = named ?? (moments[0] ?? turnings[0])?.pair.toSorted((a, b) => b.mentions.length - a.mentions.length) ?? [];
    // An early quote too, for whoever looks at the tie as it stood in an early chapter.
    const shown = [...mostTelling(moments), ...mostTelling(moments.slice(0, EARLY_MOMENTS))].map((moment) => quoteAround(reading, moment));
    const evidence = evidenceOf([...stages.map(({ quote }) => quote), ...shown]);
    if (!source || !target || !evidence)
        return [];
    const last = stages.at(-1);
    const { type, label } = last ?? ASSOCIATES;
    const positions = moments.length ? moments.map(({ start }) => start) : [evidence[0].start];
    const highlight = stages.find((stage) => stage.label === label && (label !== ASSOCIATES.label || stage === last))?.quote ?? shown[0];
    return [
        {
            source: source.id,
            target: target.id,
            kind: "relationship",
            type,
            label,
            strength: Math.max(0.01, Math.round((100 * positions.length) / most) / 100),
            momentsByChapter: countByChapter(reading, positions),
            evolution: stages,
            ...(last?.warmth && { warmth: last.warmth }),
            ...((type === "servant" || type === "guardian") && { power: type === "servant" ? "target" : "source" }),
            highlight,
            evidence,
        },
    ];
}
/** Every pair that the text puts together often enough, or says something of; strongest first. */
export function tiesOf(reading, moments, turnings) {
    const size = (key) => moments.get(key)?.length ?? 0;
    const keys = [...new Set([...moments.keys(), ...turnings.keys()])].sort((a, b) => size(b) - size(a));
    const most = Math.max(1, size(keys[0] ?? ""));
    const least = Math.min(3, Math.ceil(most / 10));
    // Two speeches in a row may lie on either side of a change of scene, so it takes a few to make a talk.
    const isShown = (key) => size(key) >= LEAST_ANSWERS || Boolean(moments.get(key)?.some(({ oneSided }) => !oneSided));
    return keys
        .filter((key, rank) => turnings.has(key) || (size(key) >= least && rank < MOST_TIES && (isShown(key) || rank === 0)))
        .flatMap((key) => tieOf(reading, moments.get(key) ?? [], turnings.get(key) ?? [], most));
}
