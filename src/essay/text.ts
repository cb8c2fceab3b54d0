import { escapeMarkdown } from "../wording.ts";
import { bookOf, type Citation, creditOf, type Essay, type Run } from "./essay.ts";
import { inMarks } from "./quoting.ts";

/** How one medium sets each part of an essay. Every method is given plain text, but for those that take `inner`. */
export interface Medium {
  words(text: string): string;
  title(text: string): string;
  /** `inner` is the citation without its brackets. */
  citation(inner: string, quote: Citation): string;
  heading(text: string, level: number): string;
  paragraph(inner: string): string;
}

export const PLAIN: Medium = {
  words: (text) => text,
  title: (text) => text,
  citation: (inner) => `(${inner})`,
  heading: (text) => text,
  paragraph: (inner) => inner,
};

export const MARKDOWN: Medium = {
  ...PLAIN,
  words: escapeMarkdown,
  title: (text) => `*${escapeMarkdown(text)}*`,
  heading: (text, level) => `${"#".repeat(level)} ${escapeMarkdown(text)}`,
};

/** With several books, each citation names its own. */
export function setRuns(essay: Pick<Essay, "subjects">, runs: readonly Run[], medium: Medium): string {
  const set = (run: Run): string => {
    if ("words" in run) return medium.words(run.words);
    if ("title" in run) return medium.title(run.title);
    const { quote } = run;
    const work = essay.subjects.length > 1 ? `${medium.title(bookOf(essay, quote).book.title)}, ` : "";
    return `${medium.words(inMarks(quote))} ${medium.citation(work + medium.words(quote.citation), quote)}`;
  };
  return runs.map(set).join("");
}

/** The whole essay, a heading or a paragraph an item. */
export function setEssay(essay: Essay, medium: Medium): string[] {
  const { title, blocks, subjects, colophon } = essay;
  return [
    medium.heading(title, 1),
    ...blocks.map((block) =>
      "runs" in block
        ? medium.paragraph(setRuns(essay, block.runs, medium))
        : medium.heading(block.heading, block.level),
    ),
    medium.heading(subjects.length > 1 ? "Works cited" : "Work cited", 2),
    ...subjects.map((subject) =>
      medium.paragraph(medium.title(subject.book.title) + medium.words(`${creditOf(subject)}.`)),
    ),
    medium.paragraph(medium.words(colophon)),
  ];
}
