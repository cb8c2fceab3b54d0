import { isDeepStrictEqual } from "node:util";
import { crc32 } from "node:zlib";
import { replaceLinks } from "../notes/syntax.js";
import { formatNote, withFrontMatter } from "../vault/front-matter.js";
const MARKER = /(?<!\\)<!-- narrative:(?:begin (\S+)|end) -->/g;
/** These decide who may see the note, so they follow the block whatever a person has made of them. */
const ALWAYS_OURS = ["book", "upto", "revision"];
export function parted(file) {
    const { body, path } = file;
    const [begin, end, ...more] = body.matchAll(MARKER);
    if (!begin)
        return { file, before: body, block: "", after: "" };
    if (!begin[1] || !end || end[1] || more.length) {
        return { path, problem: "it must have one narrative:begin marker, and then one narrative:end marker" };
    }
    const block = body.slice(begin.index + begin[0].length, end.index);
    return {
        file,
        key: begin[1],
        before: body.slice(0, begin.index),
        block,
        after: body.slice(end.index + end[0].length),
    };
}
/** Obsidian changes the targets of links when a note is renamed, and that is no edit of the line. */
export const checksumOf = (line) => crc32(replaceLinks(line, (_, label) => `[[${label}]]`).trim());
export const checksumsOf = (markdown) => [...new Set(markdown.split("\n").map(checksumOf))];
/** Lines that a person added to the block, or changed in it. */
function handwritten({ block }, generated) {
    const known = new Set(generated);
    return block.split("\n").filter((line) => line.trim() && !known.has(checksumOf(line)));
}
const blockOf = ({ key, markdown }) => `<!-- narrative:begin ${key} -->\n\n${markdown}\n\n<!-- narrative:end -->`;
export const newNote = (generated) => formatNote({ data: generated.data, body: `${blockOf(generated)}\n\n` });
/** A key is set only if it is missing or still has the value that it was last given. */
function changesTo(present, last, next) {
    const isOurs = (key) => ALWAYS_OURS.includes(key) || !(key in present) || isDeepStrictEqual(present[key], last[key]);
    return Object.fromEntries(Object.keys({ ...last, ...next })
        .filter(isOurs)
        .map((key) => [key, next[key]]));
}
/** The note with its new block. What a person wrote inside the old one is moved to just below it. */
export function rebuilt(note, last, generated) {
    const { file, key, before, after } = note;
    const rescued = handwritten(note, [...(last?.lines ?? []), ...checksumsOf(generated.markdown)]);
    const below = rescued.length ? `\n\n${rescued.join("\n")}${after.startsWith("\n") ? "" : "\n"}` : "";
    const body = key ? `${before}${blockOf(generated)}${below}${after}` : `${blockOf(generated)}\n\n${before}`;
    const head = file.text.slice(0, file.text.length - file.body.length);
    const text = `${head}${head && !head.endsWith("\n") ? "\n" : ""}${body}`;
    return withFrontMatter(text, changesTo(file.data, last?.data ?? {}, generated.data));
}
/** Whether deleting the note would lose anything of a person's. */
export function isTouched(note, last) {
    if (!last || last.moved || `${note.before}${note.after}`.trim() || handwritten(note, last.lines).length)
        return true;
    const { text, body, data } = note.file;
    const head = text.slice(0, text.length - body.length);
    const untouched = Object.keys(data).every((key) => isDeepStrictEqual(data[key], last.data[key]));
    return !untouched || /(?:^|\s)#/.test(head);
}
