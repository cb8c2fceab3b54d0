import { SCENE_BREAK } from "../book/draft.js";
import { paragraphsIn } from "../book/segments.js";
import { comparable } from "../vault/books.js";
/** A heading such as `Scene 2` or `Exposition: the town`, which import leaves as a paragraph. */
const MODULE_TITLE = /^(?:Scene|Exposition|Transition|SCENE)\b(?:[^\n.!?]{0,60}|\s+[\dIVX]+\b[^\n]{0,100})$/;
const MATTER = { front: "Front matter", back: "Back matter" };
function paragraphsOf({ text }, span) {
    return paragraphsIn(text, span).map(({ start, end }) => text.slice(start, end));
}
function chapterHeading(book, { title, part }) {
    if (book.chapters.length === 1)
        return book.title;
    if (!part || part === title)
        return title;
    return MODULE_TITLE.test(title) ? part : `${part}: ${title}`;
}
function modulesIn(book, chapter) {
    const { start, textStart, end, kind, title, part = "" } = chapter;
    // An epigraph may stand among the headings.
    const named = comparable(`${chapterHeading(book, chapter)} ${part} ${title}`);
    const above = paragraphsOf(book, { start, end: textStart }).filter((text) => !named.includes(comparable(text)));
    const written = [];
    let scenes = 0;
    let waiting = MODULE_TITLE.test(title) ? title : "";
    if (kind !== "body")
        waiting = MATTER[kind];
    for (const text of [...above, ...paragraphsOf(book, { start: textStart, end })]) {
        if (kind === "body" && text === SCENE_BREAK)
            waiting ??= "";
        else if (kind === "body" && !waiting && MODULE_TITLE.test(text))
            waiting = text;
        else {
            if (waiting !== undefined)
                written.push(`## ${waiting || `Scene ${scenes + 1}`}`);
            if (waiting !== undefined)
                scenes++;
            written.push(text.replace(/^#/gm, "\\#"));
            waiting = undefined;
        }
    }
    return waiting ? [...written, `## ${waiting}`] : written;
}
/** Any book as Novel Testbed's Markdown: a `#` for each chapter, and a `##` for each scene in it. */
export function markdownOf(book) {
    const headings = book.chapters.map((chapter) => `# ${chapterHeading(book, chapter)}`);
    const blocks = book.chapters.flatMap((chapter, at) => {
        const goesOn = headings[at] === headings[at - 1] && MODULE_TITLE.test(chapter.title);
        return [...(goesOn ? [] : headings.slice(at, at + 1)), ...modulesIn(book, chapter)];
    });
    return `${blocks.join("\n\n")}\n`;
}
