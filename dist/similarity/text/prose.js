import { fold, wordPattern } from "../../book/words.js";
import { castAt, castOf } from "../../cast/cast.js";
import { FUNCTION_WORDS } from "../../cast/english/words.js";
import { PERSON_NOUNS } from "../../graph/lexicon/people.js";
import { clip } from "../../wording.js";
import { countsOf, packed, weightedSum } from "../numbers.js";
import { STAND_IN, withoutNames } from "./name-free.js";
import { passagesOf } from "./passages.js";
const MOST_PASSAGES = 48;
const CHARACTERS_READ = 1500;
/** The encoder reads 128 word pieces at most. */
const CHARACTERS_ENCODED = 450;
const KEYWORDS_A_LIST = 40;
const MOST_KEYWORD_LISTS = 16;
function nameWordsOf({ characters }) {
    const names = characters
        .flatMap(({ names }) => names.map(({ name }) => name))
        .filter((name) => !/^\p{Ll}/u.test(name));
    const words = names.flatMap((name) => fold(name).split(/\P{L}+/u));
    return new Set(words.filter((word) => word.length > 1 && !PERSON_NOUNS.has(word) && !FUNCTION_WORDS.has(word)));
}
function wordCountsOf(texts, leftOut) {
    const words = texts.flatMap((text) => fold(text)
        .replace(/\P{L}+/gu, " ")
        .match(wordPattern()) ?? []);
    return [...countsOf(words.filter((word) => !/^[a-z]$/.test(word) && !leftOut.has(word)))];
}
/** Even runs of the content words. Without its grammar the encoder sees a story's matter rather than its manner. */
function keywordLists(lemmas) {
    const lists = Math.min(MOST_KEYWORD_LISTS, Math.ceil(lemmas.length / KEYWORDS_A_LIST));
    const runs = Map.groupBy(lemmas, (_, at) => Math.floor((at * lists) / lemmas.length));
    return [...runs.values()].map((run) => run.slice(0, KEYWORDS_A_LIST).join(" "));
}
/** Each passage is a list of English sentences. */
export async function encodeProse(passages, encoder, names = new Set()) {
    const read = passages.map((sentences) => sentences.map((sentence) => withoutNames(sentence, names)));
    const textOf = (passage) => passage.map(({ text }) => text).join(" ");
    const words = wordCountsOf(read.map(textOf), new Set([STAND_IN]));
    const telling = read.filter((passage) => passage.some(({ lemmas }) => lemmas.length));
    if (!telling.length)
        return { words };
    const texts = telling.map((passage) => clip(textOf(passage), CHARACTERS_ENCODED));
    const vectors = await encoder.embed(texts);
    const lists = await encoder.embed(keywordLists(telling.flat().flatMap(({ lemmas }) => lemmas)));
    return {
        words,
        english: {
            passages: vectors.map((vector, at) => ({ vector: packed(vector), length: texts[at]?.length ?? 0 })),
            keywords: packed(weightedSum(lists, () => 1 / lists.length)),
        },
    };
}
export async function proseOf(vault, story, encoder) {
    const { manuscript, end } = await story.open();
    const passages = passagesOf({ manuscript, end }, MOST_PASSAGES, CHARACTERS_READ);
    const names = nameWordsOf(story.book ? castAt(vault, story.book, end) : castOf(manuscript, end));
    // A text too short for its language to be told is given the benefit of the doubt.
    if (["en", "und"].includes(manuscript.language))
        return encodeProse(passages, encoder, names);
    return { words: wordCountsOf(passages.flat(), names) };
}
