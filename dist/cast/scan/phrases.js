import { BACK_REFERENCES, isRole, NARRATORS_KIN, ROLE_ADJECTIVES } from "../english/roles.js";
import { isOffice, TITLES } from "../english/titles.js";
import { FUNCTION_WORDS, PARTICLES, SPEECH_VERBS } from "../english/words.js";
import { joinedWord, wordBefore } from "./tokens.js";
/** Longer runs of capitals are headings and inscriptions. */
const MOST_WORDS = 7;
function isNameWord(token) {
    return (token?.capital === true &&
        !FUNCTION_WORDS.has(token.lower) &&
        !SPEECH_VERBS.has(token.lower) &&
        !/n['’]t$/.test(token.lower));
}
/** The index of the word that carries a name on from `last`, over any "de la" or "of"; -1 where it ends. */
function continuation(tokens, last, onlyTitles) {
    let next = last + 1;
    const noble = TITLES.get(tokens[last]?.lower ?? "")?.kind === "noble";
    if (noble && onlyTitles && joinedWord(tokens, next) === "of")
        next++;
    while (next < last + 3 && !tokens[next]?.capital && PARTICLES.has(joinedWord(tokens, next)))
        next++;
    const word = joinedWord(tokens, next);
    if (!word || !isNameWord(tokens[next]))
        return -1;
    // "Tell Mr. Ash" and "gave Ann Miss Ash's letter" start afresh at the title; "Martin King" does not.
    const startsAfresh = !onlyTitles && TITLES.has(word) && word !== "earl" && isNameWord(tokens[next + 1]) && joinedWord(tokens, next + 1);
    return startsAfresh ? -1 : next;
}
function nameAt(tokens, first) {
    let last = first;
    let onlyTitles = true;
    for (let next = first; next >= 0; next = continuation(tokens, last, onlyTitles)) {
        last = next;
        onlyTitles &&= TITLES.has(tokens[last]?.lower ?? "");
    }
    return { first, last, common: false };
}
/** "said the hedgehog,": whatever the noun, it speaks. */
function isSpeakingNoun(tokens, article, noun) {
    const word = tokens[noun]?.lower ?? "";
    const after = joinedWord(tokens, noun + 1);
    const tagged = SPEECH_VERBS.has(wordBefore(tokens, article)) && !tokens[article]?.quoted && tokens[article - 2]?.quoted;
    return tagged === true && !after && !BACK_REFERENCES.has(word) && !tokens[noun]?.possessive;
}
/** "the stranger", "an old woman" or a narrator's "my father", starting from the first of those words. */
function roleAfter(tokens, at) {
    const { lower, quoted } = tokens[at];
    if (lower === "my") {
        const kin = !quoted && NARRATORS_KIN.has(joinedWord(tokens, at + 1)) && !tokens[at + 1]?.capital;
        return kin && !isNamed(tokens, at + 1) ? { first: at, last: at + 1, common: true } : undefined;
    }
    if (lower !== "the" && lower !== "a" && lower !== "an")
        return undefined;
    const last = ROLE_ADJECTIVES.has(joinedWord(tokens, at + 1)) ? at + 2 : at + 1;
    const noun = joinedWord(tokens, last);
    if (!noun || tokens[last]?.capital || isNamed(tokens, last))
        return undefined;
    const known = isRole(noun) || isOffice(TITLES.get(noun));
    return known || isSpeakingNoun(tokens, at, last) ? { first: at + 1, last, common: true } : undefined;
}
const isNamed = (tokens, noun) => joinedWord(tokens, noun + 1) !== "" && isNameWord(tokens[noun + 1]);
export function phrasesIn(tokens) {
    const phrases = [];
    for (let at = 0; at < tokens.length; at++) {
        const numbered = tokens[at]?.capital && tokens[at]?.lower === "one" && isNamed(tokens, at);
        const phrase = numbered || isNameWord(tokens[at]) ? nameAt(tokens, at) : roleAfter(tokens, at);
        if (!phrase)
            continue;
        if (phrase.last - phrase.first < MOST_WORDS)
            phrases.push(phrase);
        at = phrase.last;
    }
    return phrases;
}
