import { type Book, storySpan } from "../../book/book.ts";
import { castAt } from "../../cast/cast.ts";
import { graphAt } from "../../graph/graph.ts";
import { sentencePicker, sentencesOf } from "../../pacing/recap/extract.ts";
import type { Vault } from "../../vault/vault.ts";
import { Page } from "../page.ts";
import { type Preset, schemasOf } from "../presets.ts";
import { addAnalysis } from "./analysis.ts";
import { addKeyPassages, chapterPages, describeChapters } from "./chapters.ts";
import { addAppearances, addCharacters } from "./characters.ts";
import type { Draft } from "./draft.ts";
import { addEvents, addPlaces, addThemes } from "./subjects.ts";
import { addIdentities, addTies } from "./ties.ts";

/** The pages that the graph supports at a horizon. Nothing is written. */
export function compose(vault: Vault, book: Book, horizon: number, preset: Preset): Draft {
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
  for (const step of steps) step(draft);
  addKeyPassages(draft, sentencePicker(vault, book, read));
  return draft;
}

export const schemaKey = (entity: string): string => `schema:${entity.toLowerCase()}`;

export function schemaPages(preset: Preset): Page[] {
  return Object.entries(schemasOf(preset)).map(([entity, schema]) => {
    const page = new Page({ key: schemaKey(entity), type: "schema", name: `${entity} schema`, folder: "schema" });
    Object.assign(page.data, { entity, version: 1, schema, settings: { validation: "warn" } });
    page.lead.push(
      `What a note of type ${entity} holds. Edit \`schema\` above, and \`lint\` holds the notes to your version.`,
      "A field is `name: type, description`. `name?` is optional, `name(array)` may repeat, `name(enum)` lists its values, and a type with a capital is a link to such a note.",
    );
    return page;
  });
}
