import { CANDIDATE, type Field, MOST_WORDS } from "./field.ts";
import { tokensOf } from "./terms.ts";

/** More than words and meaning can give together, so that the book's own phrase comes first. */
const PHRASE_BONUS = 2;
/** A phrase that the index cannot see, because it runs over the end of a sentence, is among the very best by its words. */
const MOST_UNMARKED_READ = 10;
const MOST_PHRASES_READ = 100;
const MOST_TOKENS_READ = 3_000;
const SPARE_BOOKS = 2;
const CHARACTERS_A_TOKEN = 10;

interface Sentence {
  field: Field;
  at: number;
  rank: number;
}

/** The candidates with the highest rank above 0, best first. */
function topSentences(
  fields: readonly Field[],
  most: number,
  rankOf: (field: Field, at: number) => number,
): Sentence[] {
  const top: Sentence[] = [];
  let least = 0;
  for (const field of fields) {
    for (let at = 0; at < field.marks.length; at++) {
      const rank = field.marks[at] === CANDIDATE ? rankOf(field, at) : 0;
      if (rank <= least) continue;
      top.splice(top.findLastIndex((other) => other.rank >= rank) + 1, 0, { field, at, rank });
      top.length = Math.min(top.length, most);
      least = top[most - 1]?.rank ?? 0;
    }
  }
  return top;
}

/** True when the phrase stands, at least in part, in the sentence. */
function touchesPhrase({ field: { book, layout, horizon }, at }: Sentence, phrase: readonly string[]): boolean {
  const [start, end] = [layout.starts[at] ?? 0, layout.ends[at] ?? 0];
  const spill = phrase.length - 1;
  const reach = spill * CHARACTERS_A_TOKEN;
  const tokens = [
    ...tokensOf(book.text.slice(Math.max(0, start - reach), start)).slice(-spill),
    ...tokensOf(book.text.slice(start, end)),
    ...tokensOf(book.text.slice(end, Math.min(horizon, end + reach))).slice(0, spill),
  ];
  return ` ${tokens.join(" ")} `.includes(` ${phrase.join(" ")} `);
}

function farApart(a: Sentence, b: Sentence): boolean {
  const { offsets } = a.field.layout;
  return a.field !== b.field || Math.abs((offsets[a.at] ?? 0) - (offsets[b.at] ?? 0)) > MOST_WORDS;
}

/** The index matches stems, so the best of its phrases are read again: "loved her" comes before "loving her". */
export function rewardPhrases(fields: readonly Field[], query: string, limit: number): void {
  const phrase = tokensOf(query);
  const most = Math.min(MOST_PHRASES_READ, Math.ceil(MOST_TOKENS_READ / phrase.length));
  const scoreOf = (field: Field, at: number): number => field.scores[at] as number;
  const rankOf = (field: Field, at: number): number => {
    const share = field.phrases[at] as number;
    return share && share + scoreOf(field, at);
  };
  const marked = topSentences(fields, most, rankOf);
  const unmarked = marked.length ? [] : topSentences(fields, MOST_UNMARKED_READ, scoreOf);
  // Each one read may cost a book's text, so reading stops when there are enough for separate hits, or books.
  const separate: Sentence[] = [];
  const opened = new Set<Field>();
  for (const sentence of [...marked, ...unmarked]) {
    if (separate.length === limit) return;
    if (opened.size === limit + SPARE_BOOKS && !opened.has(sentence.field)) continue;
    opened.add(sentence.field);
    if (!touchesPhrase(sentence, phrase)) continue;
    sentence.field.scores[sentence.at] = scoreOf(sentence.field, sentence.at) + PHRASE_BONUS;
    if (separate.every((other) => farApart(sentence, other))) separate.push(sentence);
  }
}
