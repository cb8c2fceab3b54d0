import { type BookText, indexAt, type Span } from "../../book/book.ts";
import { paragraphsIn } from "../../book/segments.ts";
import { MARRIAGE_WORDS } from "../english/words.ts";
import { cuesOf } from "./cues.ts";
import { Cue, type Observations, type Paragraph, type Sighting, type Tag, type Utterance } from "./observations.ts";
import { phrasesIn } from "./phrases.ts";
import { labelledSpeechIn, quotationsIn } from "./quotations.ts";
import { TagReader } from "./tags.ts";
import { type Token, tokensIn } from "./tokens.ts";

type Findings = Pick<Paragraph, "sightings" | "utterances" | "leadIn"> & { tokens: Token[] };

/** Offsets are into `text`, which is one paragraph. */
function read(text: string): Findings {
  const labelled = labelledSpeechIn(text);
  const quotations: Utterance[] = labelled ? [labelled.speech] : quotationsIn(text);
  const tokens = tokensIn(text, quotations).filter(({ start }) => start >= (labelled?.speech.start ?? 0));
  const phrases = phrasesIn(tokens);
  const tags = new TagReader(text, tokens, phrases);
  const utterances = quotations.map((span) => ({ ...span, tag: labelled ? labelled.label.end : tags.tagOf(span) }));
  const { leadIn } = tags;
  const speakers = new Set([leadIn, ...utterances.map(({ tag }) => tag)]);
  const weddings = new Set(tokens.filter(({ lower }) => MARRIAGE_WORDS.has(lower)).map(({ sentence }) => sentence));
  const sightings = phrases.map((phrase, index): Sighting => {
    const { start, sentence } = tokens[phrase.first] as Token;
    const { end } = tokens[phrase.last] as Token;
    const cues = cuesOf(tokens, phrase, phrases[index + 1]?.first ?? tokens.length);
    const context = (speakers.has(end) ? Cue.speaks : 0) | (weddings.has(sentence) ? Cue.marriage : 0);
    return { start, end, cues: cues | context, sentence };
  });
  if (labelled) sightings.unshift({ ...labelled.label, cues: Cue.label | Cue.speaks, sentence: 0 });
  return { sightings, utterances, leadIn, tokens };
}

function scanParagraph(text: string, span: Span, chapter: number, lowerCase: Map<string, number>): Paragraph {
  const { start: offset, end } = span;
  const { sightings, utterances, leadIn, tokens } = read(text.slice(offset, end));
  for (const { capital, lower } of tokens) if (!capital && !lowerCase.has(lower)) lowerCase.set(lower, offset);
  for (const found of [...sightings, ...utterances]) {
    found.start += offset;
    found.end += offset;
  }
  for (const sighting of sightings) sighting.sentence += offset;
  const moved = (tag: Tag | undefined): Tag | undefined => (typeof tag === "number" ? tag + offset : tag);
  for (const utterance of utterances) utterance.tag = moved(utterance.tag);
  return { start: offset, end, chapter, sightings, utterances, leadIn: moved(leadIn) };
}

/** Reads the story's own paragraphs between two positions, each one alone. */
export function scan(book: BookText, within: Span = { start: 0, end: book.text.length }): Observations {
  const lowerCase = new Map<string, number>();
  const paragraphs = book.chapters.flatMap(({ kind, textStart, end }, chapter) => {
    const span = { start: Math.max(textStart, within.start), end: Math.min(end, within.end) };
    if (kind !== "body" || span.start >= span.end) return [];
    return paragraphsIn(book.text, span).map((paragraph) => scanParagraph(book.text, paragraph, chapter, lowerCase));
  });
  return { paragraphs, lowerCase: [...lowerCase] };
}

/** What `scan` would give for the book cut off at `horizon`. A paragraph that the horizon cuts is read again. */
export function observedBy(horizon: number, book: BookText, all: Observations): Observations {
  const last = indexAt(all.paragraphs, horizon - 1);
  const paragraph = all.paragraphs[last];
  if (!paragraph) return { paragraphs: [], lowerCase: [] };
  const rest = scan(book, { start: paragraph.start, end: Math.min(horizon, paragraph.end) });
  return {
    paragraphs: [...all.paragraphs.slice(0, last), ...rest.paragraphs],
    lowerCase: [...all.lowerCase.filter(([, seen]) => seen < paragraph.start), ...rest.lowerCase],
  };
}
