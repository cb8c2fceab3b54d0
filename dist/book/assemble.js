import { clip } from "../wording.js";
import { SCENE_BREAK } from "./draft.js";
/** Longer than any paragraph that was meant as one: the file has lost its line ends. */
const LONGEST_PARAGRAPH = 30_000;
const PIECE_LENGTH = 2000;
const LONGEST_TITLE = 300;
function cutIn(window) {
    const ends = [/^.*\n/s, /^.*(?:[.!?]["”’]? |[。！？][」』”]?)/s, /^.* /s].map((end) => end.exec(window)?.[0].length ?? 0);
    return ends.find((end) => end > window.length / 4) ?? window.replace(/[\uD800-\uDBFF]$/, "").length;
}
/** Breaks an endless paragraph after sentences, so that it can be divided and cited. */
export function inCitableParagraphs(block) {
    const { text, pages } = block;
    if (text.length <= LONGEST_PARAGRAPH)
        return [block];
    const pieces = [];
    for (let start = 0; start < text.length;) {
        const window = text.slice(start, start + PIECE_LENGTH);
        const end = start + (window.length < PIECE_LENGTH ? window.length : cutIn(window));
        const within = pages?.filter((page) => page.start >= start && page.start < end);
        pieces.push({
            ...(start ? { matter: block.matter } : block),
            text: text.slice(start, end).trim(),
            pages: within?.map((page) => ({ ...page, start: page.start - start })),
        });
        start = end;
    }
    return pieces.filter((piece) => piece.text);
}
/** A rule beside a heading, or beside another rule, breaks no scene. */
export function withoutIdleBreaks(blocks) {
    return blocks.filter(({ text }, index) => {
        const next = blocks[index + 1];
        return text !== SCENE_BREAK || (index > 0 && next && next.text !== SCENE_BREAK && !next.level && !next.entry);
    });
}
/** Joins the blocks into the canonical text, and turns the sections into spans of it. */
export function assemble(blocks, sections) {
    const edges = new Set(sections.flatMap(({ from, textFrom }) => [from - 1, textFrom]));
    const paragraphs = [];
    const starts = [];
    const pages = [];
    let length = 0;
    for (const [index, block] of blocks.entries()) {
        starts.push(length);
        for (const { number, start } of block.pages ?? [])
            pages.push({ number, start: length + start });
        if (block.text === SCENE_BREAK && edges.has(index))
            continue;
        paragraphs.push(block.text);
        length += block.text.length + 2;
    }
    const text = paragraphs.join("\n\n");
    const at = (index = blocks.length) => Math.min(text.length, starts[index] ?? text.length);
    const chapters = sections.map(({ from, textFrom, title, ...rest }, index) => {
        const end = at(sections[index + 1]?.from);
        return { title: clip(title, LONGEST_TITLE), ...rest, start: at(from), textStart: Math.min(end, at(textFrom)), end };
    });
    return { text, chapters: chapters.filter(({ start, end }) => end > start), ...(pages.length > 0 && { pages }) };
}
