import { indexAt } from "../../book/book.js";
import { SPEECH_VERBS } from "../english/words.js";
import { joinedWord } from "./tokens.js";
/** How far before a quotation its "Ann said slowly, turning round:" may begin, in words. */
const LEAD_IN = 14;
const LEADING_WORD = /^(?:the|poor|old|young|little|good)$/;
/** Reads the speech tags of one paragraph. */
export class TagReader {
    #text;
    #tokens;
    #phraseAt = new Map();
    constructor(text, tokens, phrases) {
        this.#text = text;
        this.#tokens = tokens;
        for (const phrase of phrases)
            for (let at = phrase.first; at <= phrase.last; at++)
                this.#phraseAt.set(at, phrase);
    }
    tagOf(quotation) {
        return this.#after(quotation) ?? this.#before(quotation);
    }
    /** The "Ann said:" that ends the paragraph. */
    get leadIn() {
        const end = this.#text.length;
        return this.#text.endsWith(":") ? this.#before({ start: end, end }) : undefined;
    }
    /** The pronoun or the name that holds the word at `index`, and the index of its last word. */
    #subjectAt(index) {
        const token = this.#tokens[index];
        if (!token || token.quoted)
            return undefined;
        if (token.lower === "he" || token.lower === "she" || token.lower === "i")
            return { tag: token.lower, last: index };
        const phrase = this.#phraseAt.get(index);
        const last = phrase && this.#tokens[phrase.last];
        return phrase && last && !last.possessive ? { tag: last.end, last: phrase.last } : undefined;
    }
    #subjectFrom(index) {
        let at = index;
        while (at < index + 2 && !this.#phraseAt.has(at) && LEADING_WORD.test(this.#tokens[at]?.lower ?? ""))
            at++;
        return this.#subjectAt(at);
    }
    /** `"…," said Ann` or `"…," Ann said`. */
    #after({ end }) {
        const tokens = this.#tokens;
        const at = indexAt(tokens, end - 1) + 1;
        const first = tokens[at];
        if (!first || first.quoted || first.start - end > 4)
            return undefined;
        const runsOn = this.#text.charAt(end - 2) === ",";
        const isVerb = (word) => SPEECH_VERBS.has(word) || (runsOn && word.endsWith("ed"));
        const isFiller = (word) => /ly$|^(?:on|out|in|then|had)$/.test(word);
        if (!first.capital && (isVerb(first.lower) || joinedWord(tokens, at + 1) === "in")) {
            return this.#subjectFrom(isFiller(joinedWord(tokens, at + 1)) ? at + 2 : at + 1)?.tag ?? "someone";
        }
        const subject = this.#subjectFrom(at);
        if (!subject)
            return runsOn && [2, 3].some((n) => SPEECH_VERBS.has(joinedWord(tokens, at + n))) ? "someone" : undefined;
        if (this.#text.charAt(end - 2) === ".")
            return undefined;
        const verb = subject.last + (isFiller(joinedWord(tokens, subject.last + 1)) ? 2 : 1);
        return isVerb(joinedWord(tokens, verb)) ? subject.tag : undefined;
    }
    /** `Ann said, "…"`. */
    #before({ start }) {
        const tokens = this.#tokens;
        const last = indexAt(tokens, start - 1);
        const closing = tokens[last];
        if (!closing || closing.quoted || !/^[,:]/.test(this.#text.charAt(closing.end)))
            return undefined;
        for (let at = last; at > last - LEAD_IN && tokens[at]?.sentence === closing.sentence; at--) {
            if (!SPEECH_VERBS.has(tokens[at]?.lower ?? "") || tokens[at]?.gap !== " ")
                continue;
            const subject = this.#subjectAt(tokens[at - 1]?.lower.endsWith("ly") && !tokens[at - 1]?.capital ? at - 2 : at - 1);
            if (subject)
                return subject.tag;
        }
        return undefined;
    }
}
