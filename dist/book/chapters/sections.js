import { oneLine, shareOf } from "../draft.js";
import { isProse, proseSize } from "./contents.js";
import { marksAround, SHORTEST_OPENING } from "./marks.js";
import { isContentsHeading } from "./shapes.js";
/** Up to this much under a part's heading is its epigraph, and goes with the chapter that follows. */
const LONGEST_EPIGRAPH = 1500;
/** Numbers that start higher or leap further are years or dates, not a count. */
const HIGHEST_FIRST_NUMBER = 999;
const LONGEST_LEAP = 10;
const LEAST_SPEECH_SHARE = 0.15;
function titleOf({ spot, subtitle }) {
    const name = spot.headless && !spot.entry?.title ? "Untitled" : spot.name;
    const [head = "", ...rest] = [...name.split("\n"), ...(subtitle && !spot.label?.title ? [subtitle.text] : [])];
    const joint = spot.label && /[\p{L}\p{N}]$/u.test(head) && head.length < 30 ? ": " : " ";
    return oneLine(rest.length ? head + joint + rest.join(" ") : head);
}
/** The book's own numbers where they run through once, else places in the order. */
function numbersOf(heads) {
    const own = [];
    for (const { label } of heads)
        own.push(label ? (label.number ?? (own.at(-1) ?? 0) + 1) : Number.NaN);
    const counts = own.every((number, index) => {
        const previous = own[index - 1];
        return previous === undefined
            ? number <= HIGHEST_FIRST_NUMBER
            : number > previous && number < previous + LONGEST_LEAP;
    });
    return new Map(heads.map((head, index) => [head, counts ? (own[index] ?? 0) : index + 1]));
}
/** A story may begin without any heading, straight after its title page or contents. Its speeches give it away. */
function withUntitledPrologue(sections, { spots }) {
    const at = sections.findIndex(({ kind }) => kind === "body");
    const front = sections[at - 1];
    if (!front || (front.textFrom > 0 && !isContentsHeading(front.title)))
        return sections;
    const prose = spots
        .slice(front.textFrom, sections[at]?.from)
        .filter((spot) => isProse(spot) && spot.matter !== "front");
    const speeches = shareOf(prose, ({ text }) => /^["“‘«„「—]/.test(text));
    const from = prose.find(({ text }) => text.length > SHORTEST_OPENING / 10)?.index;
    if (from === undefined || proseSize(prose) < SHORTEST_OPENING || speeches < LEAST_SPEECH_SHARE)
        return sections;
    return sections.toSpliced(at, 0, { title: "Opening", kind: "body", from, textFrom: from });
}
/** Text before the first heading is a title page, unless the story has plainly begun. */
function withOpening(sections, { numbered }, { spots }) {
    const [first] = sections;
    if (!first?.from)
        return sections;
    const size = proseSize(spots.slice(0, first.from).filter(({ matter }) => matter !== "front"));
    const top = { from: 0, textFrom: 0 };
    if (first.number === 2 && size > SHORTEST_OPENING / 10) {
        return [{ title: "Opening", kind: "body", number: 1, ...top }, ...sections];
    }
    const isStory = !numbered && first.kind === "body" && size >= SHORTEST_OPENING;
    return [
        isStory ? { title: "Opening", kind: "body", ...top } : { title: "Front matter", kind: "front", ...top },
        ...sections,
    ];
}
function sectionAt(mark, from, number, part) {
    const { spot, role, subtitle } = mark;
    const title = titleOf(mark);
    const textFrom = (subtitle ?? spot).index + (spot.headless ? 0 : 1);
    if (role === "front" || role === "back")
        return { title, kind: role, from, textFrom };
    return { title, kind: "body", from, textFrom, ...(number !== undefined && { number }), ...(part && { part }) };
}
/** The whole table for one convention. A part is no entry of its own: its heading opens its first chapter. */
export function sectionsAround(convention, survey, listed) {
    const numbers = numbersOf(convention.heads);
    const marks = marksAround(convention, survey, listed);
    const sections = [];
    let part;
    let partFrom;
    for (const [index, mark] of marks.entries()) {
        const from = partFrom ?? mark.spot.index;
        if (mark.role === "part")
            part = titleOf(mark);
        const opensNext = mark.role === "part" && mark.size <= LONGEST_EPIGRAPH && /chapter|part|extra/.test(marks[index + 1]?.role ?? "");
        partFrom = opensNext ? from : undefined;
        if (!opensNext)
            sections.push(sectionAt(mark, from, numbers.get(mark.spot), part));
    }
    return withUntitledPrologue(withOpening(sections, convention, survey), survey);
}
