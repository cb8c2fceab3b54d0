import { bodyChapters } from "../../book/book.js";
import { sentencesIn, trimSpan } from "../../book/segments.js";
import { EVENT_RULES } from "../lexicon/events.js";
import { FEELING_RULES, REGARD_RULES } from "../lexicon/feelings.js";
import { PERSON_NOUNS } from "../lexicon/people.js";
import { THEMES } from "../lexicon/themes.js";
import { finderOf } from "./patterns.js";
import { DESCRIPTION, WORD_START } from "./phrases.js";
import { regularised } from "./typography.js";
/** Raise it with any change to the scan or the lexicons. */
export const SCAN_VERSION = 2;
// Text with no full stops is read in pieces, so that the time stays linear.
const LONGEST_SENTENCE = 1000;
function* inPieces(text, sentence) {
    let { start } = sentence;
    while (sentence.end - start > LONGEST_SENTENCE) {
        const end = start + (text.slice(start, start + LONGEST_SENTENCE).lastIndexOf(" ") + 1 || LONGEST_SENTENCE);
        yield trimSpan(text, { start, end });
        start = end;
    }
    yield { start, end: sentence.end };
}
/** Older books run sentences together with a dash after the full stop. */
function* atDashes(text, sentence) {
    let { start } = sentence;
    for (const { 0: dash, index } of text.slice(start, sentence.end).matchAll(/(?<=[.!?])(?:—|--)(?=\p{Lu})/gu)) {
        yield { start, end: sentence.start + index };
        start = sentence.start + index + dash.length;
    }
    yield { start, end: sentence.end };
}
const findEvent = finderOf(EVENT_RULES);
const findFeeling = finderOf(FEELING_RULES);
const findRegard = finderOf(REGARD_RULES);
const THEME_WORDS = new Set(THEMES.flatMap(({ words }) => words));
const DESCRIPTIONS = new RegExp(`${WORD_START}${DESCRIPTION}`, "g");
function add(list, item) {
    if (item)
        list.push(item);
}
function scanSentence(scan, sentence, offset) {
    let describes = false;
    for (const { 0: written, index: at } of sentence.matchAll(/\p{L}+/gu)) {
        const word = written.toLowerCase();
        // Inside a sentence a capital marks a name, such as Hope or the Queen.
        if (word !== written && word !== "i" && /\p{L}/u.test(sentence.slice(Math.max(0, at - 3), at)))
            continue;
        const site = { sentence, offset, word, at };
        add(scan.happenings, findEvent(site));
        add(scan.feelings, findFeeling(site));
        add(scan.regards, findRegard(site));
        if (THEME_WORDS.has(word))
            scan.ideas.push(offset + at);
        describes ||= PERSON_NOUNS.has(word);
    }
    if (!describes)
        return;
    for (const { 0: words, index } of sentence.matchAll(DESCRIPTIONS)) {
        scan.descriptions.push({ start: offset + index, end: offset + index + words.length });
    }
}
export const emptyScan = () => ({
    sentences: [],
    happenings: [],
    feelings: [],
    regards: [],
    descriptions: [],
    ideas: [],
});
export function sentencesOf(book) {
    return bodyChapters(book)
        .flatMap(({ textStart, end }) => sentencesIn(book.text, { start: textStart, end }))
        .flatMap((sentence) => [...atDashes(book.text, sentence)])
        .flatMap((sentence) => [...inPieces(book.text, sentence)]);
}
export function scanBook(book) {
    const scan = { ...emptyScan(), sentences: sentencesOf(book) };
    for (const { start, end } of scan.sentences)
        scanSentence(scan, regularised(book.text.slice(start, end)), start);
    return scan;
}
