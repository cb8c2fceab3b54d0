import { stat } from "node:fs/promises";
import { tidy } from "../book/draft.js";
import { aboutFile, noText } from "../book/formats/refusals.js";
import { withUnixLines } from "../book/formats/text.js";
import { countWords } from "../book/words.js";
import { NarrativeError } from "../errors.js";
const MOST_CHARACTERS = 60_000;
/** Room for the pictures and fonts of a DOCX or a PDF. */
const MOST_BYTES = 8 * 1024 * 1024;
const LONGEST_PATH = 1_000;
function tooLong(subject, limit) {
    return new NarrativeError("too_large", `${subject} is over ${limit}, the limit for a backstory.`, "Audit it in parts.");
}
/** A backstory in the form that claims' spans refer to. It is refused if it has no words, or too many. */
export function checkedBackstory(given) {
    if (given.length > MOST_CHARACTERS)
        throw tooLong("The text", "60,000 characters");
    const paragraphs = withUnixLines(given).split(/\n\s*\n/);
    const text = paragraphs.map(tidy).filter(Boolean).join("\n\n");
    if (/\p{L}/u.test(text))
        return text;
    throw new NarrativeError("invalid_input", "The backstory has no words.", "Give a sentence or more about a character.");
}
/** One word, or one line that begins like a path or ends in an extension, is no backstory. */
export function looksLikeFileName(given) {
    const line = given.trim();
    if (!/\p{L}/u.test(line) || line.length > LONGEST_PATH || line.includes("\n"))
        return false;
    return countWords(line) === 1 || /[^\s.]\.[a-z][a-z\d]{0,7}$|\.[A-Z]{2,4}$|^\S*[\\/].*[^.!?"'”’。]$/.test(line);
}
/** The text of a file in any format and encoding that a book may have. */
export function readBackstory(path) {
    return aboutFile(path, async () => {
        const about = await stat(path);
        if (about.isDirectory())
            throw new NarrativeError("invalid_input", "It is a folder.", 'Name a file, or use "audit-batch".');
        if (about.size > MOST_BYTES)
            throw tooLong("It", "8 MB");
        const { readBookFile } = await import("../book/formats/file.js");
        const { blocks } = await readBookFile(path);
        const text = blocks.map((block) => (block.level ? `# ${block.text}` : block.text)).join("\n\n");
        if (!/\p{L}/u.test(text))
            throw noText();
        return checkedBackstory(text);
    });
}
