import { parse } from "node:path";
import { looksLikeMarkdown } from "../book/formats/markdown.js";
import { manuscriptFromPath } from "../book/manuscript.js";
import { sha256 } from "../common/hash.js";
import { readTextFile } from "../common/text-file.js";
import { NarrativeError } from "../errors.js";
import { isFile } from "./files.js";
import { hasHeadings, modulesOf, withHeadings } from "./modules.js";
import { markdownOf } from "./segment.js";
const MOST_MODULES = 5_000;
const withLineFeeds = (text) => text.replace(/\r\n?/g, "\n");
/** Novel Testbed counts a byte-order mark as part of the text. */
export function hasFingerprint({ text }, fingerprint) {
    return [text, `\ufeff${text}`].some((form) => sha256(withLineFeeds(form)) === fingerprint.toLowerCase());
}
function sourceOf(origin, text, warnings = []) {
    const name = origin.book ?? origin.path;
    const segmented = withHeadings(text, parse(name).name);
    const modules = modulesOf(segmented);
    if (!modules.length)
        throw new NarrativeError("unreadable", `${name} has no prose.`, "Check that it is the right one.");
    if (modules.length <= MOST_MODULES)
        return { origin, text, segmented, modules, warnings };
    const reason = `${name} has more than ${MOST_MODULES.toLocaleString("en")} modules, which is the limit.`;
    throw new NarrativeError("too_large", reason, "Give each volume its own contract.");
}
export function sourceOfBook(book) {
    return sourceOf({ book: book.id }, markdownOf(book));
}
/** Markdown with headings is taken line for line, as Novel Testbed takes it. Anything else is read as `import` reads it. */
export async function sourceOfPath(path, options = {}) {
    if (isFile(path) && /\.(?:md|markdown|txt)$/i.test(path)) {
        const { text: read, guessed } = await readTextFile(path, "a manuscript");
        const text = withLineFeeds(read);
        const warnings = guessed ? [`Read as ${guessed}. If letters look wrong, save it as UTF-8.`] : [];
        if (hasHeadings(text) && (!/\.txt$/i.test(path) || looksLikeMarkdown(text)))
            return sourceOf({ path }, text, warnings);
    }
    const manuscript = await manuscriptFromPath(path, options);
    return sourceOf({ path }, markdownOf(manuscript), manuscript.warnings);
}
