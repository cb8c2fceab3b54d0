import { stemOf } from "../../answers/facts.js";
import { formsOf, isStopWord } from "../../search/languages.js";
import { tokensOf } from "../../search/terms.js";
import { conflict } from "./conflict.js";
import { sentencesWith, toldOf } from "./narration.js";
import { KIN_NOUNS } from "./statement.js";
const NEGATED = /\b(?:not|never|no)\b|n['’]t\b/i;
/** These say nothing of when: "was twelve years old" is true of everyone once. */
const AGE_WORDS = new Set(["be", "year", "old", "age", "aged"].map(stemOf));
const beginsWith = (terms, start) => start.every((term, at) => term === terms[at]);
/** The lower-case words of a clause that say what it is about. */
function keyWords({ predicate, terms }) {
    const words = tokensOf(predicate.replace(/\p{Lu}\p{L}*/gu, ""));
    return words.filter((word) => !isStopWord(word, "en") && terms.includes(stemOf(word)));
}
function patternFor(word) {
    const forms = [stemOf(word).replace(/i$/, ""), ...formsOf(word, "en")];
    return new RegExp(`\\b(?:${forms.join("|")})`, "i");
}
/** Enough to name one matter: "never drank" is not refuted by "drank his tea". */
function isSpecific(statement) {
    const telling = statement.terms.filter((term) => typeof term === "string" && !AGE_WORDS.has(term) && !isStopWord(term, "en"));
    const isAge = statement.terms[0] === "be" && typeof statement.terms[1] === "number";
    const anchored = isAge && /\bthe year\b/.test(statement.predicate);
    return (telling.length > (anchored ? 0 : 1) ||
        keyWords(statement).some((word) => KIN_NOUNS.test(word) || /^marr(?:y|ied)$/.test(word)));
}
function denies(denial, assertion) {
    if (!denial.negation || assertion.negation || !denial.complete || !isSpecific(denial))
        return false;
    const uncounted = assertion.terms.filter((term, at) => at > 0 || typeof term === "string");
    if (denial.negation === "never")
        return beginsWith(uncounted, denial.terms);
    return assertion.complete && assertion.terms.join() === denial.terms.join();
}
function otherNumber(claim, told) {
    if (claim.negation || told.negation || !claim.complete || claim.terms.length !== told.terms.length)
        return undefined;
    const [at = -1, ...more] = claim.terms.flatMap((term, place) => (term === told.terms[place] ? [] : place));
    const [ours, theirs] = [claim.terms[at], told.terms[at]];
    if (more.length || typeof ours !== "number" || typeof theirs !== "number" || !isSpecific(claim))
        return undefined;
    return conflict(told.quote, `The backstory has ${ours} where the book has ${theirs}.`);
}
/** True when some sentence, about whomever, has these words without a denial, or with one. */
function saidAnywhere(sources, words, negated) {
    return sentencesWith(sources, words.map(patternFor)).some(({ text }) => NEGATED.test(text) === negated);
}
function negation(sources, claim, told) {
    // "Had never" speaks only of the time before, which in a backstory is before the book.
    if (denies(claim, told) && !claim.predicate.startsWith("had ") && !saidAnywhere(sources, keyWords(claim), true)) {
        return conflict(told.quote, "The backstory denies what the book states.");
    }
    if (denies(told, claim) && !saidAnywhere(sources, keyWords(told), false)) {
        return conflict(told.quote, "The book denies what the backstory states.");
    }
    return undefined;
}
/** The narration says the same thing of the same person, but for one number or a negation. */
export function checkEchoes(sources, claim) {
    const [word] = keyWords(claim);
    if (!word)
        return undefined;
    const told = toldOf(sources, claim.person, sentencesWith(sources, [patternFor(word)]));
    const agrees = (other) => !other.negation === !claim.negation && beginsWith(other.terms, claim.terms);
    if (told.some(agrees))
        return undefined;
    return told.map((other) => otherNumber(claim, other) ?? negation(sources, claim, other)).find(Boolean);
}
