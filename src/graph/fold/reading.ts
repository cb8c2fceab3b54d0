import { bodyChapters, indexAt, type Manuscript, type Span } from "../../book/book.ts";
import { chapterLabel, type Quote, quoteAt } from "../../book/quote.ts";
import { trimSpan } from "../../book/segments.ts";
import type { Cast, Gender } from "../../cast/cast.ts";
import { PERSON_NOUNS } from "../lexicon/people.ts";
import type { Scan } from "../scan/scan.ts";
import { regularised } from "../scan/typography.ts";
import type { GraphChapter } from "../story-graph.ts";
import { characterId, nounOf, type Person, personOf } from "./people.ts";

/** Words that stand for someone. With no `person` it is a passer-by, who may still be the next "he". */
export interface Mention extends Span {
  person?: Person;
  gender: Gender;
  spoken: boolean;
}

export interface Turn extends Span {
  speaker?: Person;
}

/** All that a reader has met up to a horizon. The parts of the fold read nothing else, so none can see past it. */
export interface Reading extends Scan {
  /** Whole, for the sake of citations; every span here ends by the horizon. */
  book: Manuscript;
  /** Up to the horizon, and regularised: for matching, never for quoting. */
  text: string;
  chapters: GraphChapter[];
  /** How many characters of story have been read. */
  length: number;
  /** A synopsis, a tale or a few first pages, in which small things count. */
  brief: boolean;
  cast: Cast;
  people: Person[];
  narrator?: Person;
  mentions: Mention[];
  turns: Turn[];
}

const BRIEF_LENGTH = 12_000;

/** The item of an ordered list that holds a position. */
export function spanAt<T extends Span>(spans: readonly T[], position: number): T | undefined {
  const span = spans[indexAt(spans, position)];
  return span && position < span.end ? span : undefined;
}

/** The items of an ordered list that start inside a span. */
export function within<T extends Span>(spans: readonly T[], { start, end }: Span): T[] {
  return spans.slice(indexAt(spans, start - 1) + 1, indexAt(spans, end - 1) + 1);
}

function scanUpTo(scan: Scan, horizon: number): Scan {
  const sentences = scan.sentences.filter(({ end }) => end <= horizon);
  const last = sentences.at(-1)?.end ?? 0;
  const read = <T extends Span>(spans: T[]): T[] => spans.filter(({ end }) => end <= last);
  return {
    sentences,
    happenings: read(scan.happenings),
    feelings: read(scan.feelings),
    regards: read(scan.regards),
    descriptions: read(scan.descriptions),
    ideas: scan.ideas.filter((position) => position < last),
  };
}

function mentionsOf(text: string, people: Person[], descriptions: Span[], turns: Turn[]): Mention[] {
  const mention = ({ start, end }: Span, gender: Gender, person?: Person): Mention => ({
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
  const isApposed = ({ start }: Span): boolean =>
    [", ", " is ", " was "].some((link) => ends.has(start - link.length) && text.startsWith(link, start - link.length));
  const others = descriptions
    .filter((span) => !ends.has(span.end) && !starts.has(span.end + 1) && !isApposed(span))
    .map(({ start, end }) => {
      const noun = nounOf(text.slice(start, end));
      return mention({ start: end - noun.length, end }, PERSON_NOUNS.get(noun)?.gender ?? "unknown");
    });
  return [...known, ...others].sort((a, b) => a.start - b.start);
}

export function readingOf(book: Manuscript, horizon: number, cast: Cast, whole: Scan): Reading {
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

export const wordsAt = ({ text }: Reading, { start, end }: Span): string => text.slice(start, end);

/** How far into what has been read a position lies, from 0 to 1. */
export const shareAt = ({ chapters, length }: Reading, position: number): number =>
  (position - (chapters[0]?.start ?? 0)) / Math.max(1, length);

export function countByChapter({ chapters }: Pick<Reading, "chapters">, positions: readonly number[]): number[] {
  const counts = chapters.map(() => 0);
  for (const position of positions) {
    const index = indexAt(chapters, position);
    if (index >= 0) counts[index] = (counts[index] ?? 0) + 1;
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
const BREAKS: [RegExp, number][] = [
  [/[;:]|—+|[,.!?][”"]/g, LONGEST_WHOLE],
  [/,/g, QUOTE_LENGTH],
  [/ /g, LONGEST_WHOLE],
];

export const isQuotedWhole = ({ start, end }: Span): boolean => end - start <= LONGEST_WHOLE;

/** Without a comma at its end, a quotation mark whose fellow lies outside, or a speech that only begins in it. */
function tidied(text: string, { start, end }: Span, focus: Span): Span {
  const marks = [...text.slice(start, end).matchAll(/[“”"]/g)].map(({ index }) => start + index);
  const last = marks.length % 2 ? marks.at(-1) : undefined;
  const from = last === start && end - start > 1 ? start + 1 : start;
  const isLeftOpen =
    last !== undefined &&
    last >= focus.end &&
    (last === end - 1 || ((marks.length > 1 || last - start > QUOTE_LENGTH / 2) && text.charAt(last - 1) === " "));
  const words = text.slice(from, isLeftOpen ? last : end);
  return { start: from, end: from + Math.max(1, words.replace(/[,;:— ]{1,4}$/, "").length) };
}

/** A piece of a sentence, without the words at either end that only join it to the rest. */
function detached(text: string, piece: Span, sentence: Span, focus: Span): Span {
  const words = text.slice(piece.start, piece.end);
  const start = piece.start + (piece.start > sentence.start ? (CONJUNCTION.exec(words)?.[0].length ?? 0) : 0);
  const end = piece.start + ((piece.end < sentence.end ? LEAD_ON.exec(words)?.index : undefined) ?? words.length);
  return { start: start <= focus.start ? start : piece.start, end: end >= focus.end ? end : piece.end };
}

/** Cuts a long sentence down around `focus`, at the strongest marks of punctuation that will do. */
function narrowed(text: string, sentence: Span, focus: Span): Span {
  let { start, end } = sentence;
  for (const [mark, longest] of BREAKS) {
    if (end - start <= longest) break;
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
export function quoteAround(reading: Reading, focus: Span): Quote {
  const start = spanAt(reading.sentences, focus.start)?.start ?? focus.start;
  const end = spanAt(reading.sentences, focus.end - 1)?.end ?? focus.end;
  return quoteAt(reading.book, narrowed(reading.text, { start, end }, focus));
}
