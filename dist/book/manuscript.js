import { stat } from "node:fs/promises";
import { NarrativeError } from "../errors.js";
import { clip } from "../wording.js";
import { assemble, inCitableParagraphs, withoutIdleBreaks } from "./assemble.js";
import { storySpan } from "./book.js";
import { findSections } from "./chapters/find.js";
import { oneLine } from "./draft.js";
import { readBookFile, readString } from "./formats/file.js";
import { readFolder } from "./formats/folder.js";
import { aboutFile, noText } from "./formats/refusals.js";
import { withoutGutenberg } from "./gutenberg.js";
import { detectLanguage, languageCode } from "./language.js";
import { titleFromPath, titlePageDetails } from "./title-page.js";
import { countWords } from "./words.js";
const LONGEST_NAME = 200;
const UNTITLED = "Untitled";
const firstName = (...names) => names
    .map((name) => clip(oneLine(name ?? ""), LONGEST_NAME))
    .find((name) => name && !/^(?:untitled|unknown)$/i.test(name));
function chosenLanguage(tag) {
    const code = languageCode(tag);
    if (code || tag === undefined)
        return code;
    throw new NarrativeError("invalid_input", `"${clip(tag, 40)}" is not a language code.`, "Give one such as en, fr or zh.");
}
async function manuscriptOf(reading, given, fileTitle) {
    const draft = withoutGutenberg(reading);
    const blocks = withoutIdleBreaks(draft.blocks).flatMap(inCitableParagraphs);
    if (!blocks.some(({ text }) => /[\p{L}\p{N}]/u.test(text)))
        throw noText();
    const { sections, warnings } = findSections({ ...draft, blocks }, given.headingPattern);
    const book = assemble(blocks, sections);
    // A first chapter's heading is not the book's title; a lone chapter's is.
    const titlePage = sections.length > 1 ? blocks.slice(0, sections.find(({ kind }) => kind === "body")?.from) : blocks;
    const printed = titlePageDetails(titlePage);
    const [, bareTitle = draft.title, byline] = /^(.+), by (.+)$/.exec(firstName(draft.title) ?? "") ?? [];
    const title = firstName(given.title, bareTitle, printed.title, draft.banner.title, fileTitle) ?? UNTITLED;
    const { start, end } = storySpan(book);
    return {
        ...book,
        title,
        author: firstName(given.author, draft.author, byline, printed.author, draft.banner.author) ?? null,
        language: chosenLanguage(given.language) ?? (await detectLanguage(book.text.slice(start, end), draft.language)),
        words: countWords(book.text),
        format: draft.format,
        warnings: [...(draft.warnings ?? []), ...warnings],
    };
}
/** A book from plain text, Markdown or HTML in a string. */
export function manuscriptFromText(source, options = {}) {
    return aboutFile("The text", async () => manuscriptOf(await readString(source.replace(/^\ufeff/, "")), options));
}
/** A book from a file of any format that is read, or from a folder of chapter files. */
export function manuscriptFromPath(path, options = {}) {
    return aboutFile(path, async () => {
        const isFolder = (await stat(path)).isDirectory();
        const reading = await (isFolder ? readFolder(path, options) : readBookFile(path, options.encoding));
        return manuscriptOf(reading, options, titleFromPath(path));
    });
}
