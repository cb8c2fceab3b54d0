import { readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import type { Chapter, Manuscript } from "./book.ts";
import { countWords } from "./words.ts";

export type FormatName = "text" | "markdown" | "html" | "epub" | "pdf" | "docx" | "wxr" | "folder";

/** What the user knows better than the file. */
export interface Overrides {
  title?: string;
  author?: string;
  language?: string;
  /** A regular expression that matches each chapter's heading line. */
  headingPattern?: string;
}

export interface ReadOptions extends Overrides {
  /** Gives the real path of a file inside a folder, or throws where it may not be read. */
  resolve?: (path: string) => string;
}

export interface ReadManuscript extends Manuscript {
  readonly format: FormatName;
  /** What was guessed or left out, a sentence each. */
  readonly warnings: readonly string[];
}

export async function manuscriptFromText(source: string, options: Overrides = {}): Promise<ReadManuscript> {
  const paragraphs = source
    .replace(/^\uFEFF?---\r?\n[\s\S]*?\n---/, "")
    .normalize("NFC")
    .split(/\r?\n\s*\n/);
  const chapters: Chapter[] = [];
  let text = "";
  let number = 0;
  for (const raw of paragraphs) {
    const line = raw.replace(/^#+ /, "").replace(/_/g, "").replace(/\s+/g, " ").trim();
    if (!line) continue;
    const start = text.length;
    text += `${line}\n\n`;
    const last = chapters.at(-1);
    if (line.length < 120 && /^chapter [\dIVXLC]+\b/i.test(line)) {
      chapters.push({ title: line, kind: "body", number: ++number, start, textStart: text.length, end: text.length });
    } else if (last) last.end = text.length;
    else chapters.push({ title: "Front matter", kind: "front", start, textStart: start, end: text.length });
  }
  text = text.trimEnd();
  Object.assign(chapters.at(-1) ?? {}, { end: text.length }, number ? {} : { kind: "body", number: 1, title: "Text" });
  const title = /^(?:Title:|#) (.+)/m.exec(source)?.[1]?.trim() ?? options.title ?? "Untitled";
  return { title, author: null, language: "en", words: countWords(text), text, chapters, format: "text", warnings: [] };
}

export async function manuscriptFromPath(path: string, options: ReadOptions = {}): Promise<ReadManuscript> {
  return manuscriptFromText(readFileSync(path, "utf8"), { title: basename(path, extname(path)), ...options });
}
