import { chapterAt, indexAt, storySpan } from "../book/book.js";
import { sentencesIn } from "../book/segments.js";
import { PORTION_SIZE } from "./settings.js";
const WORDS_A_MINUTE = 230;
/** In Chinese and Japanese each character counts as a word. */
const UNSPACED_WORDS_A_MINUTE = 400;
/** The most that a portion may run to, in sizes, to reach the end of a sentence. */
const FURTHEST = 2;
const SPACE = /\s*/y;
export function sizeOf(book, { size, minutes } = {}, usual = PORTION_SIZE.usual) {
    if (minutes === undefined)
        return size ?? usual;
    const speed = ["ja", "zh"].includes(book.language) ? UNSPACED_WORDS_A_MINUTE : WORDS_A_MINUTE;
    const characters = Math.round((minutes * speed * book.text.length) / Math.max(1, book.words));
    return Math.min(PORTION_SIZE.most, Math.max(PORTION_SIZE.least, characters));
}
function afterSpace(text, position) {
    SPACE.lastIndex = position;
    return position + (SPACE.exec(text)?.[0].length ?? 0);
}
const after = (pattern) => ({ text }, { start, end }) => [...text.slice(start, end).matchAll(pattern)].map((found) => start + found.index + found[0].length);
const chapterEnds = ({ chapters }, { start, end }) => chapters.slice(Math.max(0, indexAt(chapters, start)), indexAt(chapters, end) + 1).map((chapter) => chapter.end);
// The last of them may have been cut short by the span.
const sentenceEnds = ({ text }, within) => sentencesIn(text, within)
    .slice(0, -1)
    .map(({ end }) => end);
/** Where a portion may end, best first, each with the least and the most sizes that the portion may then have. */
const ENDINGS = [
    [chapterEnds, 0.3, 1.4],
    [after(/\n\n/g), 0.65, 1.35],
    [sentenceEnds, 0.6, 1.4],
    [sentenceEnds, 0.25, FURTHEST],
    [after(/\n|[;:][”’"]?\s|[；：]/g), 0.5, 1.5],
    [after(/,[”’"]?\s|[—，、]/g), 0.5, 1.5],
    [after(/\s/g), 0.5, 1.5],
];
function partsHeading(book, position) {
    const chapter = chapterAt(book, position);
    return chapter !== undefined && position > chapter.start && position <= chapter.textStart;
}
/** Moves a cut back from between the halves of a surrogate pair. */
export const wholeCharacter = (text, cut) => /[\uDC00-\uDFFF]/.test(text.charAt(cut)) ? cut - 1 : cut;
function endOfPortion(book, start, size, last) {
    const from = Math.min(last, afterSpace(book.text, start));
    if (last - from <= size * 1.4)
        return last;
    const within = { start: from, end: Math.min(last, from + size * FURTHEST) };
    const miss = (cut) => Math.abs(cut - from - size);
    for (const [breaks, least, most] of ENDINGS) {
        const [best] = breaks(book, within)
            .filter((cut) => cut - from >= size * least && cut - from <= size * most)
            .map((cut) => afterSpace(book.text, cut))
            .filter((cut) => !partsHeading(book, cut))
            .sort((a, b) => miss(a) - miss(b));
        if (best !== undefined)
            return Math.min(last, best);
    }
    return Math.min(last, afterSpace(book.text, wholeCharacter(book.text, from + size)));
}
/** The portion that follows a bookmark. It keeps the space after its last word, so that portions joined are the story. */
export function portionAfter(book, bookmark, size) {
    const story = storySpan(book);
    const start = Math.min(story.end, Math.max(story.start, bookmark ?? 0));
    return { start, end: endOfPortion(book, start, size, story.end) };
}
/** Every portion from a bookmark to the story's end. */
export function* portionsAfter(book, bookmark, size) {
    let portion = portionAfter(book, bookmark, size);
    for (; portion.end > portion.start; portion = portionAfter(book, portion.end, size))
        yield portion;
}
