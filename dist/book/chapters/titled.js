import { shareOf } from "../draft.js";
import { endsSentence, isCapitals, isCredit, isTitleLike, matterOf } from "./shapes.js";
import { medianSize, sizesUnder, spotsUnder, spread, TRUST, } from "./survey.js";
export const depthOf = (spot) => spot.entry?.depth;
export const levelOf = (spot) => spot.level;
/** A section this long is a part, if there are headings inside it. */
export const LONGEST_CHAPTER = 100_000;
const LONGEST_TITLE_PAGE = 1500;
const LONGEST_PART_PAGE = 400;
const LEAST_UNMARKED_FIT = 0.55;
/** In the middle of a book, "Characters" or "The Cover" is a chapter's title like any other. */
function isStory({ matter = "body", name, offset }, { spots, length, notesFrom }) {
    if (matter !== "body" || offset > notesFrom || isCredit(name))
        return false;
    const named = matterOf(name) ?? "inner";
    const inside = spots.length > 30 && offset > length * 0.25 && offset < length * 0.7;
    return named === "inner" || (inside && (named === "front" || named === "back"));
}
/** Leaves out the lines of a title page: headings at the top with no story under them. */
function afterTitlePage(heads, survey) {
    const first = heads.findIndex((head, index) => {
        const under = spotsUnder(head, heads[index + 1], survey);
        const ownEnd = under.findIndex((spot) => matterOf(spot.name) === "front" || matterOf(spot.name) === "opening");
        const own = ownEnd < 0 ? under : under.slice(0, ownEnd);
        const size = own.reduce((total, spot) => total + spot.text.length, 0);
        const credited = own.slice(0, 3).some((spot) => isCredit(spot.text.split("\n")[0] ?? ""));
        if (credited && size < LONGEST_TITLE_PAGE && index < heads.length - 1)
            return false;
        return size > LONGEST_PART_PAGE || own.some(({ text }) => endsSentence(text) && !isTitleLike(text));
    });
    return first < 0 ? [] : heads.slice(first);
}
/** Whether the headings of one tier are parts, with the chapters below them. */
function holdsChapters(heads, deeper, survey) {
    if (deeper.length <= heads.length)
        return false;
    if (shareOf(heads, (head) => head.label?.role === "part") > 0.5)
        return true;
    const indices = new Set(deeper.map((spot) => spot.index));
    const opensAtOnce = shareOf(heads, ({ index }) => indices.has(index + 1));
    return ((opensAtOnce > 0.7 && deeper.length >= heads.length * 1.5) || medianSize(heads, survey.length) > LONGEST_CHAPTER);
}
/** For marked headings or entries: the shallowest tier that divides the book and is not one of parts. */
function tieredConvention(survey, tierOf, weight) {
    const marked = survey.spots.filter((spot) => tierOf(spot) && isStory(spot, survey));
    const tiers = [...Map.groupBy(marked, tierOf)].sort(([a = 0], [b = 0]) => a - b).map(([, heads]) => heads);
    for (const [index, tier] of tiers.entries()) {
        const heads = afterTitlePage(tier, survey);
        const deeper = (tiers[index + 1] ?? []).filter((spot) => spot.label?.role !== "scene");
        if (heads.length < 2 || spread(heads, survey) < 0.2 || holdsChapters(heads, deeper, survey))
            continue;
        const ofParts = shareOf(heads, (head) => head.label?.role === "part") > 0.5;
        return [{ heads, score: (ofParts ? TRUST.part : weight) * Math.sqrt(spread(heads, survey)), numbered: false }];
    }
    return [];
}
/** Titles that follow one another are a title and its subtitle where most do; else the first is a signature. */
function withoutNeighbours(heads, length) {
    const sizes = sizesUnder(heads, length);
    const paired = shareOf(sizes, (size) => !size) > 0.35 && shareOf(sizes, (size, index) => !size && !sizes[index + 1]) < 0.1;
    return heads.filter((_head, index) => paired ? sizes[index - 1] !== 0 && (sizes[index] || sizes[index + 1]) : sizes[index]);
}
/** A first line in capitals, above a title that is set like the other heads, is the book's own title. */
function belowBookTitle(heads, titles) {
    const [first, ...rest] = heads;
    const below = titles.find(({ index }) => index === 1);
    if (first?.index !== 0 || !below || rest.includes(below))
        return heads;
    const [top, ...others] = [first, below, ...rest].map(({ text }) => isCapitals(text));
    return top && !others.includes(true) ? [below, ...rest] : heads;
}
/** With no markup, the titles are the short lines that are all set in one way. */
function plainConventions(survey, listed) {
    const { spots, length } = survey;
    const titles = spots.filter((spot) => {
        const signs = /,$/.test(spots[spot.index - 1]?.text.slice(-1) ?? "");
        const paged = [spot, spots[spot.index - 1]].every((line) => /\d/.test(line?.text.slice(-1) ?? ""));
        const quoted = spot.spaced && isCapitals(spot.text) && spot.text.length < 80;
        const looks = (isTitleLike(spot.text) || quoted) && !paged && spot.label?.role !== "part";
        return looks && !signs && !listed.has(spot) && isStory(spot, survey);
    });
    // The less a line stands out, the more of them it takes, and the longer their chapters must be.
    const settings = [
        [1, 2, 500, (spot) => spot.spaced && spots[spot.index + 1]?.spaced],
        [0.95, 2, 500, (spot) => spot.spaced && isCapitals(spot.text)],
        [0.9, 2, 500, (spot) => spot.spaced && !endsSentence(spot.text)],
        [0.8, 3, 500, (spot) => isCapitals(spot.text) && !endsSentence(spot.text)],
        [0.75, 3, 1000, (spot) => isCapitals(spot.text)],
        [0.7, 3, 1500, (spot) => !endsSentence(spot.text)],
    ];
    return settings.map(([weight, fewest, shortest, fits]) => {
        const heads = afterTitlePage(belowBookTitle(withoutNeighbours(titles.filter(fits), length), titles), survey);
        const enough = heads.length >= fewest && medianSize(heads, length) >= shortest;
        // Lines that only happen to be short leave the opening without a title, and divide the rest unevenly.
        const fromTheStart = 1 - (heads[0]?.offset ?? 0) / length;
        const fit = spread(heads, survey) * fromTheStart * Math.min(1, (heads.length / length) * LONGEST_CHAPTER);
        return { heads, score: enough && fit > LEAST_UNMARKED_FIT ? TRUST.title * weight * fit : 0, numbered: false };
    });
}
/** The conventions in which chapters have titles and no numbers. */
export function titledConventions(survey, listed) {
    // One title under each "Book I" is that book's own, and divides nothing.
    const namesPart = ({ index }) => survey.spots[index - 1]?.label?.role === "part";
    return [
        ...tieredConvention(survey, depthOf, TRUST.entry),
        ...tieredConvention(survey, levelOf, TRUST.markedTitle),
        ...plainConventions(survey, listed),
    ].filter(({ heads }) => shareOf(heads, namesPart) < 0.8);
}
