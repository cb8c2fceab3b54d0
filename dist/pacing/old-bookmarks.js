import { readFileSync, statSync } from "node:fs";
import { storySpan } from "../book/book.js";
import { decode } from "../book/formats/decode.js";
import { messageOf, NarrativeError } from "../errors.js";
import { PORTION_SIZE } from "./settings.js";
const STATES = [
    [/^(complete|finish|done|read$)/i, "finished"],
    [/^(pause|stop|abandon|on.?hold)/i, "paused"],
    [/^(queue|pending|plan|to.?read|unread)/i, "queued"],
];
const LARGEST_RECORD = 1_000_000;
const LETTERS_MATCHED = 60;
const MOST_LINES_BACK = 2000;
const textOf = (value) => (typeof value === "string" && value.trim()) || undefined;
export async function readOldBookmark(path) {
    const refuse = (why) => new NarrativeError("unreadable", `It is not a bookmark (${why}).`, "Mend the file, or set the bookmark by hand.");
    if (statSync(path).size > LARGEST_RECORD)
        throw refuse("it is too large");
    const { text } = await decode(readFileSync(path));
    let record;
    try {
        record = Object(JSON.parse(text));
    }
    catch (error) {
        throw refuse(messageOf(error));
    }
    const { currentLine, chunkSize } = Object(record.progress);
    const { cronTime, timezone } = Object(record.deliverySchedule);
    const [filePath, line] = [textOf(record.filePath), Number(currentLine ?? 0)];
    if (!filePath)
        throw refuse("it has no filePath");
    if (!Number.isInteger(line) || line < 0)
        throw refuse("progress.currentLine is not a line's number");
    return {
        title: textOf(record.title),
        author: textOf(record.author),
        filePath,
        state: STATES.find(([pattern]) => pattern.test(textOf(record.status) ?? ""))?.[1] ?? "reading",
        line,
        chunkSize: Number(chunkSize) > 0 ? Number(chunkSize) : undefined,
        cronTime: textOf(cronTime),
        timeZone: textOf(timezone),
    };
}
export async function linesOf(path) {
    return (await decode(readFileSync(path))).text.split(/\r\n?|\n/);
}
/** A chunk size too small to be characters is a number of lines. */
export function sizeFrom(chunkSize, lines) {
    const lineLength = lines.join("\n").length / Math.max(1, lines.length);
    const size = chunkSize < PORTION_SIZE.least ? chunkSize * lineLength : chunkSize;
    return Math.round(Math.min(PORTION_SIZE.most, Math.max(PORTION_SIZE.least, size)));
}
const LETTER = /[\p{L}\p{N}]/gu;
const lettersOf = (text) => text.normalize("NFC").match(LETTER)?.join("") ?? "";
function occurrences(letters, wanted) {
    const found = [];
    for (let at = letters.indexOf(wanted); at >= 0; at = letters.indexOf(wanted, at + 1))
        found.push(at);
    return found;
}
/** The position of the word, with its opening quotation mark, that `count` letters lie before. */
function afterLetters(text, count) {
    let passed = 0;
    for (const { 0: letter, index } of text.matchAll(LETTER)) {
        if (passed >= count)
            return index - (/["“‘'«([]*$/.exec(text.slice(Math.max(0, index - 3), index))?.[0].length ?? 0);
        passed += letter.length;
    }
    return text.length;
}
/**
 * Where a line of the original file is in the book, whose lines have been joined and whose wrapper is gone. Only
 * letters are compared. A line that the book lacks gives way to the nearest one before it, so nothing is skipped.
 */
export function positionOfLine(book, lines, line) {
    const story = storySpan(book);
    const lineLetters = lines.map(lettersOf);
    const [inFile, inBook] = [lineLetters.join(""), lettersOf(book.text)];
    const first = Math.min(lines.length, Math.max(0, line - 1));
    let offset = lineLetters.slice(0, first).join("").length;
    if (offset === inFile.length)
        return story.end;
    for (let at = first; offset > 0 && at > first - MOST_LINES_BACK; offset -= lineLetters[--at]?.length ?? 0) {
        const wanted = inFile.slice(offset, offset + LETTERS_MATCHED);
        const found = occurrences(inBook, wanted);
        // Counted from the end, since what an import drops or adds again (a table of contents) comes first.
        const fromEnd = found.length ? occurrences(inFile, wanted).filter((other) => other >= offset).length : 0;
        const place = found[Math.max(0, found.length - fromEnd)];
        if (place !== undefined)
            return Math.min(story.end, Math.max(story.start, afterLetters(book.text, place)));
    }
    return story.start;
}
