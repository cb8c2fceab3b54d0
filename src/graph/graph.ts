import type { Book, Manuscript } from "../book/book.ts";
import { type Cast, castAt, castOf } from "../cast/cast.ts";
import { derived } from "../vault/derived.ts";
import type { Vault } from "../vault/vault.ts";
import { foldGraph, foldNames } from "./fold/fold.ts";
import { readingOf } from "./fold/reading.ts";
import { emptyScan, SCAN_VERSION, type Scan, scanBook, sentencesOf } from "./scan/scan.ts";
import type { StoryGraph } from "./story-graph.ts";

const ENGLISH_ONLY =
  "The built-in analyser is for English. For this book it gives only names and shared scenes, and may miss many: no events, feelings or themes.";

// A text too short for its language to be told is given the benefit of the doubt.
const isEnglish = ({ language }: Manuscript): boolean => language === "en" || language === "und";

function build(book: Manuscript, horizon: number, cast: Cast, scan: () => Scan): StoryGraph {
  if (isEnglish(book)) return foldGraph(readingOf(book, horizon, cast, scan()));
  const sentencesOnly = { ...emptyScan(), sentences: sentencesOf(book) };
  return { ...foldNames(readingOf(book, horizon, cast, sentencesOnly)), notice: ENGLISH_ONLY };
}

/** The built-in analyser's graph of a text that no vault holds, such as a tale or a synopsis. */
export function graphOf(book: Manuscript, horizon = book.text.length): StoryGraph {
  return build(book, horizon, castOf(book, horizon), () => scanBook(book));
}

/** The built-in analyser's graph as a reader knows the book at `horizon`. The book is scanned once and the scan kept. */
export function graphAt(vault: Vault, book: Book, horizon: number): StoryGraph {
  const scan = (): Scan => derived(vault, book, { name: "story-scan", version: SCAN_VERSION, derive: scanBook });
  return build(book, horizon, castAt(vault, book, horizon), scan);
}
