import { SCENE_BREAK, tidy } from "../book/draft.js";
const HEADING = /^(#{1,2})[ \t]+(\S.*)$/;
const FRONT_MATTER = /^---[ \t]*\n(?=\s*[\w-]+ ?:)[\s\S]{0,20000}?\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const TYPES = ["scene", "exposition", "transition"];
const ANCHOR_CHARACTERS = 120;
function split(markdown) {
    const [frontMatter = ""] = FRONT_MATTER.exec(markdown) ?? [];
    return { frontMatter, lines: markdown.slice(frontMatter.length).split("\n") };
}
export const hasHeadings = (markdown) => split(markdown).lines.some((line) => HEADING.test(line));
/** Adds only the headings that are missing, so that every line of prose lies in a module and every module in a chapter. */
export function withHeadings(markdown, title) {
    const { frontMatter, lines } = split(markdown);
    const written = [];
    let within = "nothing";
    let scenes = 0;
    for (const line of lines) {
        const level = HEADING.exec(line)?.[1]?.length;
        if (within === "nothing" && line.trim() && level !== 1) {
            written.push(`# ${title}`, "");
            within = "chapter";
        }
        if (level) {
            within = level === 1 ? "chapter" : "module";
            scenes = level === 1 ? 0 : scenes + 1;
        }
        else if (within !== "module" && tidy(line) === SCENE_BREAK) {
            // The next heading takes the place of the break.
            within = "chapter";
            continue;
        }
        else if (within === "chapter" && line.trim()) {
            written.push(`## Scene ${++scenes}`, "");
            within = "added module";
        }
        written.push(line);
    }
    return frontMatter + written.join("\n");
}
/** The modules of Markdown that has all its headings. */
export function modulesOf(markdown) {
    const modules = [];
    let chapter = "";
    for (const line of split(markdown).lines) {
        const [, marks, title = ""] = HEADING.exec(line) ?? [];
        if (marks === "#")
            chapter = title.trim();
        else if (marks)
            modules.push({ chapter, title: title.trim(), lines: [] });
        else
            modules.at(-1)?.lines.push(line);
    }
    return modules.map(({ lines, ...names }) => ({ ...names, body: lines.join("\n").trim() }));
}
export function typeOf(title) {
    const [word = ""] = title.toLowerCase().split(/\s/);
    return TYPES.includes(word) ? word : "other";
}
export function anchorsOf({ body }) {
    const lines = body.split("\n");
    const anchor = (line = "") => [...line.trim().slice(0, 2 * ANCHOR_CHARACTERS)].slice(0, ANCHOR_CHARACTERS).join("");
    return { start: anchor(lines[0]), end: anchor(lines.at(-1)) };
}
