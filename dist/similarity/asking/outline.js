import { storySpan } from "../../book/book.js";
import { nodesOf } from "../../graph/story-graph.js";
import { clip } from "../../wording.js";
import { passagesOf } from "../text/passages.js";
const LONGEST_SHOWN_WHOLE = 16_000;
const MOST_EVENTS = 40;
const QUOTE_CHARACTERS = 200;
const EXCERPTS = 10;
const EXCERPT_CHARACTERS = 500;
function eventLines(graph) {
    return nodesOf(graph, "event")
        .sort((a, b) => b.salience - a.salience)
        .slice(0, MOST_EVENTS)
        .sort((a, b) => a.order - b.order)
        .map(({ label, evidence }) => `${label}: ${clip(evidence[0].text, QUOTE_CHARACTERS)}`);
}
/** What a model is shown of a story: all that is in view or, of a long one, its themes, main events and some excerpts. */
export async function outlineOf(workshop, story) {
    const { manuscript, end } = await story.open();
    const span = storySpan(manuscript);
    const text = manuscript.text.slice(span.start, Math.min(end, span.end));
    if (text.length <= LONGEST_SHOWN_WHOLE)
        return text;
    const graph = await workshop.freeGraph(story);
    const excerpts = passagesOf({ manuscript, end }, EXCERPTS, EXCERPT_CHARACTERS);
    const parts = [
        ["Themes", nodesOf(graph, "theme").map(({ label }) => label)],
        ["Main events, in order", eventLines(graph)],
        ["Excerpts, in order", excerpts.map((sentences) => clip(sentences.join(" "), EXCERPT_CHARACTERS))],
    ];
    return parts
        .flatMap(([heading, lines]) => (lines.length ? [`${heading}:`, ...lines.map((line) => `- ${line}`)] : []))
        .join("\n");
}
