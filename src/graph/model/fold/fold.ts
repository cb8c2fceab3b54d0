import type { Manuscript, Span } from "../../../book/book.ts";
import type { Cast } from "../../../cast/cast.ts";
import { spanAt } from "../../fold/reading.ts";
import { nodesOf, type StoryGraph } from "../../story-graph.ts";
import { isEnglish } from "../known-names.ts";
import type { Section } from "../notes.ts";
import { uncovered } from "../plan.ts";
import { charactersOf } from "./characters.ts";
import { plotOf } from "./events.ts";
import { tensionsOf, themesOf } from "./ideas.ts";
import { peopleOf, type Sources } from "./people.ts";
import { tiesOf } from "./ties.ts";

/** Below this coverage, the model's themes are those of too little of the story to stand alone. */
const ENOUGH_FOR_THEMES = 50;

const lengthOf = (spans: readonly Span[]): number => spans.reduce((sum, { start, end }) => sum + end - start, 0);

/** In whole percent of what has been read. It is 100 only when nothing is left. */
function coverageOf({ book, builtIn, sections }: Sources): number {
  const left = lengthOf(uncovered(book.text, builtIn.chapters, sections));
  return left ? Math.min(99, Math.max(1, Math.round(100 - (100 * left) / lengthOf(builtIn.chapters)))) : 100;
}

function noticeOf(book: Manuscript, coverage: number): string {
  const rest = isEnglish(book)
    ? "the rest is the built-in analyser's"
    : "the built-in analyser, which is for English, adds little for the rest";
  return `A model has analysed ${coverage}% of the text up to here; ${rest}.`;
}

/** One graph from the notes on `read`, which all end by the horizon, and from the built-in graph at that horizon. */
export function foldNotes(book: Manuscript, cast: Cast, builtIn: StoryGraph, read: readonly Section[]): StoryGraph {
  const sections = read.filter(({ notes }) => notes);
  if (!sections.length) return builtIn;
  const sources: Sources = { book, cast, builtIn, sections, isLeft: ({ start }) => !spanAt(sections, start) };
  const coverage = coverageOf(sources);
  const people = peopleOf(sources);
  const plot = plotOf(sources, people);
  const tensions = tensionsOf(sources, people);
  const themes = themesOf(sources, plot);
  const moreThemes = nodesOf(builtIn, "theme").filter(
    ({ id }) => coverage < ENOUGH_FOR_THEMES && !themes.nodes.some((theme) => theme.id === id),
  );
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
