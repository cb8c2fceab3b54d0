import { createHash } from "node:crypto";
import { stripVTControlCharacters } from "node:util";
import { passagesOf } from "../book/passages.ts";
import { type BrokenNote, isBroken, type NoteFile } from "./note-file.ts";
import { stemOf } from "./places.ts";
import { type Source, sourcesOf } from "./reach.ts";
import { linesOf, listIn, normalTag, plainText, proseOf, tagsIn, textIn } from "./syntax.ts";

/** What the index knows of a note. */
export interface Entry {
  path: string;
  /** Its `permalink`, or its path where it has none. */
  id: string;
  title: string;
  type: string;
  tags: string[];
  sources: Source[];
  /** In milliseconds, for a dated note. */
  date?: number;
  supersededBy?: string;
  /** Why a broken note is not searched. */
  problem?: string;
}

/** A paragraph or a list item: what a hit shows and cites. */
export interface Chunk {
  line: number;
  endLine: number;
  text: string;
  heading: string;
  /** Of the text alone, so that a moved or renamed paragraph keeps its vector. */
  hash: string;
}

/** Notes of these types are about other notes. */
const UNSEARCHED_TYPES = ["schema", "report", "retraction"];
const KINDS: [path: RegExp, type: string][] = [
  [/^books\/[^/]+\/readings\/[^/]+\/output\//, "synthesis"],
  [/^books\/[^/]+\/readings\//, "reflection"],
  [/^books\/[^/]+\/analysis\.md$/, "analysis"],
];
const HEADING = /^#{1,6}\s+(.*)/;
const ITEM = /^\s*(?:[-*+]|\d+[.)])\s+/;
/** Markers, rules, fences, and a relation to a note that can be found by itself. */
const NO_CONTENT = /^\s*(?:<!-- \/?narrative\b.*|```.*|[-|:>\s]*|- \w+ \[\[[^\]]*\]\](?: \(.*\))?)$/;
const LONGEST_CHUNK = 1200;
const PIECE_WORDS = 100;

function dateOf({ data, path }: NoteFile): number | undefined {
  const written = [data.date, data.created, stemOf(path)]
    .map(textIn)
    .find((text) => /^\d{4}-\d\d-\d\d/.test(text ?? ""));
  return Date.parse(written ?? "") || Date.parse(written?.slice(0, 10) ?? "") || undefined;
}

export function entryOf(note: NoteFile | BrokenNote): Entry {
  const { path } = note;
  if (isBroken(note)) {
    return { ...note, id: path, title: stemOf(path), type: "note", tags: [], sources: sourcesOf(path, {}) };
  }
  const { data } = note;
  const prose = proseOf(note);
  const heading = prose.map(({ text }) => HEADING.exec(text)?.[1]).find(Boolean);
  const tags = [...listIn(data.tags), ...prose.flatMap(({ text }) => tagsIn(text))].map(normalTag);
  return {
    path,
    id: textIn(data.permalink) ?? path,
    // Our own files in a book's folder are named by number, and their headings say more.
    title: textIn(data.title) ?? (heading && path.startsWith("books/") ? plainText(heading) : stemOf(path)),
    type: textIn(data.type)?.toLowerCase() ?? KINDS.find(([pattern]) => pattern.test(path))?.[1] ?? "note",
    tags: [...new Set(tags)].filter(Boolean).sort(),
    sources: sourcesOf(path, data),
    date: dateOf(note),
    supersededBy: textIn(data.superseded_by),
  };
}

export const isSearched = ({ type, supersededBy, problem }: Entry): boolean =>
  !supersededBy && !problem && !UNSEARCHED_TYPES.includes(type);

type Paragraph = Omit<Chunk, "hash">;

const wordsOf = (line: string): string =>
  plainText(
    stripVTControlCharacters(line)
      .replace(ITEM, "")
      .replace(/^[>\s]+/, ""),
  )
    .replace(/\p{Cc}/gu, " ")
    .trim();

function paragraphsOf(note: NoteFile): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let heading = "";
  for (const { number, text } of linesOf(note)) {
    const title = HEADING.exec(text)?.[1];
    const last = paragraphs.at(-1);
    if (title !== undefined) heading = plainText(title);
    if (title !== undefined || NO_CONTENT.test(text.slice(0, LONGEST_CHUNK))) continue;
    const words = wordsOf(text);
    if (last?.endLine === number - 1 && !ITEM.test(text) && last.text.length < LONGEST_CHUNK / 2) {
      last.text += ` ${words}`;
      last.endLine = number;
    } else {
      paragraphs.push({ line: number, endLine: number, text: words, heading });
    }
  }
  return paragraphs;
}

function piecesOf(text: string): string[] {
  if (text.length <= LONGEST_CHUNK) return [text];
  const chapters = [{ title: "", kind: "body" as const, start: 0, textStart: 0, end: text.length }];
  return passagesOf({ text, chapters }, PIECE_WORDS).map(({ start, end }) => text.slice(start, end));
}

/** A note with nothing but a title has that as its one chunk. */
export function chunksOf(note: NoteFile, { title }: Entry): Chunk[] {
  const paragraphs = paragraphsOf(note);
  if (!paragraphs.length) paragraphs.push({ line: 1, endLine: 1, text: title, heading: "" });
  return paragraphs.flatMap((paragraph) =>
    piecesOf(paragraph.text).map((text) => ({
      ...paragraph,
      text,
      hash: createHash("sha256").update(text).digest("base64url").slice(0, 22),
    })),
  );
}
