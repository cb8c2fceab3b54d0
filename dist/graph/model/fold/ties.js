import { countByChapter } from "../../fold/reading.js";
import { edgesOf, evidenceOf } from "../../story-graph.js";
import { commonestFirst, shareOf } from "../../tally.js";
import { byQuote, notesOf } from "../notes.js";
const RECENT_REMARKS = 5;
const OPPOSITE = { equal: "equal", source: "target", target: "source" };
const BY_BLOOD = ["parent", "sibling"];
const pairOf = ({ source, target }) => [source, target].sort().join(" ");
/** A father who is called an enemy is a father still, and "associate" takes nothing back unless feelings turn too. */
function displaces(last, next) {
    if (next.type === last.type)
        return false;
    if (BY_BLOOD.includes(last.type))
        return BY_BLOOD.includes(next.type);
    return (next.type !== "associate" || (next.warmth !== last.warmth && last.type !== "spouse" && last.type !== "relative"));
}
function stagesOf(remarks) {
    const stages = [];
    for (const remark of remarks) {
        const last = stages.at(-1);
        if (!last || displaces(last, remark))
            stages.push(remark);
        else if (remark.warmth && remark.warmth !== last.warmth) {
            const bond = remark.type === last.type && remark.source === last.source ? remark : last;
            stages.push({ ...bond, warmth: remark.warmth, quote: remark.quote });
        }
    }
    return stages;
}
function tieOf({ builtIn }, remarks, counted) {
    const stages = stagesOf(remarks);
    const last = stages.at(-1);
    const evidence = evidenceOf(stages.map(({ quote }) => quote));
    if (!last || !evidence)
        return counted ? [counted] : [];
    const { source, target, type, label, warmth, quote } = last;
    const powers = remarks.flatMap((remark) => remark.power ? (remark.source === source ? remark.power : OPPOSITE[remark.power]) : []);
    const [power] = commonestFirst(powers.slice(-RECENT_REMARKS).reverse());
    const noted = countByChapter(builtIn, remarks.map((remark) => remark.quote.start));
    return [
        {
            source,
            target,
            kind: "relationship",
            type,
            label,
            strength: 0,
            momentsByChapter: noted.map((moments, index) => Math.max(moments, counted?.momentsByChapter[index] ?? 0)),
            evolution: stages.map(({ source: _source, target: _target, power: _power, ...stage }) => stage),
            ...(warmth && { warmth }),
            ...(power && { power }),
            highlight: quote,
            evidence,
        },
    ];
}
/** The model says what a tie is and how it changes; how strong it is, is counted from the text. */
export function tiesOf(sources, { idOf }) {
    const { book, builtIn, sections, isLeft } = sources;
    const counted = new Map(edgesOf(builtIn, "relationship").map((tie) => [pairOf(tie), tie]));
    const noted = notesOf(book, sections, "relationships").map(({ source, target, type, label, warmth, power, quote }) => ({
        source: idOf(source),
        target: idOf(target),
        type,
        label,
        warmth,
        power,
        quote,
    }));
    const left = [...counted.values()].flatMap(({ source, target, evolution }) => evolution.filter(({ quote }) => isLeft(quote)).map((stage) => ({ ...stage, source, target })));
    const remarks = Map.groupBy([...noted, ...left].filter(({ source, target }) => source !== target).sort(byQuote), pairOf);
    const ties = [...new Set([...counted.keys(), ...remarks.keys()])].flatMap((pair) => tieOf(sources, remarks.get(pair) ?? [], counted.get(pair)));
    const weightOf = ({ momentsByChapter }) => momentsByChapter.reduce((sum, one) => sum + one, 0);
    const most = Math.max(1, ...ties.map(weightOf));
    return ties
        .sort((a, b) => weightOf(b) - weightOf(a))
        .map((tie) => ({ ...tie, strength: shareOf(weightOf(tie), most) }));
}
