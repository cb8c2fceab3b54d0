import { type BookText, type Chapter, indexAt, type Span } from "../book/book.ts";
import { chapterLabel, type Quote, quoteAt } from "../book/quote.ts";
import { sentencesIn, trimSpan } from "../book/segments.ts";
import type { Character } from "./types.ts";

/** How far a quotation may reach on either side of a name, in characters. */
const REACH = 280;

/** A chapter in which someone is named. */
export interface Presence {
  /** As in a citation: `ch. 12`, or the title of a section with no number. */
  chapter: string;
  number?: number;
  mentions: number;
}

export function presenceOf(book: BookText, { mentions }: Character): Presence[] {
  return [...Map.groupBy(mentions, ({ start }) => indexAt(book.chapters, start))].map(([index, { length }]) => {
    const chapter = book.chapters[index] as Chapter;
    const { number } = chapter;
    return { chapter: chapterLabel(chapter), ...(number === undefined ? {} : { number }), mentions: length };
  });
}

/** The sentence that holds a mention, as far as the horizon allows and cut at a word where it is very long. */
function sentenceAround({ text, chapters }: BookText, mention: Span, horizon: number): Span {
  const chapter = chapters[indexAt(chapters, mention.start)] as Chapter;
  const window = {
    start: Math.max(chapter.textStart, mention.start - REACH),
    end: Math.min(chapter.end, horizon, mention.end + REACH),
  };
  const holding = sentencesIn(text, window).filter(({ start, end }) => start < mention.end && end > mention.start);
  let [start, end] = [holding[0]?.start ?? mention.start, holding.at(-1)?.end ?? mention.end];
  if (start === mention.start - REACH) start += text.slice(start, mention.start).indexOf(" ") + 1;
  if (end === mention.end + REACH) end = mention.end + Math.max(0, text.slice(mention.end, end).lastIndexOf(" "));
  return trimSpan(text, { start, end });
}

export function firstAppearance(book: BookText, { mentions }: Character, horizon: number): Quote {
  return quoteAt(book, sentenceAround(book, mentions[0] as Span, horizon));
}

const COPULA =
  /^,? (?:who )?(?:was|is|had been) (?:(?:a|an|the) |(?:\w+ly |very |so |not )?(?:tall|short|young|old|handsome|pretty|clever|proud)\b)/;
const APPOSITION = /^, (?:an?|the|his|her|my) (?!\w+ing\b)/;
const POSSESSION = /^(?: had (?:a|an) |['’]s (?:face|eyes|hair|manners?|temper|figure|character|voice) (?:was|were) )/;
const TRAITS =
  /\b(?:man|woman|girl|boy|lady|gentleman|fellow|daughter|son|sister|brother|wife|husband|friend|years|age|eyes|hair|face|tall|handsome|beautiful|temper|manners?|born)\b/g;
const IN_SPEECH = /["“”]/;

/** How much a sentence looks like a description of the one whom it names at `mention`. */
function descriptiveness(text: string, mention: Span, sentence: Span): number {
  const rest = text.slice(mention.end, sentence.end);
  const form = COPULA.test(rest) ? 3 : Number(APPOSITION.test(rest) || POSSESSION.test(rest));
  const traits = Math.min(3, rest.match(TRAITS)?.length ?? 0);
  const leads = mention.start - sentence.start < 12;
  return form && (traits || leads) ? form + traits + (leads ? 2 : 0) - (IN_SPEECH.test(rest) ? 2 : 0) : 0;
}

const LOOK_AHEAD = 60;
const FAIR_DESCRIPTION = 3;
/** A description this many mentions later is worth a point less, since people are drawn as they come in. */
const MENTIONS_A_POINT = 100;

/** The sentences that best introduce or describe someone, in the book's order, apart from their first appearance. */
export function descriptionsOf(book: BookText, character: Character, horizon: number, most: number): Quote[] {
  const first = firstAppearance(book, character, horizon);
  const scored = character.mentions.flatMap((mention, index) => {
    const next = book.text.slice(mention.end, Math.min(horizon, mention.end + LOOK_AHEAD));
    if (mention.start < first.end || ![COPULA, APPOSITION, POSSESSION].some((form) => form.test(next))) return [];
    const sentence = sentenceAround(book, mention, horizon);
    const score = descriptiveness(book.text, mention, sentence);
    return score >= FAIR_DESCRIPTION ? [{ sentence, score: score - Math.log1p(index / MENTIONS_A_POINT) }] : [];
  });
  const bySentence = new Map(scored.map((found) => [found.sentence.start, found]));
  return [...bySentence.values()]
    .sort((a, b) => b.score - a.score)
    .slice(0, most)
    .map(({ sentence }) => quoteAt(book, sentence))
    .sort((a, b) => a.start - b.start);
}
