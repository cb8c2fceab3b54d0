import { type Book, type Chapter, indexAt, type Span } from "../../book/book.ts";
import { type Quote, quoteAt } from "../../book/quote.ts";
import type { Cast } from "../../cast/cast.ts";
import type { StoryGraph } from "../../graph/story-graph.ts";
import type { Page } from "../page.ts";
import type { Preset } from "../presets.ts";

/** A chapter that has begun. Its span ends at the horizon, if that comes first. */
export interface ChapterPage extends Span {
  chapter: Chapter;
  page: Page;
}

/** A wiki while it is put together: what is known at the horizon, and the pages so far. */
export interface Draft {
  book: Book;
  horizon: number;
  preset: Preset;
  graph: StoryGraph;
  cast: Cast;
  /** The story's sentences up to the horizon. */
  sentences: Span[];
  chapters: ChapterPage[];
  /** By the id of their node in the graph, where they have one. */
  pages: Map<string, Page>;
}

/** The lengths between which a sentence says something and is still quick to read. */
const READABLE = { least: 50, most: 300 };

export const isReadable = ({ start, end }: Span): boolean =>
  end - start >= READABLE.least && end - start <= READABLE.most;

export function chapterPageAt({ chapters }: Draft, position: number): ChapterPage | undefined {
  const found = chapters[indexAt(chapters, position)];
  return found && position < found.end ? found : undefined;
}

export function sentenceAt({ book, sentences }: Draft, position: number): Quote | undefined {
  const sentence = sentences[indexAt(sentences, position)];
  return sentence && position < sentence.end ? quoteAt(book, sentence) : undefined;
}

/** The best of each of `most` equal runs, so that the choice covers the whole list. */
export function spreadOver<T>(items: readonly T[], most: number, worth: (item: T) => number): T[] {
  const runs = Map.groupBy(items, (_, at) => Math.floor((at * most) / items.length));
  return [...runs.values()].map((run) => run.reduce((best, item) => (worth(item) > worth(best) ? item : best)));
}

/** The `most` heaviest, in their own order. */
export function heaviest<T>(items: readonly T[], most: number, weight: (item: T) => number): T[] {
  const chosen = new Set(items.toSorted((a, b) => weight(b) - weight(a)).slice(0, most));
  return items.filter((item) => chosen.has(item) && weight(item) > 0);
}

export const inBookOrder = (a: { quote: Quote }, b: { quote: Quote }): number => a.quote.start - b.quote.start;

/** Each once, though several nodes may share a page. */
export const pagesOf = ({ pages }: Draft): Page[] => [...new Set(pages.values())];

export const pagesOfType = (draft: Draft, type: string): Page[] =>
  pagesOf(draft).filter(({ subject }) => subject.type === type);
