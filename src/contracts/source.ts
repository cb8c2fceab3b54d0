import { parse } from "node:path";
import type { Book } from "../book/book.ts";
import { looksLikeMarkdown } from "../book/formats/markdown.ts";
import { manuscriptFromPath, type ReadOptions } from "../book/manuscript.ts";
import { sha256 } from "../common/hash.ts";
import { readTextFile } from "../common/text-file.ts";
import { NarrativeError } from "../errors.ts";
import { isFile } from "./files.ts";
import { hasHeadings, type Module, modulesOf, withHeadings } from "./modules.ts";
import { markdownOf } from "./segment.ts";

/** A manuscript as a contract sees it. */
export interface Source {
  /** A file or folder, or a book in the vault. */
  origin: { path: string; book?: undefined } | { book: string; path?: undefined };
  /** What is copied and fingerprinted: the author's own Markdown, or else the Markdown made from the book. */
  text: string;
  /** The same with any missing headings. */
  segmented: string;
  modules: Module[];
  warnings: readonly string[];
}

const MOST_MODULES = 5_000;

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, "\n");

/** Novel Testbed counts a byte-order mark as part of the text. */
export function hasFingerprint({ text }: Pick<Source, "text">, fingerprint: string): boolean {
  return [text, `\ufeff${text}`].some((form) => sha256(withLineFeeds(form)) === fingerprint.toLowerCase());
}

function sourceOf(origin: Source["origin"], text: string, warnings: readonly string[] = []): Source {
  const name = origin.book ?? origin.path;
  const segmented = withHeadings(text, parse(name).name);
  const modules = modulesOf(segmented);
  if (!modules.length)
    throw new NarrativeError("unreadable", `${name} has no prose.`, "Check that it is the right one.");
  if (modules.length <= MOST_MODULES) return { origin, text, segmented, modules, warnings };
  const reason = `${name} has more than ${MOST_MODULES.toLocaleString("en")} modules, which is the limit.`;
  throw new NarrativeError("too_large", reason, "Give each volume its own contract.");
}

export function sourceOfBook(book: Book): Source {
  return sourceOf({ book: book.id }, markdownOf(book));
}

/** Markdown with headings is taken line for line, as Novel Testbed takes it. Anything else is read as `import` reads it. */
export async function sourceOfPath(path: string, options: Pick<ReadOptions, "resolve"> = {}): Promise<Source> {
  if (isFile(path) && /\.(?:md|markdown|txt)$/i.test(path)) {
    const { text: read, guessed } = await readTextFile(path, "a manuscript");
    const text = withLineFeeds(read);
    const warnings = guessed ? [`Read as ${guessed}. If letters look wrong, save it as UTF-8.`] : [];
    if (hasHeadings(text) && (!/\.txt$/i.test(path) || looksLikeMarkdown(text)))
      return sourceOf({ path }, text, warnings);
  }
  const manuscript = await manuscriptFromPath(path, options);
  return sourceOf({ path }, markdownOf(manuscript), manuscript.warnings);
}
