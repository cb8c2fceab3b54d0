import { sentencesIn } from "../book/segments.ts";
import { fold } from "../book/words.ts";
import { formsOf, isStopWord, stem } from "./languages.ts";

/** For an FTS5 table that holds `indexable` text. The words are split here, so it only has to stem English. */
export const TOKENIZER = "porter ascii";

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー`;
const TOKEN = new RegExp(String.raw`[${UNSPACED}]|[[\p{L}\p{N}\p{M}]--[${UNSPACED}]]+`, "gv");
const RUN = new RegExp(`[${UNSPACED}]+`, "gv");
const LONE_CHARACTER = /(?<!\p{sc=Han})\p{sc=Han}(?!\p{sc=Han})/gu;
const MOST_TERMS = 64;
const MOST_PHRASES = 4;
const WEIGHTS = { pair: 0.3, character: 0.3, kana: 0.3 };

/** Folded words; in scripts without spaces, single characters. */
export function tokensOf(text: string): string[] {
  return fold(text).replaceAll("\u00ad", "").match(TOKEN) ?? [];
}

const stemmed = (tokens: readonly string[], language: string): string =>
  tokens.map((token) => stem(token, language)).join(" ");

export function indexable(text: string, language: string): string {
  return stemmed(tokensOf(text), language);
}

export interface Term {
  /** An FTS5 expression. Only letters and digits of the query reach it, and always in quotes. */
  match: string;
  weight: number;
  /** A `word` makes a sentence a hit, a `hint` only ranks it, and a `phrase` is a whole sentence of the query. */
  role: "word" | "hint" | "phrase";
}

const anyOf = (phrases: readonly (readonly string[])[], language: string): string =>
  phrases.map((tokens) => `"${stemmed(tokens, language)}"`).join(" OR ");

const pairsOf = (tokens: readonly string[]): string[][] => tokens.slice(1).map((_, at) => tokens.slice(at, at + 2));

/** With no spaces to go by, neighbouring characters stand for words, as does a Chinese character on its own. */
function unspacedTerms(query: string, language: string): Term[] {
  const term = (tokens: string[], weight: number, role: Term["role"]): Term => ({
    match: anyOf([tokens], language),
    weight,
    role,
  });
  return (fold(query).match(RUN) ?? []).flatMap((run) => {
    const characters = [...run];
    if (characters.length === 1) return term(characters, 1, "word");
    return [
      ...pairsOf(characters).map((pair) =>
        term(pair, /\p{sc=Hiragana}/u.test(pair.join("")) ? WEIGHTS.kana : 1, "word"),
      ),
      ...(run.match(LONE_CHARACTER) ?? []).map((character) => term([character], 1, "word")),
      ...(run.match(/\p{sc=Han}/gu) ?? []).map((character) => term([character], WEIGHTS.character, "hint")),
    ];
  });
}

/**
 * What to look for in books of one language. Each list in `aliases` is several names for one thing: they count as one
 * term, in place of whichever of them the query uses.
 */
export function termsOf(query: string, aliases: readonly (readonly string[])[], language: string): Term[] {
  const groups = aliases.map((names) => names.map(tokensOf).filter((name) => name.length)).filter((all) => all.length);
  const spaced = tokensOf(query.replace(RUN, " "));
  const named = new Set(groups.flat().flatMap((name) => (name.every((token) => spaced.includes(token)) ? name : [])));
  const tells = (token: string): boolean => !isStopWord(token, language);
  const telling = tokensOf(query).some(tells) ? spaced.filter(tells) : spaced;
  const words = telling.filter((word) => !named.has(word)).map((word) => formsOf(word, language).map((form) => [form]));
  const phrases = sentencesIn(query)
    .map(({ start, end }) => tokensOf(query.slice(start, end)))
    .slice(0, MOST_PHRASES)
    .filter((tokens) => tokens.length);
  const terms: Term[] = [
    ...[...groups, ...words].map((forms): Term => ({ match: anyOf(forms, language), weight: 1, role: "word" })),
    ...unspacedTerms(query, language),
    ...pairsOf(spaced)
      .filter((pair) => pair.every(tells))
      .map((pair): Term => ({ match: anyOf([pair], language), weight: WEIGHTS.pair, role: "hint" })),
  ];
  const distinct = Map.groupBy(terms, (term) => term.match)
    .values()
    .flatMap((same) => same.slice(0, 1));
  return [
    ...distinct.take(MOST_TERMS),
    ...phrases
      .filter((tokens) => tokens.length > 1 || phrases.length === 1)
      .map((tokens): Term => ({ match: anyOf([tokens], language), weight: 1 / phrases.length, role: "phrase" })),
  ];
}
