import type { ChapterKind, Page } from "./book.ts";

/** A section that the file itself declares: in its navigation, by a style, or by being a file or a post. */
export interface Entry {
  title: string;
  /** Counts from 1; a part is shallower than its chapters. */
  depth: number;
}

/** A paragraph or a stanza, with whatever its format says about it. */
export interface Block {
  text: string;
  /** Set on a marked heading; 1 is the largest. */
  level?: number;
  /** More space stands above it than between ordinary paragraphs. */
  spaced?: boolean;
  /** It only points elsewhere, as a line of a contents list does. */
  link?: boolean;
  entry?: Entry;
  /** The part of the book that the file says it lies in. */
  matter?: ChapterKind;
  /** The pages that begin in it, by their place in its text. */
  pages?: Page[];
}

export interface Details {
  title?: string;
  author?: string;
  language?: string;
}

/** What every format is read into. Finding chapters in it is the same for all. */
export interface Draft extends Details {
  blocks: Block[];
  /** The entries are the chapters, whatever the text under them looks like. */
  exactEntries?: boolean;
  warnings?: string[];
}

export const SCENE_BREAK = "* * *";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what is being removed
const INVISIBLE = /[\0-\x08\x0e-\x1f\x7f-\x9f\u00ad\u200b\u2060\ufeff]/g;
const ORNAMENT = /^(?:[-*_=~#•·◆◇＊] ?){3,200}$|^[#⁂❦§*]$/;

/** The form that all text takes: NFC, single spaces, no invisible marks or ligatures, one sign for a scene break. */
export function tidy(raw: string): string {
  const text = raw
    .replace(INVISIBLE, "")
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize("NFKC"))
    .replace(/\s{2,}|[^\S \n]/g, (space) => (space.includes("\n") ? "\n" : " "))
    .trim()
    .toWellFormed()
    .normalize("NFC");
  return ORNAMENT.test(text.replaceAll("\n", " ")) ? SCENE_BREAK : text;
}

export const oneLine = (text: string): string => tidy(text).replaceAll("\n", " ");

/** The value that a share of the others do not exceed: 0.5 is the median. */
export function quantile(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)] ?? 0;
}

export function commonest<T>(values: Iterable<T>): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

export function shareOf<T>(items: readonly T[], holds: (item: T, index: number) => unknown): number {
  return items.length ? items.filter(holds).length / items.length : 0;
}
