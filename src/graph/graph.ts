import type { Book, Manuscript, Span } from "../book/book.ts";
import { type Cast, type Character, castAt, castOf } from "../cast/cast.ts";
import { derived } from "../vault/derived.ts";
import type { Vault } from "../vault/vault.ts";
import { foldGraph, foldNames } from "./fold/fold.ts";
import { readingOf } from "./fold/reading.ts";
import { foldNotes } from "./model/fold/fold.ts";
import { identitiesIn, readBy, type Section } from "./model/notes.ts";
import { savedSections } from "./model/store.ts";
import { emptyScan, SCAN_VERSION, type Scan, scanBook, sentencesOf } from "./scan/scan.ts";
import type { StoryGraph } from "./story-graph.ts";

const ENGLISH_ONLY =
  "The built-in analyser is for English. For this book it gives only names and shared scenes, and may miss many: no events, feelings or themes.";

// A text too short for its language to be told is given the benefit of the doubt.
const isEnglish = ({ language }: Manuscript): boolean => language === "en" || language === "und";

const GERMAN_DETERMINER =
  /(?:^|\P{L})(?:d(?:e[mnrs]|ie|as)|(?:[kmsd]?ein|ihr)(?:e[mnrs]?)?|[ai]m|vom|zu[mr]|[ai]ns) $/iu;
const LONGEST_DETERMINER = 8;
const NOUN_SHARE = 0.25;

/** German gives every noun a capital, so there a word that often follows an article is no name. */
function withoutNouns({ language, text }: Manuscript, cast: Cast): Cast {
  if (language !== "de") return cast;
  const isNoun = ({ start }: Span): boolean =>
    GERMAN_DETERMINER.test(text.slice(Math.max(0, start - LONGEST_DETERMINER), start));
  const isName = ({ mentions }: Character): boolean => mentions.filter(isNoun).length < NOUN_SHARE * mentions.length;
  return { ...cast, characters: cast.characters.filter(isName) };
}

function build(book: Manuscript, horizon: number, cast: Cast, scan: () => Scan): StoryGraph {
  if (isEnglish(book)) return foldGraph(readingOf(book, horizon, cast, scan()));
  const sentencesOnly = { ...emptyScan(), sentences: sentencesOf(book) };
  return { ...foldNames(readingOf(book, horizon, withoutNouns(book, cast), sentencesOnly)), notice: ENGLISH_ONLY };
}

/** The graph of a text that no vault holds, such as a tale or a synopsis: the built-in one, unless a model's notes are given. */
export function graphOf(book: Manuscript, horizon = book.text.length, sections: readonly Section[] = []): StoryGraph {
  const cast = castOf(book, horizon, identitiesIn(book, sections));
  const builtIn = build(book, horizon, cast, () => scanBook(book));
  return foldNotes(book, cast, builtIn, readBy(horizon, sections));
}

const keptScan = (vault: Vault, book: Book) => (): Scan =>
  derived(vault, book, { name: "story-scan", version: SCAN_VERSION, derive: scanBook });

/** The built-in analyser's graph alone. The book is scanned once and the scan kept. */
export function builtInGraphAt(vault: Vault, book: Book, horizon: number): StoryGraph {
  return build(book, horizon, castAt(vault, book, horizon), keptScan(vault, book));
}

/** The graph as a reader knows the book at `horizon`, from a model's saved notes wherever there are any. It calls no model. */
export function graphAt(vault: Vault, book: Book, horizon: number): StoryGraph {
  const sections = savedSections(vault, book);
  const cast = castAt(vault, book, horizon, sections.length ? identitiesIn(book, sections) : undefined);
  return foldNotes(book, cast, build(book, horizon, cast, keptScan(vault, book)), readBy(horizon, sections));
}
