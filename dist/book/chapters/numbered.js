import { commonest, shareOf } from "../draft.js";
import { endsSentence, isCapitals, isNotesHeading, isTitleLike } from "./shapes.js";
import { medianSize, spread, TRUST } from "./survey.js";
/** What a step in the count costs, against a gain of one for each heading. */
const MISSED_ONE_COST = 0.6;
const STEP_COSTS = [0, MISSED_ONE_COST, 0.8];
const RESTART_COST = 0.7;
const JUMP_COST = 2.2;
const SHORTEST_UNMARKED_CHAPTER = 200;
const LEAST_NUMBERED_SHARE = 0.6;
const isMarked = (spot) => Boolean(spot.level ?? spot.entry);
const numberOf = (spot) => spot?.label?.number ?? Number.NaN;
const shapeOf = ({ level, entry, spaced, index, text }) => [level, entry?.depth, spaced && index > 0, isCapitals(text.slice(0, 5))].join();
function couldHead(spot, { role, title }) {
    if (isMarked(spot) || !title)
        return true;
    if (role === "other")
        return isTitleLike(title) || (spot.spaced === true && title.length < 80);
    // A paragraph that opens with "Chapter 3." and goes on for sentences is no heading.
    return title.length < 100 || isCapitals(title) || spot.spaced === true || !endsSentence(title);
}
/** Lines that could belong to one count. A number alone must also be written alike each time. */
function familyOf(spot, { word, role, style, title }) {
    return word && (role !== "other" || !title) ? word : [style, Boolean(title), isMarked(spot)].join();
}
function bestLink(spot, number, endingOn, best) {
    const gain = 1 + (spot.level ? 0.2 : 0) + (spot.entry ? 0.4 : 0) + (spot.spaced ? 0.1 : 0);
    // A bare 1 after another 1 is no count, but a part may have a single chapter.
    const restart = numberOf(best?.spot) > 1 || spot.label?.role !== "other" ? RESTART_COST : gain + 0.1;
    const ways = STEP_COSTS.map((cost, missed) => ({ previous: endingOn.get(number - 1 - missed), cost }));
    ways.push({ previous: best, cost: number <= 2 ? restart + (number === 1 ? 0 : MISSED_ONE_COST) : JUMP_COST });
    return ways
        .flatMap(({ previous, cost }) => (previous ? { spot, previous, score: previous.score + gain - cost } : []))
        .reduce((a, b) => (b.score > a.score ? b : a), { spot, score: gain });
}
/** The best run through a family: counting up by one, at a cost for each number missed and each fresh start. */
function bestChain(family) {
    const endingOn = new Map();
    let best;
    for (const spot of family) {
        const number = spot.label?.number ?? numberOf(best?.spot) + 1;
        const link = bestLink(spot, number, endingOn, best);
        if (link.score >= (endingOn.get(number)?.score ?? 0))
            endingOn.set(number, link);
        if (link.score >= (best?.score ?? 0))
            best = link;
    }
    const chain = [];
    for (let link = best; link; link = link.previous)
        chain.push(link.spot);
    return chain.reverse();
}
/** Drops a whole count that only echoes the chapters: a contents list with summaries, or notes arranged by chapter. */
function withoutEchoes(chain, survey) {
    const runs = [];
    for (const [index, spot] of chain.entries()) {
        if (!index || numberOf(spot) <= numberOf(chain[index - 1]))
            runs.push([]);
        runs.at(-1)?.push(spot);
    }
    const sizes = runs.map((run, index) => medianSize(run, runs[index + 1]?.[0]?.offset ?? survey.length));
    const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
    let inNotes = false;
    const isEcho = ([first], index) => {
        if (runs.length < 2 || !first)
            return false;
        const atEdge = index === 0 || index === runs.length - 1;
        const above = index ? survey.spots.slice(runs[index - 1]?.at(-1)?.index, first.index) : [];
        // A volume may end with its own notes, and the next one count afresh.
        const latest = above.findLast(({ text, label }) => isNotesHeading(text) || label?.role === "part");
        const slight = (sizes[index] ?? 0) < largest / 4;
        inNotes =
            (latest !== undefined && !latest.label) ||
                (slight && (inNotes || above.some(({ text }) => isNotesHeading(text))));
        if (inNotes || (index && first.matter === "back"))
            return true;
        return (sizes[index] ?? 0) < Math.min(1000, largest / (atEdge ? 8 : 30));
    };
    return runs.filter((run, index) => !isEcho(run, index)).flat();
}
/** Writers and printers misnumber. A line set just like the other headings, with a chapter's text around it, is one. */
function withMisnumbered(chain, family, survey) {
    const [members, shape] = [new Set(chain), commonest(chain.map(shapeOf))];
    const least = medianSize(chain, survey.length) / 8;
    let place = -1;
    return family.filter((spot, index) => {
        if (members.has(spot))
            return ++place >= 0;
        const [before, after] = [chain[place], chain[place + 1]];
        const roomy = [
            spot.offset - (family[index - 1]?.offset ?? 0),
            (family[index + 1]?.offset ?? survey.length) - spot.offset,
        ];
        if (!before || shapeOf(spot) !== shape || Math.min(...roomy) < least)
            return false;
        if (numberOf(after) === numberOf(before) + 2)
            return true;
        const sameNumber = numberOf(spot) === numberOf(before) && spot.name !== before.name;
        const worded = spot.label?.role !== "other" && Boolean(spot.label?.title) === Boolean(before.label?.title);
        const repeats = numberOf(spot) === numberOf(before) || numberOf(spot) === numberOf(after);
        return worded && (sameNumber || (after !== undefined && (isMarked(spot) || repeats)));
    });
}
function unmarkedWeight(heads, { title, word }, survey) {
    const alone = !title && !word;
    const shortest = alone ? SHORTEST_UNMARKED_CHAPTER / 5 : SHORTEST_UNMARKED_CHAPTER;
    if (heads.length < (alone ? 2 : 3) || medianSize(heads, survey.length) < shortest)
        return 0;
    // Page numbers left in a text fall in the middle of sentences.
    if (shareOf(heads, ({ index }) => /^\p{Ll}/u.test(survey.spots[index + 1]?.text ?? "")) > 0.3)
        return 0;
    return title ? TRUST.numberAndTitle : TRUST.number;
}
function weightOf(heads, label, survey) {
    if (heads.length < 2)
        return 0;
    const inActs = () => survey.spots.some((spot) => spot.label?.role === "part");
    if (label.role === "scene")
        return inActs() ? TRUST.sceneOfAct : TRUST.scene;
    if (label.role !== "other")
        return TRUST[label.role];
    if (shareOf(heads, isMarked) <= 0.5)
        return unmarkedWeight(heads, label, survey);
    // Among many titles, a few may begin with a number by chance.
    const [first] = heads;
    const peers = survey.spots.filter(({ level, entry }) => level === first?.level && entry?.depth === first?.entry?.depth);
    const share = Math.min(1, heads.length / peers.length / LEAST_NUMBERED_SHARE);
    return share * (label.title ? TRUST.markedNumberAndTitle : TRUST.markedNumber);
}
function conventionOf(family, survey) {
    const chain = withoutEchoes(bestChain(family), survey);
    const heads = withMisnumbered(chain, family, survey);
    const label = heads[0]?.label;
    if (!label)
        return { heads, score: 0, numbered: true };
    const inStep = shareOf(chain, (spot, index) => {
        const number = spot.label?.number;
        return (number === undefined ||
            number === 1 ||
            (index ? number === numberOf(chain[index - 1]) + 1 : label.role !== "other" || number < 3));
    });
    // A lone "Chapter 1" at the top heads a book of one chapter, if nothing else divides it.
    const lone = heads.length === 1 && label.role === "chapter" && (heads[0]?.offset ?? 0) < survey.length / 2;
    // Headings that speak for themselves need less support from their spread.
    const fit = label.role === "chapter" || (label.role === "other" && heads.every(isMarked))
        ? Math.sqrt(spread(heads, survey))
        : spread(heads, survey);
    return { heads, score: lone ? TRUST.loneChapter : weightOf(heads, label, survey) * fit * inStep, numbered: true };
}
/** One convention for each family of numbered lines. */
export function numberedConventions(survey, listed) {
    const candidates = survey.spots.filter((spot) => spot.label && !listed.has(spot) && couldHead(spot, spot.label));
    const families = Map.groupBy(candidates, (spot) => spot.label && familyOf(spot, spot.label));
    return [...families.values()].map((family) => conventionOf(family, survey));
}
