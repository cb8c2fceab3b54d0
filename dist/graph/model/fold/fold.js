import { spanAt } from "../../fold/reading.js";
import { nodesOf } from "../../story-graph.js";
import { isEnglish } from "../known-names.js";
import { uncovered } from "../plan.js";
import { charactersOf } from "./characters.js";
import { plotOf } from "./events.js";
import { tensionsOf, themesOf } from "./ideas.js";
import { peopleOf } from "./people.js";
import { tiesOf } from "./ties.js";
/** Below this coverage, the model's themes are those of too little of the story to stand alone. */
const ENOUGH_FOR_THEMES = 50;
const lengthOf = (spans) => spans.reduce((sum, { start, end }) => sum + end - start, 0);
/** In whole percent of what has been read. It is 100 only when nothing is left. */
function coverageOf({ book, builtIn, sections }) {
    const left = lengthOf(uncovered(book.text, builtIn.chapters, sections));
    return left ? Math.min(99, Math.max(1, Math.round(100 - (100 * left) / lengthOf(builtIn.chapters)))) : 100;
}
function noticeOf(book, coverage) {
    const rest = isEnglish(book)
        ? "the rest is the built-in analyser's"
        : "the built-in analyser, which is for English, adds little for the rest";
    return `A model has analysed ${coverage}% of the text up to here; ${rest}.`;
}
/** One graph from the notes on `read`, which all end by the horizon, and from the built-in graph at that horizon. */
export function foldNotes(book, cast, builtIn, read) {
    const sections = read.filter(({ notes }) => notes);
    if (!sections.length)
        return builtIn;
    const sources = { book, cast, builtIn, sections, isLeft: ({ start }) => !spanAt(sections, start) };
    const coverage = coverageOf(sources);
    const people = peopleOf(sources);
    const plot = plotOf(sources, people);
    const tensions = tensionsOf(sources, people);
    const themes = themesOf(sources, plot);
    const moreThemes = nodesOf(builtIn, "theme").filter(({ id }) => coverage < ENOUGH_FOR_THEMES && !themes.nodes.some((theme) => theme.id === id));
    const characters = charactersOf(sources, people);
    const allThemes = [...themes.nodes, ...moreThemes].sort((a, b) => b.strength - a.strength);
    const nodes = [...characters, ...plot.places, ...plot.events, ...tensions.nodes, ...allThemes];
    const ids = new Set(nodes.map(({ id }) => id));
    const edges = [...tiesOf(sources, people), ...plot.edges, ...tensions.edges, ...themes.edges];
    return {
        analyser: "model",
        coverage,
        ...(coverage < 100 && { notice: noticeOf(book, coverage) }),
        chapters: builtIn.chapters,
        nodes,
        edges: edges.filter(({ source, target }) => ids.has(source) && ids.has(target)),
    };
}
