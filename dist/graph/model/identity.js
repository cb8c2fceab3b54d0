import { fold } from "../../book/words.js";
import { isEnglish, stemOf } from "./known-names.js";
/** How far back the other name may stand, when the quotation says only "I" or "he". */
const REACH = 3_000;
const NO_NAME = /^(?:the|mr|mrs|miss|sir|lady|lord|madame|monsieur|old|young|von|van)$/;
const CAPITALISED = /(?<=\p{L} )\p{Lu}[\p{L}\p{M}]+/gu;
const SAYS_WHO = String.raw `\b(?:am|i'm|is|it's|are|you're|was|were|be|been|becomes?|became|as|alias|than|name[ds]?|call(?:s|ed)?|recogni[sz]e[sd]?|behold|there stood|(?:turn|chang|transform)(?:s|ed) into)\b`;
const FILLER = String.raw `(?:\W+(?:i|me|you|him|her|(?:my|your|him|her)self|really|indeed|actually|in fact|in truth|once|now|the|an?|of|de|mr|mrs|miss|sir|lady|lord|madame|monsieur))*\W+`;
const IS_SOMEONE = String.raw `\W+(?:(?:is|was) (?:i|me|he|she|myself)\b|(?:are|were) (?:one|the same)\b)`;
/** The words by which a name can be told in the text: those that the other name lacks. */
function marksOf(book, name, other) {
    const wordsOf = (one) => fold(one).match(/[\p{L}\p{M}]{2,}/gu) ?? [];
    const words = wordsOf(name).filter((word) => !NO_NAME.test(word));
    const own = words.filter((word) => !wordsOf(other).includes(word));
    return (own.length ? own : words).map((word) => (isEnglish(book) ? word : stemOf(word)));
}
function statesIt(written, marks) {
    // A title or another part of the name may stand in between: "I am the Abbé John Smith".
    const words = fold(written.replace(CAPITALISED, (word) => (marks.includes(fold(word)) ? word : "the")));
    const name = `(?:${marks.join("|")})\\b(?!'s)`;
    const denied = new RegExp(`(?:\\bnot|n't|\\bnever)${FILLER}${name}`).test(words);
    return !denied && new RegExp(`${SAYS_WHO}${FILLER}${name}|${name}${IS_SOMEONE}`).test(words);
}
/**
 * Whether a quotation can be the place where two names prove to be one person: it holds one of them, and the other is
 * in it or shortly before it. In English it must also say so ("I am X", "called her X"), since a hint is no reveal.
 */
export function bearsOut(book, cast, { name, sameAs, quote }) {
    const wordsAt = ({ start, end }) => fold(book.text.slice(Math.max(0, start), end));
    const [words, before] = [wordsAt(quote), wordsAt({ start: quote.start - REACH, end: quote.end })];
    const isQuoted = (marks) => marks.some((mark) => words.includes(mark)) &&
        (!isEnglish(book) || statesIt(book.text.slice(quote.start, quote.end), marks));
    const isAtHand = (one, other) => {
        if (marksOf(book, one, other).some((mark) => before.includes(mark)))
            return true;
        // The cast is that of the section's end. If it has joined the two by then, its mentions prove nothing here.
        const character = cast.resolve(one);
        if (!character || character === cast.resolve(other))
            return false;
        return (character.narrator || character.mentions.some(({ start }) => start >= quote.start - REACH && start < quote.end));
    };
    return ((isQuoted(marksOf(book, name, sameAs)) && isAtHand(sameAs, name)) ||
        (isQuoted(marksOf(book, sameAs, name)) && isAtHand(name, sameAs)));
}
