import { NarrativeError } from "../errors.js";
import { clip } from "../wording.js";
import { chapterAt, storySpan } from "./book.js";
import { chapterLabel, cite } from "./quote.js";
function endOfChapter(book, number) {
    const chapter = book.chapters.find((candidate) => candidate.number === number);
    if (chapter)
        return chapter.end;
    const numbers = book.chapters.flatMap((candidate) => candidate.number ?? []);
    throw new NarrativeError("invalid_input", `The book has no chapter ${number}.`, numbers.length ? `Choose one from ${numbers[0]} to ${numbers.at(-1)}.` : "Give a percentage, such as 35%.");
}
/** A share of the story, so that a long introduction does not count. It never ends inside a word. */
function atPercent(book, percent) {
    const { start, end } = storySpan(book);
    const position = start + Math.floor(((end - start) * percent) / 100);
    if (position >= end)
        return end;
    const wordSoFar = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]*$/u.exec(book.text.slice(Math.max(start, position - 40), position));
    return position - (wordSoFar?.[0].length ?? 0);
}
/**
 * The position that `upto` names. With none given it is the bookmark on an unfinished book, else the end.
 * Everything that ends at or before the horizon may be shown.
 */
export function resolveHorizon(book, upto, bookmark) {
    if (upto === undefined)
        return bookmark !== undefined && bookmark < storySpan(book).end ? bookmark : book.text.length;
    const written = String(upto).trim().toLowerCase();
    if (written === "end")
        return book.text.length;
    if (written === "bookmark") {
        if (bookmark !== undefined)
            return bookmark;
        throw new NarrativeError("not_found", "There is no bookmark in this book.", 'Set one with "bookmark", or give a place such as ch:3 or 35%.');
    }
    if (/^\d+$/.test(written))
        return Math.min(Number(written), book.text.length);
    const chapter = /^ch(?:apter)?[:. ]*(\d+)$/.exec(written);
    if (chapter)
        return endOfChapter(book, Number(chapter[1]));
    const percent = /^(\d+(?:\.\d+)?) ?%$/.exec(written);
    if (percent && Number(percent[1]) <= 100)
        return atPercent(book, Number(percent[1]));
    throw new NarrativeError("invalid_input", `"${clip(String(upto), 40)}" is not a place in a book.`, "Give a chapter (ch:12), a percentage (35%), a position (48000), bookmark or end.");
}
/** How much of the story lies before a position, in whole percent. It is 100 only at the very end. */
export function percentAt(book, position) {
    const { start, end } = storySpan(book);
    return position >= end ? 100 : Math.min(99, Math.max(0, Math.round((100 * (position - start)) / (end - start))));
}
export function describeHorizon(book, position) {
    const story = storySpan(book);
    if (position >= story.end)
        return { position, label: "the end", whole: true };
    if (position <= story.start)
        return { position, label: "the start", whole: false };
    const chapter = chapterAt(book, position - 1);
    const place = chapter?.end === position ? `the end of ${chapterLabel(chapter)}` : cite(book, position - 1);
    return { position, label: `${place} (${percentAt(book, position)}%)`, whole: false };
}
