import { BACK_REFERENCES, isRole, NARRATORS_KIN, ROLE_ADJECTIVES } from "../english/roles.ts";
import { isOffice, TITLES } from "../english/titles.ts";
import { FUNCTION_WORDS, PARTICLES, SPEECH_VERBS } from "../english/words.ts";
import { joinedWord, type Token, wordBefore } from "./tokens.ts";

/** Tokens that may stand for someone, from `first` to `last` inclusive. */
export interface Phrase {
  first: number;
  last: number;
  /** A lower-case noun, such as "stranger", and not a name. */
  common: boolean;
}

/** Longer runs of capitals are headings and inscriptions. */
const MOST_WORDS = 7;

function isNameWord(token: Token | undefined): boolean {
  return (
    token?.capital === true &&
    !FUNCTION_WORDS.has(token.lower) &&
    !SPEECH_VERBS.has(token.lower) &&
    !/n['’]t$/.test(token.lower)
  );
}

/** The index of the word that carries a name on from `last`, over any "de la" or "of"; -1 where it ends. */
function continuation(tokens: readonly Token[], last: number, onlyTitles: boolean): number {
  let next = last + 1;
  const noble = TITLES.get(tokens[last]?.lower ?? "")?.kind === "noble";
  if (noble && onlyTitles && joinedWord(tokens, next) === "of") next++;
  while (next < last + 3 && !tokens[next]?.capital && PARTICLES.has(joinedWord(tokens, next))) next++;
  const word = joinedWord(tokens, next);
  if (!word || !isNameWord(tokens[next])) return -1;
  // "Tell Mr. Ash" and "gave Ann Miss Ash's letter" start afresh at the title; "Martin King" does not.
  const startsAfresh =
    !onlyTitles && TITLES.has(word) && word !== "earl" && isNameWord(tokens[next + 1]) && joinedWord(tokens, next + 1);
  return startsAfresh ? -1 : next;
}

function nameAt(tokens: readonly Token[], first: number): Phrase {
  let last = first;
  let onlyTitles = true;
  for (let next = first; next >= 0; next = continuation(tokens, last, onlyTitles)) {
    last = next;
    onlyTitles &&= TITLES.has(tokens[last]?.lower ?? "");
  }
  return { first, last, common: false };
}

/** "said the hedgehog,": whatever the noun, it speaks. */
function isSpeakingNoun(tokens: readonly Token[], article: number, noun: number): boolean {
  const word = tokens[noun]?.lower ?? "";
  const after = joinedWord(tokens, noun + 1);
  const tagged =
    SPEECH_VERBS.has(wordBefore(tokens, article)) && !tokens[article]?.quoted && tokens[article - 2]?.quoted;
  return tagged === true && !after && !BACK_REFERENCES.has(word) && !tokens[noun]?.possessive;
}

/** "the stranger", "an old woman" or a narrator's "my father", starting from the first of those words. */
function roleAfter(tokens: readonly Token[], at: number): Phrase | undefined {
  const { lower, quoted } = tokens[at] as Token;
  if (lower === "my") {
    const kin = !quoted && NARRATORS_KIN.has(joinedWord(tokens, at + 1)) && !tokens[at + 1]?.capital;
    return kin && !isNamed(tokens, at + 1) ? { first: at, last: at + 1, common: true } : undefined;
  }
  if (lower !== "the" && lower !== "a" && lower !== "an") return undefined;
  const last = ROLE_ADJECTIVES.has(joinedWord(tokens, at + 1)) ? at + 2 : at + 1;
  const noun = joinedWord(tokens, last);
  if (!noun || tokens[last]?.capital || isNamed(tokens, last)) return undefined;
  const known = isRole(noun) || isOffice(TITLES.get(noun));
  return known || isSpeakingNoun(tokens, at, last) ? { first: at + 1, last, common: true } : undefined;
}

const isNamed = (tokens: readonly Token[], noun: number): boolean =>
  joinedWord(tokens, noun + 1) !== "" && isNameWord(tokens[noun + 1]);

export function phrasesIn(tokens: readonly Token[]): Phrase[] {
  const phrases: Phrase[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const numbered = tokens[at]?.capital && tokens[at]?.lower === "one" && isNamed(tokens, at);
    const phrase = numbered || isNameWord(tokens[at]) ? nameAt(tokens, at) : roleAfter(tokens, at);
    if (!phrase) continue;
    if (phrase.last - phrase.first < MOST_WORDS) phrases.push(phrase);
    at = phrase.last;
  }
  return phrases;
}
