import { stat } from "node:fs/promises";
import { NarrativeError } from "../errors.ts";
import { clip } from "../wording.ts";
import { assemble, inCitableParagraphs, withoutIdleBreaks } from "./assemble.ts";
import { type Manuscript, storySpan } from "./book.ts";
import { findSections } from "./chapters/find.ts";
import { type Details, oneLine } from "./draft.ts";
import { type FormatName, type Reading, readBookFile, readString } from "./formats/file.ts";
import { readFolder } from "./formats/folder.ts";
import { aboutFile, noText } from "./formats/refusals.ts";
import { withoutGutenberg } from "./gutenberg.ts";
import { detectLanguage, languageCode } from "./language.ts";
import { titleFromPath, titlePageDetails } from "./title-page.ts";
import { countWords } from "./words.ts";

/** What the user knows better than the file. */
export interface Overrides extends Details {
  /** A regular expression that matches each chapter's heading line. */
  headingPattern?: string;
}

export interface ReadOptions extends Overrides {
  /** The code page of a text file, where the guess was wrong. */
  encoding?: string;
  /** Gives the real path of a file inside a folder, or throws where it may not be read. */
  resolve?: (path: string) => string;
}

interface ReadManuscript extends Manuscript {
  readonly format: FormatName;
  /** What was guessed or left out, a sentence each. */
  readonly warnings: readonly string[];
}

const LONGEST_NAME = 200;
const UNTITLED = "Untitled";

const firstName = (...names: (string | undefined)[]): string | undefined =>
  names
    .map((name) => clip(oneLine(name ?? ""), LONGEST_NAME))
    .find((name) => name && !/^(?:untitled|unknown)$/i.test(name));

function chosenLanguage(tag?: string): string | undefined {
  const code = languageCode(tag);
  if (code || tag === undefined) return code;
  throw new NarrativeError(
    "invalid_input",
    `"${clip(tag, 40)}" is not a language code.`,
    "Give one such as en, fr or zh.",
  );
}

async function manuscriptOf(reading: Reading, given: Overrides, fileTitle?: string): Promise<ReadManuscript> {
  const draft = withoutGutenberg(reading);
  const blocks = withoutIdleBreaks(draft.blocks).flatMap(inCitableParagraphs);
  if (!blocks.some(({ text }) => /[\p{L}\p{N}]/u.test(text))) throw noText();
  const { sections, warnings } = findSections({ ...draft, blocks }, given.headingPattern);
  const book = assemble(blocks, sections);

  // A first chapter's heading is not the book's title; a lone chapter's is.
  const titlePage = sections.length > 1 ? blocks.slice(0, sections.find(({ kind }) => kind === "body")?.from) : blocks;
  const printed = titlePageDetails(titlePage);
  const [, bareTitle = draft.title, byline] = /^(.+), by (.+)$/.exec(firstName(draft.title) ?? "") ?? [];
  const title = firstName(given.title, bareTitle, printed.title, draft.banner.title, fileTitle) ?? UNTITLED;
  const { start, end } = storySpan(book);
  return {
    ...book,
    title,
    author: firstName(given.author, draft.author, byline, printed.author, draft.banner.author) ?? null,
    language: chosenLanguage(given.language) ?? (await detectLanguage(book.text.slice(start, end), draft.language)),
    words: countWords(book.text),
    format: draft.format,
    warnings: [...(draft.warnings ?? []), ...warnings],
  };
}

/** A book from plain text, Markdown or HTML in a string. */
export function manuscriptFromText(source: string, options: Overrides = {}): Promise<ReadManuscript> {
  return aboutFile("The text", async () => manuscriptOf(await readString(source.replace(/^\ufeff/, "")), options));
}

/** A book from a file of any format that is read, or from a folder of chapter files. */
export function manuscriptFromPath(path: string, options: ReadOptions = {}): Promise<ReadManuscript> {
  return aboutFile(path, async () => {
    const isFolder = (await stat(path)).isDirectory();
    const reading = await (isFolder ? readFolder(path, options) : readBookFile(path, options.encoding));
    return manuscriptOf(reading, options, titleFromPath(path));
  });
}
