import { anyOf, FUNCTION_WORDS, wordsOf } from "../lexicon/grammar.ts";
import { PERSON_NOUNS } from "../lexicon/people.ts";

// Sources of regular expressions for the ways in which English refers to someone.

const capitalised = (list: string): string =>
  anyOf(
    wordsOf(list)
      .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
      .join(" "),
  );
const eitherCase = (list: string): string => `(?:${anyOf(list)}|${capitalised(list)})`;

export const WORD_END = "(?![\\p{L}-])";
export const WORD_START = "(?<![\\p{L}'’-])";
const FUNCTION_WORD = `${anyOf(FUNCTION_WORDS)}${WORD_END}`;

// "Will" and "May" are names as often as not.
const DATES = `january february march june july september october november december monday tuesday wednesday thursday
  friday saturday sunday`;
const NOT_A_NAME = `(?!${capitalised(`${FUNCTION_WORDS.replace(/\b(?:will|may)\b/g, "")} ${DATES}`)}${WORD_END})`;
const NAME_WORD = `(?:(?:Mrs?|Ms|Dr|M|St|Mme|Mlle)\\. |d['’])?${NOT_A_NAME}\\p{Lu}[\\p{L}-]{1,30}`;
export const NAME = `${NAME_WORD}(?: (?:de |von |van )?${NAME_WORD}){0,3}${WORD_END}`;

export const MODIFIERS = `(?:(?:poor|(?!${FUNCTION_WORD})\\p{Ll}{2,20}) ){0,2}`;
const PERSON_NOUN = `${anyOf([...PERSON_NOUNS.keys()].join(" "))}${WORD_END}`;
const APOSTROPHE_S = "(?:['’]s|(?<=s)['’](?= ))";

/** "her", "Mr. Darcy's". */
export const OWNER = `(?:${eitherCase("my your his her their our")}|(?:[Tt]he )?${NAME}${APOSTROPHE_S}|[Tt]he ${PERSON_NOUN}${APOSTROPHE_S})`;
/** "the old woman", "a wolf". */
export const FIGURE = `${eitherCase("the a an")} ${MODIFIERS}${PERSON_NOUN}`;
/** "her youngest sister". */
export const RELATION = `${OWNER} ${MODIFIERS}${PERSON_NOUN}`;
export const NAMED = `(?:${eitherCase("the poor old young little dear")} ){0,2}${NAME}`;

const DESCRIBED = `(?:(?:${RELATION}|${FIGURE})(?: ${NAME})?|${NAMED})(?!${APOSTROPHE_S})`;

export const SUBJECT = `(?:${DESCRIBED}|I|${eitherCase("he she you they we")})${WORD_END}`;
// "her" is an object only where no noun follows it.
export const OBJECT = `(?:${DESCRIBED}|him|me|you|her(?! (?!${FUNCTION_WORD}|[a-z]+ly\\b)\\p{L}))${WORD_END}`;

export const withoutApostrophe = (owner: string): string => owner.replace(/['’]s?$/, "");
