import { commonest, shareOf } from "../draft.js";
import { proseSize } from "./contents.js";
import { endsSentence, isCapitals, isCredit, isTitleLike, matterOf } from "./shapes.js";
import { sizesUnder, spotsUnder } from "./survey.js";
import { depthOf, levelOf } from "./titled.js";
/** Less than this before the first chapter is a title page or a note, not the opening of the story. */
export const SHORTEST_OPENING = 1500;
const SHORTEST_CLOSING = 300;
const isNamed = ({ name, label, matter }) => Boolean(matterOf(name) ?? label?.word) || matter === "body";
const standsAlone = ({ level, entry, text }) => Boolean(level ?? entry) || isTitleLike(text.replace(/[.:]$/, ""));
function subtitleOf(spot, { spots }) {
    const [next, after] = [spots[spot.index + 1], spots[spot.index + 2]];
    const titled = spot.text === spot.name ? spot.label?.title : spot.text.length > 40 || spot.text.includes("\n");
    if (!spot.label || spot.headless || titled || !next || !after || next.label?.word || (next.entry && !next.level))
        return undefined;
    const looks = isTitleLike(next.text) && (isCapitals(next.text) || !endsSentence(next.text) || after.spaced);
    return next.level || looks ? next : undefined;
}
function ranking(heads) {
    const usual = [depthOf, levelOf].map((tierOf) => ({ tierOf, tier: commonest(heads.map(tierOf)) }));
    return (spot) => {
        const steps = usual.flatMap(({ tierOf, tier }) => (tier ? (tierOf(spot) ?? Number.NaN) - tier : []));
        return Number.isNaN(steps[0]) ? undefined : (steps.find((step) => step > 0) ?? steps[0]);
    };
}
function outerRole({ side, rank }) {
    if (side === "among")
        return rank === 0 ? "extra" : undefined;
    return side === "before" ? "front" : "back";
}
function labelRole(spot, { side, chapterWord }) {
    const { label } = spot;
    if (!label || label.word === chapterWord)
        return undefined;
    if (label.role === "part" && (standsAlone(spot) || !label.title || spot.spaced))
        return "part";
    return label.role === "chapter" && side === "before" && standsAlone(spot) ? "extra" : undefined;
}
function roleOf(spot, standing) {
    const { rank } = standing;
    const name = standsAlone(spot) ? matterOf(spot.name) : undefined;
    const inner = rank !== undefined && rank > 0;
    if (spot.matter === "front" || spot.matter === "back")
        return spot.entry || name ? outerRole(standing) : undefined;
    if ((name === "front" || name === "back") && !spot.matter) {
        return inner && spot.entry && standing.side === "after" ? undefined : outerRole(standing);
    }
    const byLabel = labelRole(spot, standing);
    if (byLabel)
        return byLabel;
    if (name && name !== "front" && name !== "back" && (!inner || standing.side === "before"))
        return "extra";
    if (rank === undefined || inner || isCredit(spot.name))
        return undefined;
    return rank < 0 ? "part" : "extra";
}
function opensStory({ spot, role }, prose, afterFrontMatter) {
    if (isNamed(spot))
        return prose >= (afterFrontMatter ? 1 : SHORTEST_OPENING);
    return role === "extra" && afterFrontMatter && prose >= SHORTEST_OPENING;
}
/** Of the headings above the first chapter, most belong to the title page. */
function settleOpening(marks, firstChapter, hasParts, survey) {
    const lastFront = marks.findLastIndex(({ role }) => role === "front");
    let begun = false;
    return marks.flatMap((mark, index) => {
        const { spot, role, size } = mark;
        if (role === "front")
            return begun ? [] : [mark];
        // A larger heading that never comes again is the book's title.
        const isPart = spot.label?.role === "part" || (hasParts && index === marks.length - 1);
        if (role === "part" && isPart)
            return index > lastFront ? [mark] : [];
        const prose = proseSize(spotsUnder(spot, marks[index + 1]?.spot ?? firstChapter, survey));
        const isStory = opensStory(mark, prose, index > lastFront);
        begun ||= isStory;
        if (isStory)
            return [{ ...mark, role: "extra" }];
        return spot.entry && size && !begun ? [{ ...mark, role: "front" }] : [];
    });
}
/** The back matter begins after the epilogue, and nothing in it is story. */
function settleClosing(marks) {
    const epilogue = marks.findLastIndex(({ spot, role, size }) => role === "extra" && size && matterOf(spot.name) === "closing");
    let ended = false;
    return marks.flatMap((mark, index) => {
        const { spot, role, size } = mark;
        if (index <= epilogue)
            return role === "back" || !size ? [] : [mark];
        const slight = !isNamed(spot) && size < SHORTEST_CLOSING;
        if (!size && role !== "back")
            return [];
        ended ||= role === "back" || (slight && index === marks.length - 1);
        return [ended ? { ...mark, role: "back" } : mark];
    });
}
function subtitlesOf(heads, survey) {
    const isHead = new Set(heads);
    const below = (spot) => {
        const subtitle = subtitleOf(spot, survey);
        return [spot, subtitle && !isHead.has(subtitle) ? subtitle : undefined];
    };
    const ofChapters = heads.map(below);
    const ofParts = survey.spots.filter((spot) => spot.label?.role === "part" && !isHead.has(spot)).map(below);
    const usual = shareOf(ofChapters, ([, subtitle]) => subtitle) > 0.5;
    return new Map([...(usual ? ofChapters : []), ...ofParts.filter(([, subtitle]) => !matterOf(subtitle?.text ?? ""))]);
}
/** The chapters' headings with all that stands around them: parts, prologues, front matter and back matter. */
export function marksAround({ heads, chosen }, survey, listed) {
    const [first, last] = [heads[0], heads.at(-1)];
    if (!first || !last)
        return [];
    const isHead = new Set(heads);
    const subtitles = subtitlesOf(heads, survey);
    const isSubtitle = new Set(subtitles.values());
    const rankOf = chosen ? () => undefined : ranking(heads);
    const found = survey.spots.flatMap((spot) => {
        if (!isHead.has(spot) && (listed.has(spot) || isSubtitle.has(spot)))
            return [];
        const side = spot.index < first.index ? "before" : spot.index > last.index ? "after" : "among";
        const role = isHead.has(spot)
            ? "chapter"
            : roleOf(spot, { side, rank: rankOf(spot), chapterWord: first.label?.word });
        return role ? [{ spot, role, subtitle: subtitles.get(spot) }] : [];
    });
    const sizes = sizesUnder(found.map(({ spot }) => spot), survey.length);
    const marks = found.map((mark, index) => ({ ...mark, size: sizes[index] ?? 0 }));
    const [from, to] = [first, last].map((head) => marks.findIndex(({ spot }) => spot === head));
    const among = marks.slice(from, to + 1).filter(({ role, size }) => role !== "extra" || size);
    const hasParts = among.some(({ role }) => role === "part");
    return [
        ...settleOpening(marks.slice(0, from), first, hasParts, survey),
        ...among,
        ...settleClosing(marks.slice(to + 1)),
    ];
}
