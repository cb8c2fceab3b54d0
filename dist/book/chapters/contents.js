import { shareOf } from "../draft.js";
import { endsSentence, isContentsHeading, isTitleLike } from "./shapes.js";
const LONGEST_LISTING = 250;
const kindOf = ({ label }) => label?.word || label?.style;
export function isProse({ text, label, link }) {
    if (link || (label && label.role !== "other"))
        return false;
    const words = label?.title ?? text;
    return words.length > LONGEST_LISTING || (endsSentence(words) && !isTitleLike(words));
}
export function proseSize(spots) {
    return spots.filter(isProse).reduce((total, { text }) => total + text.length, 0);
}
/** Stretches of two or more numbered lines with no prose between them. */
function crowdedRuns({ spots }) {
    const runs = [[]];
    for (const spot of spots) {
        const run = runs.at(-1) ?? [];
        if (!isProse(spot))
            run.push(...(spot.label ? [spot] : []));
        else if (run.length)
            runs.push([]);
    }
    return runs.filter((run) => run.length > 1);
}
/** A list may run straight into the story, whose first headings count from the start again. */
function withoutRealHeadings(run) {
    const opens = ({ label }) => (label?.number ?? 2) <= 1 || label?.number === run[0]?.label?.number;
    const lastListed = run.findLastIndex((spot) => !opens(spot));
    return run.slice(0, lastListed + 1);
}
/** A heading that merely follows a list of notes is written unlike them. */
function listingsIn(run) {
    const kinds = Map.groupBy(run, kindOf);
    const isOddOneOut = (spot) => spot === run.at(-1) && kinds.get(kindOf(spot))?.length === 1;
    return run.filter((spot) => !spot.entry && !isOddOneOut(spot));
}
/** The numbered lines that only list headings: crowded together, and met again elsewhere or under "Contents". */
export function listedSpots(survey) {
    const byNumber = Map.groupBy(survey.spots.filter((spot) => spot.label), (spot) => spot.label?.number);
    const listed = new Set(survey.spots.filter((spot) => spot.link && !spot.entry));
    for (const run of crowdedRuns(survey).map(withoutRealHeadings)) {
        const [first, last] = [run[0]?.index ?? 0, run.at(-1)?.index ?? 0];
        if (new Set(run.map(kindOf)).size === run.length)
            continue;
        const repeated = shareOf(run, ({ label }) => {
            const same = byNumber.get(label?.number) ?? [];
            return (same[0]?.index ?? first) < first || (same.at(-1)?.index ?? last) > last;
        });
        const announced = survey.spots.slice(Math.max(0, first - 4), first).some((spot) => isContentsHeading(spot.text));
        const longEnough = run.length > 2 || first < survey.spots.length / 2;
        if (announced || (repeated > 0.5 && longEnough))
            for (const spot of listingsIn(run))
                listed.add(spot);
    }
    return listed;
}
