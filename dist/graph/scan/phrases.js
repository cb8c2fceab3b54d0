import { anyOf, FUNCTION_WORDS, sentenceCase, wordsOf } from "../lexicon/grammar.js";
import { PERSON_NOUNS } from "../lexicon/people.js";
// Sources of regular expressions for the ways in which English refers to someone. `OBJECT` is compiled into some
// two hundred patterns, so it is kept small: Latin ranges for Unicode's classes, and each word list only once.
const capitalised = (list) => anyOf(wordsOf(list).map(sentenceCase).join(" "));
const eitherCase = (list) => `(?:${anyOf(list)}|${capitalised(list)})`;
const UPPER = "[A-ZÀ-ÞĀ-Ž]";
const WORD_PART = "[A-Za-zÀ-ž-]";
export const WORD_END = `(?!${WORD_PART})`;
export const WORD_START = `(?<!${WORD_PART}|['’])`;
const APOSTROPHE_S = "(?:['’]s|(?<=s)['’](?= ))";
const nameOf = (guard) => `(?:(?:(?:Mrs?|Ms|Dr|M|St|Mme|Mlle)\\. |d['’])?${guard}${UPPER}${WORD_PART}+${WORD_END}(?: (?:de |von |van )?(?=${UPPER}|d['’]))?)+(?<! )`;
const withTitle = (name) => `(?:${eitherCase("the poor old young little dear")} )*${name}`;
const ownerOf = (name) => `(?:${eitherCase("my your his her their our")}|(?:(?:[Tt]he )?${name}|[Tt]he [a-z]+)${APOSTROPHE_S})`;
// At the start of a sentence any word has a capital. "Will" and "May" are names as often as not.
const DATES = `january february june july september october november december monday tuesday wednesday thursday
  friday saturday sunday`;
const NOT_NAMES = `${FUNCTION_WORDS.replace(/\b(?:will|may)\b/g, "")} ${DATES}`;
const LEADING_NAME = nameOf(`(?!${capitalised(NOT_NAMES)}${WORD_END})`);
const NAME = nameOf("");
const LINKING_WORD = `${anyOf("a an and the to of in on at for with by from as that his her was is had")} `;
const MODIFIERS = `(?:(?!${LINKING_WORD})[a-zà-ÿ]+ ){0,2}`;
const PERSON_NOUN = `${anyOf([...PERSON_NOUNS.keys()].join(" "))}${WORD_END}`;
const describedBy = (name) => `(?:${ownerOf(name)}|[Tt]he|[Aa]n?) ${MODIFIERS}${PERSON_NOUN}`;
const someone = (name) => `(?:${describedBy(name)}(?: ${NAME})?|${withTitle(name)})(?!${APOSTROPHE_S})`;
/** "Mr. Bell", "poor Ann". */
export const NAMED = withTitle(NAME);
/** "her", "Mr. Bell's". */
export const OWNER = ownerOf(NAME);
export const LEADING_OWNER = ownerOf(LEADING_NAME);
/** "the old woman", "a wolf", "her youngest sister". */
export const DESCRIPTION = describedBy(LEADING_NAME);
export const SUBJECT = `(?:${someone(LEADING_NAME)}|I|${eitherCase("he she you they we")})${WORD_END}`;
// "her" is an object only where no noun follows it.
const AFTER_OBJECT = anyOf("a an the and but to in on at of for with by from as that up out off down into again so when");
export const OBJECT = `(?:${someone(NAME)}|him|me|you|her(?! (?!${AFTER_OBJECT}\\b|[a-z]+ly\\b)\\w))${WORD_END}`;
