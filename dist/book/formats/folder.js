import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { NarrativeError } from "../../errors.js";
import { clip, count, listOf } from "../../wording.js";
import { parseLabel } from "../chapters/labels.js";
import { isTitleLike, matterOf } from "../chapters/shapes.js";
import { LONGEST_CHAPTER } from "../chapters/titled.js";
import { commonest, oneLine } from "../draft.js";
import { readBookFile } from "./file.js";
import { checkLimit } from "./limits.js";
import { aboutFile } from "./refusals.js";
const CHAPTER_FILE = /\.(?:txt|text|md|markdown|x?html?|docx|pdf)$/i;
/** Hidden files, editors' leftovers and what a repository keeps beside a manuscript. */
const NOT_THE_BOOK = /^(?:[.~]|__MACOSX$|node_modules$|(?:readme|licen[cs]e|changelog)(?:\.\w+)?$)/i;
const collator = new Intl.Collator("en", { numeric: true });
const stemOf = (name) => oneLine(name.replace(CHAPTER_FILE, "").replaceAll("_", " "));
/** 2 comes before 10, Four before Five and V before IX. An unnumbered prologue is first and an epilogue last. */
function inReadingOrder(names) {
    const keyed = names.map((name) => {
        const stem = stemOf(name).replace(/(?<=\p{L})-|(?<=\p{L})(?=\d)/gu, " ");
        const label = parseLabel(stem);
        const rank = { front: -2, opening: -1, inner: 0, closing: 1, back: 2 }[matterOf(stem) ?? "inner"];
        return { name, rank, key: label?.number === undefined ? stem : `${label.word} ${label.number} ${stem}`.trim() };
    });
    return keyed.sort((a, b) => a.rank - b.rank || collator.compare(a.key, b.key)).map(({ name }) => name);
}
async function listMembers(root, { resolve = (path) => path }) {
    const members = [];
    const seen = new Set([await realpath(root)]);
    async function visit(folder, above) {
        checkLimit("folders", above.length);
        const names = (await readdir(folder)).filter((name) => !NOT_THE_BOOK.test(name));
        checkLimit("entries", seen.size + names.length);
        for (const name of inReadingOrder(names)) {
            const path = await aboutFile(join(folder, name), () => realpath(resolve(join(folder, name))));
            if (seen.has(path))
                continue;
            seen.add(path);
            if ((await stat(path)).isDirectory())
                await visit(path, [...above, name]);
            else
                members.push({ names: [...above, name], path });
        }
    }
    await visit(root, []);
    return members;
}
/** A file's own heading is its chapter's title; failing that its name is, without the number that sorts it. */
function asChapter({ blocks, title }, { names }) {
    const [first, ...rest] = blocks;
    if (!first)
        return [];
    const depth = names.length;
    if (first.level || (rest.length && (parseLabel(first.text)?.word || isTitleLike(first.text)))) {
        return [{ ...first, entry: { title: oneLine(first.text), depth } }, ...rest];
    }
    const stem = stemOf(names.at(-1) ?? "");
    return [{ ...first, entry: { title: title ?? stem.replace(/^\d+[-. ]+(?=\p{L})/u, ""), depth } }, ...rest];
}
function holdsSeveral(blocks) {
    const headings = blocks.filter(({ text }) => parseLabel(text)?.role === "chapter");
    return headings.length > 1 || blocks.reduce((total, { text }) => total + text.length, 0) > LONGEST_CHAPTER;
}
/** A manuscript kept as a file for each chapter, with a folder for each part if it has parts. */
export async function readFolder(root, options) {
    const members = await listMembers(root, options);
    const chapters = [];
    const authors = [];
    const warnings = new Set();
    const skipped = [];
    let characters = 0;
    let part = "";
    for (const member of members) {
        const name = member.names.join("/");
        const reading = CHAPTER_FILE.test(name) && (await aboutFile(name, () => readBookFile(member.path, options.encoding)));
        if (reading === false || !reading.blocks.length) {
            skipped.push(clip(name, 60));
            continue;
        }
        characters += reading.blocks.reduce((total, block) => total + block.text.length, 0);
        checkLimit("text", characters);
        const folder = oneLine(member.names.at(-2) ?? "");
        if (folder && folder !== part) {
            chapters.push([{ text: folder, level: 1, entry: { title: folder, depth: member.names.length - 1 } }]);
        }
        part = folder;
        // Each file counts its own pages, so they would cite nothing in the whole.
        chapters.push(asChapter(reading, member).map(({ pages: _pages, ...block }) => block));
        if (reading.author)
            authors.push(reading.author);
        for (const warning of reading.warnings ?? [])
            warnings.add(warning);
    }
    if (!chapters.length) {
        const remedy = "Give a book's own file, or a folder of text, Markdown, HTML, DOCX or PDF chapters.";
        throw new NarrativeError("unreadable", "It is a folder with no chapter files.", remedy);
    }
    if (skipped.length) {
        const some = listOf(skipped.length > 5 ? [...skipped.slice(0, 5), "others"] : skipped);
        warnings.add(`Left out ${count(skipped.length, "file")} with no chapter text: ${some}.`);
    }
    return {
        format: "folder",
        blocks: chapters.flat(),
        exactEntries: !chapters.some(holdsSeveral),
        author: commonest(authors),
        warnings: [...warnings],
    };
}
