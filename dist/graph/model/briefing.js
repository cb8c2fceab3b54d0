import { storySpan } from "../../book/book.js";
import { percentAt } from "../../book/position.js";
import { trimSpan } from "../../book/segments.js";
import { renderPrompt, trusted } from "../../model/prompt.js";
import { estimateTokens } from "../../model/tokens.js";
import { clip } from "../../wording.js";
import { commonestFirst } from "../tally.js";
import { isEnglish } from "./known-names.js";
import { SectionReply } from "./reply.js";
const MOST_OF_CAST = 24;
const MOST_OTHER_NAMES = 3;
const MOST_OUTSIDE_CAST = 16;
const RECENT_EVENTS = 8;
const WEIGHTY_EVENTS = 6;
const MOST_TENSIONS = 8;
const MOST_THEMES = 12;
const LONGEST_LINE = 120;
const MOST_REPLY_TOKENS = 6_000;
/** A reply grows with its passage from the first of these to the second. */
const USUAL_REPLY_TOKENS = [1_200, 2_800];
/** As long as the earlier events, tensions and themes usually are, for estimates. */
export const FULL_CONTEXT = "-".repeat(((RECENT_EVENTS + WEIGHTY_EVENTS + MOST_TENSIONS) * LONGEST_LINE * 2) / 3);
function lineOf({ name, names, narrator }) {
    const others = names.map((one) => one.name).filter((other) => other !== name);
    const notes = [...(narrator ? ["I"] : []), ...others.slice(0, MOST_OTHER_NAMES)];
    return notes.length ? `${name} (${notes.join(", ")})` : name;
}
/** The commonest and the latest of the names that a model has used. */
function mainAndRecent(names, most) {
    return [...new Set([...commonestFirst(names).slice(0, most / 2), ...names.toReversed()])].slice(0, most);
}
function castLinesOf(book, span, cast, earlier) {
    const noted = earlier.flatMap(({ characters }) => characters.map(({ name }) => name));
    // In another language the rules take stray words into names, which a model would then repeat.
    if (!isEnglish(book))
        return mainAndRecent(noted, MOST_OF_CAST);
    const isHere = ({ mentions, narrator }) => narrator || mentions.some(({ start }) => start >= span.start && start < span.end);
    const outside = noted.filter((name) => !cast.resolve(name));
    return [
        ...cast.characters.filter(isHere).slice(0, MOST_OF_CAST).map(lineOf),
        ...mainAndRecent(outside, MOST_OUTSIDE_CAST),
    ];
}
/** `cast` is the cast at the section's end. */
export function briefingFor(book, span, cast, sections) {
    const earlier = sections.flatMap(({ end, notes }) => (notes && end <= span.start ? notes : []));
    const told = earlier.flatMap((notes) => notes.events);
    const weighty = told.slice(0, -RECENT_EVENTS).filter(({ importance }) => importance === "high");
    const events = [...weighty.slice(-WEIGHTY_EVENTS), ...told.slice(-RECENT_EVENTS)];
    const settled = new Set(earlier.flatMap(({ resolved }) => resolved.map(({ id }) => id)));
    const open = earlier.flatMap(({ tensions }) => tensions).filter(({ id }) => !settled.has(id));
    // The oldest open tensions tend to be the story's main ones, and are the last to be settled.
    const tensions = [...new Set([...open.slice(0, MOST_TENSIONS / 2), ...open.slice(-MOST_TENSIONS / 2)])];
    const listed = [
        ...events.map(({ id, label }, index) => ({ kind: "event", short: `p${index + 1}`, id, label })),
        ...tensions.map(({ id, label }, index) => ({ kind: "tension", short: `o${index + 1}`, id, label })),
    ];
    const themes = commonestFirst(earlier.flatMap((notes) => notes.themes.map(({ label }) => label)));
    return {
        span,
        cast,
        castLines: castLinesOf(book, span, cast, earlier),
        earlierLines: [
            ...listed.map(({ kind, short, label }) => `${kind} ${short}: ${clip(label, LONGEST_LINE)}`),
            ...(themes.length ? [`themes: ${themes.slice(0, MOST_THEMES).join("; ")}`] : []),
        ],
        ids: new Map(listed.map(({ kind, short, id }) => [`${kind} ${short}`, id])),
    };
}
function extentOf(book, { start, end }) {
    const story = trimSpan(book.text, storySpan(book));
    if (start <= story.start && end >= story.end)
        return "the whole story";
    return `from ${percentAt(book, start)}% to ${end >= story.end ? 100 : percentAt(book, end)}% of the story`;
}
/** `id` is the book's, when a vault holds it. */
export function questionFor(book, briefing, id) {
    const { span, castLines, earlierLines } = briefing;
    const passage = book.text.slice(span.start, span.end);
    const [least, most] = USUAL_REPLY_TOKENS;
    return {
        prompt: renderPrompt("graph-section", {
            cast: castLines.join("\n"),
            earlier: earlierLines.join("\n"),
            extent: trusted(extentOf(book, span)),
            passage,
        }),
        schema: SectionReply,
        maxOutputTokens: MOST_REPLY_TOKENS,
        expectedOutputTokens: Math.min(most, least + estimateTokens(passage)),
        book: id,
    };
}
