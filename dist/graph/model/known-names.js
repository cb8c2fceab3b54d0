import { storySpan } from "../../book/book.js";
import { fold } from "../../book/words.js";
import { languageNotice } from "../../cast/cast.js";
const WORD = /[\p{L}\p{M}]+/gu;
const CAPITAL = /^\p{Lu}/u;
const CASELESS = /\p{Lo}/u;
/** Such as `Mrs. Ann Bell`. */
const CAPITALISED_RUN = /(?:(?:Mrs?|Ms|Dr|St|Mme|Mlle|M)\. )?\p{Lu}[\p{L}\p{M}]+(?: \p{Lu}[\p{L}\p{M}]+)*/gu;
/** Such as `Duke of Kent`, though "tells Ann of Bob" looks the same. */
const STYLED = /\p{Lu}[\p{L}\p{M}]+ (?:of|de|von|van) \p{Lu}[\p{L}\p{M}]+/gu;
const GERMAN_ARTICLE = /\b(?:d(?:e[rmns]|ie|as)|[dkms]?ein(?:e[rmns]?)?|ihr(?:e[rmns]?)?|[iz]u?m|zur) $/i;
const MID_SENTENCE = /(?:[\p{L},;]|\b(?:Mrs?|Ms|Dr|M)\.) $/u;
/** May have a capital in a name that the text never writes so. */
const NO_NAME = /^(?:The|An?|Narrator)$/;
const LONGEST_ARTICLE = 9;
const LONGEST_ENDING = 2;
const SHORTEST_STEM = 3;
const vocabularies = new WeakMap();
function vocabularyOf(book) {
    const kept = vocabularies.get(book);
    if (kept)
        return kept;
    const { start, end } = storySpan(book);
    const [uses, byWriting] = [new Map(), new Map()];
    for (const { 0: word, index } of book.text.slice(start, end).matchAll(WORD)) {
        const at = start + index;
        let use = byWriting.get(word);
        if (!use) {
            use = uses.get(fold(word)) ?? { first: at, common: false, proper: false };
            use.common ||= !CAPITAL.test(word);
            uses.set(fold(word), use);
            byWriting.set(word, use);
        }
        if (use.common)
            continue;
        const before = book.text.slice(Math.max(0, at - LONGEST_ARTICLE), at);
        use.proper ||= MID_SENTENCE.test(before);
        use.common = book.language === "de" && GERMAN_ARTICLE.test(before);
    }
    vocabularies.set(book, uses);
    return uses;
}
export const isEnglish = (book) => languageNotice(book) === undefined;
/** Names change their endings in many languages: what is left is what all the forms share. */
export function stemOf(word) {
    return fold(word).slice(0, Math.max(SHORTEST_STEM, word.length - LONGEST_ENDING));
}
/** Tells whether a model's words keep to the names that the story has given by `end`. A model may know the book. */
export class KnownNames {
    #book;
    #cast;
    #end;
    #read;
    #english;
    #strangers = new Set();
    constructor(book, end, cast) {
        this.#book = book;
        this.#cast = cast;
        this.#end = end;
        this.#read = book.text.slice(storySpan(book).start, end);
        this.#english = isEnglish(book);
    }
    /** For a person's or a place's name. One that is turned down is from then on turned down in labels too. */
    allowsName(name) {
        const words = name.match(WORD) ?? [];
        const isGiven = (word) => CASELESS.test(word)
            ? this.#read.includes(word)
            : NO_NAME.test(word) || !this.#isNewName(word, CAPITAL.test(word));
        if (words.length && (this.#cast.resolve(name) || (words.every(isGiven) && this.#hasRuns(name))))
            return true;
        if (words.length)
            this.#strangers.add(name);
        return false;
    }
    allowsLabel(label) {
        if (this.#strangers.values().some((name) => label.includes(name)))
            return false;
        const capitalsTell = this.#book.language !== "de";
        const isNew = ({ 0: word, index }) => this.#isNewName(word, capitalsTell && index > 0 && CAPITAL.test(word));
        return !label.matchAll(WORD).some(isNew) && this.#hasRuns(label);
    }
    /** Where a word's own spelling does not show it to be a name, the way the book goes on to write it may. */
    #isNewName(word, writtenAsName) {
        const use = vocabularyOf(this.#book).get(fold(word));
        const isName = writtenAsName || (use?.proper && !use.common);
        return Boolean(isName) && !this.#hasMet(word) && !this.#cast.resolve(word);
    }
    #hasMet(word) {
        const vocabulary = vocabularyOf(this.#book);
        const isMet = (use) => use !== undefined && use.first < this.#end;
        const key = fold(word);
        if (isMet(vocabulary.get(key)))
            return true;
        if (this.#english)
            return isMet(vocabulary.get(key.replace(/s$/, "")));
        const stem = stemOf(word);
        const isForm = (other) => other.startsWith(stem) && other.length <= key.length + LONGEST_ENDING;
        return vocabulary.entries().some(([other, use]) => isMet(use) && isForm(other));
    }
    /** Two known words can make a name that is not yet known, as a bride's or a new lord's does. */
    #hasRuns(words) {
        const comesLater = (style) => !this.#read.includes(style) && this.#book.text.includes(style, this.#end);
        if (words.match(STYLED)?.some(comesLater))
            return false;
        if (!this.#english)
            return true;
        const isKnown = (run) => !run.includes(" ") || this.#read.includes(run) || this.#cast.resolve(run) !== undefined;
        return words.matchAll(CAPITALISED_RUN).every(({ 0: run, index }) => {
            const [first = "", ...rest] = run.split(" ");
            const opensSentence = index === 0 && vocabularyOf(this.#book).get(fold(first))?.common;
            return isKnown(run) || (opensSentence && isKnown(rest.join(" ")));
        });
    }
}
