import { count } from "../../wording.js";
import { SCENE_BREAK } from "../draft.js";
import { countWords } from "../words.js";
import { listedSpots } from "./contents.js";
import { numberedConventions } from "./numbered.js";
import { headsMatching } from "./pattern.js";
import { sectionsAround } from "./sections.js";
import { isCredit, isTitleLike, matterOf } from "./shapes.js";
import { surveyOf } from "./survey.js";
import { titledConventions } from "./titled.js";
const LEAST_SCORE = 0.6;
const MOST_WORDS_UNDIVIDED = 15_000;
const WORDS_A_PART = 4000;
function declaredConvention({ spots }) {
    const isChapter = ({ entry, matter, name }) => {
        const named = entry && matterOf(name);
        return Boolean(entry) && (matter ? matter === "body" && named !== "opening" && named !== "closing" : !named);
    };
    const entries = spots.filter(isChapter);
    const heads = entries.filter((spot, index) => (entries[index + 1]?.entry?.depth ?? 0) <= (spot.entry?.depth ?? 0));
    return { heads, score: 1, numbered: false };
}
/** Every way of reading the headings is scored against the whole book, and the best one wins. */
function inferredConvention(survey, listed) {
    const conventions = [...numberedConventions(survey, listed), ...titledConventions(survey, listed)];
    return conventions.filter(({ score }) => score >= LEAST_SCORE).sort((a, b) => b.score - a.score)[0];
}
/** One chapter for a short text, and parts of even size for a long one. */
function withoutHeadings({ spots, length }) {
    const story = spots.filter((spot) => (spot.matter ?? "body") === "body");
    const [from, last] = [story[0]?.index ?? 0, story.at(-1)?.index ?? spots.length];
    const words = story.reduce((total, spot) => total + countWords(spot.text), 0);
    const parts = words > MOST_WORDS_UNDIVIDED ? Math.round(words / WORDS_A_PART) : 1;
    const sections = from ? [{ title: "Front matter", kind: "front", from: 0, textFrom: 0 }] : [];
    const isTitlePage = ({ text, level }) => Boolean(level) || isTitleLike(text) || isCredit(text);
    let number = 0;
    for (const spot of story.length ? story : spots.slice(0, 1)) {
        if (number === parts || spot.offset < (length * number) / parts || spot.text === SCENE_BREAK)
            continue;
        const textFrom = number ? spot.index : (story.find((other) => !isTitlePage(other))?.index ?? from);
        number++;
        sections.push({
            title: parts > 1 ? `Section ${number}` : "Whole text",
            kind: "body",
            from: spot.index,
            textFrom,
            number,
        });
    }
    if (last < spots.length - 1)
        sections.push({ title: "Back matter", kind: "back", from: last + 1, textFrom: last + 1 });
    const warning = `No headings were found, so it was split evenly into ${count(number, "section")}. If it has some, give "headingPattern".`;
    return { sections, warnings: parts > 1 ? [warning] : [] };
}
export function findSections(draft, headingPattern) {
    const survey = surveyOf(draft.blocks);
    const listed = listedSpots(survey);
    let convention;
    if (headingPattern)
        convention = { heads: headsMatching(headingPattern, survey, listed), score: 1, numbered: false, chosen: true };
    else
        convention = draft.exactEntries ? declaredConvention(survey) : inferredConvention(survey, listed);
    if (!convention?.heads.length)
        return withoutHeadings(survey);
    return { sections: sectionsAround(convention, survey, listed), warnings: [] };
}
