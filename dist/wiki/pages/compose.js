import { storySpan } from "../../book/book.js";
import { castAt } from "../../cast/cast.js";
import { graphAt } from "../../graph/graph.js";
import { sentencePicker, sentencesOf } from "../../pacing/recap/extract.js";
import { Page } from "../page.js";
import { schemasOf } from "../presets.js";
import { addAnalysis } from "./analysis.js";
import { addKeyPassages, chapterPages, describeChapters } from "./chapters.js";
import { addAppearances, addCharacters } from "./characters.js";
import { addEvents, addPlaces, addThemes } from "./subjects.js";
import { addIdentities, addTies } from "./ties.js";
/** The pages that the graph supports at a horizon. Nothing is written. */
export function compose(vault, book, horizon, preset) {
    const graph = graphAt(vault, book, horizon);
    const story = storySpan(book);
    const read = { start: story.start, end: Math.min(horizon, story.end) };
    const chapters = chapterPages(book, graph.chapters, preset);
    const pages = new Map(chapters.map(({ page }) => [page.subject.key, page]));
    const cast = castAt(vault, book, horizon);
    const draft = { book, horizon, preset, graph, cast, sentences: sentencesOf(book, read), chapters, pages };
    const steps = [
        describeChapters,
        addCharacters,
        addPlaces,
        addThemes,
        addEvents,
        addTies,
        addIdentities,
        addAppearances,
        addAnalysis,
    ];
    for (const step of steps)
        step(draft);
    addKeyPassages(draft, sentencePicker(vault, book, read));
    return draft;
}
export const schemaKey = (entity) => `schema:${entity.toLowerCase()}`;
export function schemaPages(preset) {
    return Object.entries(schemasOf(preset)).map(([entity, schema]) => {
        const page = new Page({ key: schemaKey(entity), type: "schema", name: `${entity} schema`, folder: "schema" });
        Object.assign(page.data, { entity, version: 1, schema, settings: { validation: "warn" } });
        page.lead.push(`What a note of type ${entity} holds. Edit \`schema\` above, and \`lint\` holds the notes to your version.`, "A field is `name: type, description`. `name?` is optional, `name(array)` may repeat, `name(enum)` lists its values, and a type with a capital is a link to such a note.");
        return page;
    });
}
