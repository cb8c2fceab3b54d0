import { escapeMarkdown } from "../wording.js";
import { bookOf, creditOf } from "./essay.js";
import { inMarks } from "./quoting.js";
export const PLAIN = {
    words: (text) => text,
    title: (text) => text,
    citation: (inner) => `(${inner})`,
    heading: (text) => text,
    paragraph: (inner) => inner,
};
export const MARKDOWN = {
    ...PLAIN,
    words: escapeMarkdown,
    title: (text) => `*${escapeMarkdown(text)}*`,
    heading: (text, level) => `${"#".repeat(level)} ${escapeMarkdown(text)}`,
};
/** With several books, each citation names its own. */
export function setRuns(essay, runs, medium) {
    const set = (run) => {
        if ("words" in run)
            return medium.words(run.words);
        if ("title" in run)
            return medium.title(run.title);
        const { quote } = run;
        const work = essay.subjects.length > 1 ? `${medium.title(bookOf(essay, quote).book.title)}, ` : "";
        return `${medium.words(inMarks(quote))} ${medium.citation(work + medium.words(quote.citation), quote)}`;
    };
    return runs.map(set).join("");
}
/** The whole essay, a heading or a paragraph an item. */
export function setEssay(essay, medium) {
    const { title, blocks, subjects, colophon } = essay;
    return [
        medium.heading(title, 1),
        ...blocks.map((block) => "runs" in block
            ? medium.paragraph(setRuns(essay, block.runs, medium))
            : medium.heading(block.heading, block.level)),
        medium.heading(subjects.length > 1 ? "Works cited" : "Work cited", 2),
        ...subjects.map((subject) => medium.paragraph(medium.title(subject.book.title) + medium.words(`${creditOf(subject)}.`))),
        medium.paragraph(medium.words(colophon)),
    ];
}
