import { castAt, castOf } from "../cast/cast.js";
import { derived } from "../vault/derived.js";
import { foldGraph, foldNames } from "./fold/fold.js";
import { readingOf } from "./fold/reading.js";
import { foldNotes } from "./model/fold/fold.js";
import { identitiesIn, readBy } from "./model/notes.js";
import { savedSections } from "./model/store.js";
import { emptyScan, SCAN_VERSION, scanBook, sentencesOf } from "./scan/scan.js";
const ENGLISH_ONLY = "The built-in analyser is for English. For this book it gives only names and shared scenes, and may miss many: no events, feelings or themes.";
// A text too short for its language to be told is given the benefit of the doubt.
const isEnglish = ({ language }) => language === "en" || language === "und";
const GERMAN_DETERMINER = /(?:^|\P{L})(?:d(?:e[mnrs]|ie|as)|(?:[kmsd]?ein|ihr)(?:e[mnrs]?)?|[ai]m|vom|zu[mr]|[ai]ns) $/iu;
const LONGEST_DETERMINER = 8;
const NOUN_SHARE = 0.25;
/** German gives every noun a capital, so there a word that often follows an article is no name. */
function withoutNouns({ language, text }, cast) {
    if (language !== "de")
        return cast;
    const isNoun = ({ start }) => GERMAN_DETERMINER.test(text.slice(Math.max(0, start - LONGEST_DETERMINER), start));
    const isName = ({ mentions }) => mentions.filter(isNoun).length < NOUN_SHARE * mentions.length;
    return { ...cast, characters: cast.characters.filter(isName) };
}
function build(book, horizon, cast, scan) {
    if (isEnglish(book))
        return foldGraph(readingOf(book, horizon, cast, scan()));
    const sentencesOnly = { ...emptyScan(), sentences: sentencesOf(book) };
    return { ...foldNames(readingOf(book, horizon, withoutNouns(book, cast), sentencesOnly)), notice: ENGLISH_ONLY };
}
/** The graph of a text that no vault holds, such as a tale or a synopsis: the built-in one, unless a model's notes are given. */
export function graphOf(book, horizon = book.text.length, sections = []) {
    const cast = castOf(book, horizon, identitiesIn(book, sections));
    const builtIn = build(book, horizon, cast, () => scanBook(book));
    return foldNotes(book, cast, builtIn, readBy(horizon, sections));
}
const keptScan = (vault, book) => () => derived(vault, book, { name: "story-scan", version: SCAN_VERSION, derive: scanBook });
/** The built-in analyser's graph alone. The book is scanned once and the scan kept. */
export function builtInGraphAt(vault, book, horizon) {
    return build(book, horizon, castAt(vault, book, horizon), keptScan(vault, book));
}
/** The graph as a reader knows the book at `horizon`, from a model's saved notes wherever there are any. It calls no model. */
export function graphAt(vault, book, horizon) {
    const sections = savedSections(vault, book);
    const cast = castAt(vault, book, horizon, sections.length ? identitiesIn(book, sections) : undefined);
    return foldNotes(book, cast, build(book, horizon, cast, keptScan(vault, book)), readBy(horizon, sections));
}
