import { bodyChapters, indexAt } from "../../book/book.js";
import { chapterLabel, quoteAt } from "../../book/quote.js";
import { trimSpan } from "../../book/segments.js";
import { PERSON_NOUNS } from "../lexicon/people.js";
import { regularised } from "../scan/typography.js";
import { characterId, nounOf, personOf } from "./people.js";
const BRIEF_LENGTH = 12_000;
/** The item of an ordered list that holds a position. */
export function spanAt(spans, position) {
    const span = spans[indexAt(spans, position)];
    return span && position < span.end ? span : undefined;
}
/** The items of an ordered list that start inside a span. */
export function within(spans, { start, end }) {
    return spans.slice(indexAt(spans, start - 1) + 1, indexAt(spans, end - 1) + 1);
}
function scanUpTo(scan, horizon) {
    const sentences = scan.sentences.filter(({ end }) => end <= horizon);
    const last = sentences.at(-1)?.end ?? 0;
    const read = (spans) => spans.filter(({ end }) => end <= last);
    return {
        sentences,
        happenings: read(scan.happenings),
        feelings: read(scan.feelings),
        regards: read(scan.regards),
        descriptions: read(scan.descriptions),
        ideas: scan.ideas.filter((position) => position < last),
    };
}
function mentionsOf(text, people, descriptions, turns) {
    const mention = ({ start, end }, gender, person) => ({
        start,
        end,
        gender,
        person,
        spoken: spanAt(turns, start) !== undefined,
    });
    const known = people.flatMap((person) => person.mentions.map((span) => mention(span, person.gender, person)));
    const ends = new Set(known.map(({ end }) => end));
    const starts = new Set(known.map(({ start }) => start));
    // "Ann, a nurse" and "Ann is a nurse" name one person.
    const isApposed = ({ start }) => [", ", " is ", " was "].some((link) => ends.has(start - link.length) && text.startsWith(link, start - link.length));
    const others = descriptions
        .filter((span) => !ends.has(span.end) && !starts.has(span.end + 1) && !isApposed(span))
        .map(({ start, end }) => {
        const noun = nounOf(text.slice(start, end));
        return mention({ start: end - noun.length, end }, PERSON_NOUNS.get(noun)?.gender ?? "unknown");
    });
    return [...known, ...others].sort((a, b) => a.start - b.start);
}
export function readingOf(book, horizon, cast, whole) {
    const scan = scanUpTo(whole, horizon);
    const chapters = bodyChapters(book)
        .filter(({ textStart }) => textStart < horizon)
        .map((chapter) => ({ label: chapterLabel(chapter), start: chapter.start, end: Math.min(chapter.end, horizon) }));
    const length = (chapters.at(-1)?.end ?? 0) - (chapters[0]?.start ?? 0);
    const brief = length <= BRIEF_LENGTH;
    const people = cast.characters.map((character) => personOf(book.text, character));
    const byId = new Map(people.map((person) => [person.id, person]));
    const turns = cast.speeches.map(({ start, end, speaker }) => ({
        start,
        end,
        speaker: byId.get(characterId(speaker ?? "")),
    }));
    const mentions = mentionsOf(book.text, people, scan.descriptions, turns);
    const narrator = people.find((person) => person.narrator);
    const text = regularised(book.text.slice(0, horizon));
    return { ...scan, book, text, chapters, length, brief, cast, people, narrator, mentions, turns };
}
export const wordsAt = ({ text }, { start, end }) => text.slice(start, end);
/** How far into what has been read a position lies, from 0 to 1. */
export const shareAt = ({ chapters, length }, position) => (position - (chapters[0]?.start ?? 0)) / Math.max(1, length);
export function countByChapter({ chapters }, positions) {
    const counts = chapters.map(() => 0);
    for (const position of positions) {
        const index = indexAt(chapters, position);
        if (index >= 0)
            counts[index] = (counts[index] ?? 0) + 1;
    }
    return counts;
}
/** A sentence up to this long is quoted whole; a longer one is cut down to `QUOTE_LENGTH`. */
const LONGEST_WHOLE = 240;
const QUOTE_LENGTH = 170;
const CONJUNCTION = /^(?:(?:and|but|or|for|yet|then|so),? )+/;
// ", and, taking my arm" and ", “and then,”" lead into what was cut off.
const LEAD_ON = /[,;] (?:(?:and|but|or),? [^,;]{0,40}|(?:as|when|while|if|though|that) [^,;]*|[“"][^“”"]{0,30},[”"])$/;
// Each kind of break, with the length above which it is used. A cut between words is the last resort.
const BREAKS = [
    [/[;:]|—+|[,.!?][”"]/g, LONGEST_WHOLE],
    [/,/g, QUOTE_LENGTH],
    [/ /g, LONGEST_WHOLE],
];
export const isQuotedWhole = ({ start, end }) => end - start <= LONGEST_WHOLE;
/** Without a comma at its end, a quotation mark whose fellow lies outside, or a speech that only begins in it. */
function tidied(text, { start, end }, focus) {
    const marks = [...text.slice(start, end).matchAll(/[“”"]/g)].map(({ index }) => start + index);
    const last = marks.length % 2 ? marks.at(-1) : undefined;
    const from = last === start && end - start > 1 ? start + 1 : start;
    const isLeftOpen = last !== undefined &&
        last >= focus.end &&
        (last === end - 1 || ((marks.length > 1 || last - start > QUOTE_LENGTH / 2) && text.charAt(last - 1) === " "));
    const words = text.slice(from, isLeftOpen ? last : end);
    return { start: from, end: from + Math.max(1, words.replace(/[,;:— ]{1,4}$/, "").length) };
}
/** A piece of a sentence, without the words at either end that only join it to the rest. */
function detached(text, piece, sentence, focus) {
    const words = text.slice(piece.start, piece.end);
    const start = piece.start + (piece.start > sentence.start ? (CONJUNCTION.exec(words)?.[0].length ?? 0) : 0);
    const end = piece.start + ((piece.end < sentence.end ? LEAD_ON.exec(words)?.index : undefined) ?? words.length);
    return { start: start <= focus.start ? start : piece.start, end: end >= focus.end ? end : piece.end };
}
/** Cuts a long sentence down around `focus`, at the strongest marks of punctuation that will do. */
function narrowed(text, sentence, focus) {
    let { start, end } = sentence;
    for (const [mark, longest] of BREAKS) {
        if (end - start <= longest)
            break;
        const cuts = [...text.slice(start, end).matchAll(mark)].map((found) => start + found.index + found[0].length);
        const starts = [start, ...cuts.filter((cut) => cut <= focus.start)];
        const ends = [...cuts.filter((cut) => cut >= focus.end), end];
        const nearest = starts.at(-1) ?? start;
        end = ends.findLast((cut) => cut - nearest <= QUOTE_LENGTH) ?? ends[0] ?? end;
        start = starts.find((cut) => end - cut <= QUOTE_LENGTH) ?? nearest;
    }
    return detached(text, tidied(text, trimSpan(text, { start, end }), focus), sentence, focus);
}
/** A quotation that holds `focus` and as much of its sentence as is short. */
export function quoteAround(reading, focus) {
    const start = spanAt(reading.sentences, focus.start)?.start ?? focus.start;
    const end = spanAt(reading.sentences, focus.end - 1)?.end ?? focus.end;
    return quoteAt(reading.book, narrowed(reading.text, { start, end }, focus));
}
