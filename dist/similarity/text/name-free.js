import english from "wink-eng-lite-web-model";
import winkNLP from "wink-nlp";
import { fold } from "../../book/words.js";
import { FUNCTION_WORDS, PLACE_PREPOSITIONS } from "../../cast/english/words.js";
import { isEverydayWord } from "./rarity.js";
export const STAND_IN = "someone";
// The tagger can be made only a few times in a process.
const tagger = winkNLP(english, ["pos"]);
const CONTENT = new Set(["NOUN", "PROPN", "VERB", "ADJ"]);
/** After these a name only repeats what is said: "his nephew Tom". */
const DESCRIBING = new Set(["NOUN", "PROPN", "ADJ", "DET"]);
/** Synopses put an actor's name after a character's. */
const CREDIT = /\s*\((?:\p{Lu}[\p{L}.'-]*\s?){1,4}\)/gu;
function tokensOf(sentence) {
    const plain = sentence
        .normalize("NFKD")
        .replace(/\p{M}|[_*]/gu, "")
        .replace(/[‘’]/g, "'")
        .replace(/[“”]/g, '"')
        .replace(/\s*(?:—|--)\s*/g, ", ")
        .replace(/\s+/g, " ")
        .replace(CREDIT, "");
    const { its } = tagger;
    const tokens = tagger.readDoc(plain).tokens();
    const [lemmas, tags, spaces] = [its.lemma, its.pos, its.precedingSpaces].map((it) => tokens.out(it));
    return tokens.out().map((word, at) => ({
        word,
        // The tagger takes "mass." for an abbreviation.
        lemma: fold(word.endsWith(".") ? word.slice(0, -1) : (lemmas?.[at] ?? word)),
        tag: tags?.[at] ?? "X",
        spaced: Boolean(spaces?.[at]),
    }));
}
/** "King" and "War" say something, so a capital alone does not make a name; being one of the cast's does. */
function isName({ word, tag }, names) {
    if (!/^\p{Lu}/u.test(word))
        return false;
    const folded = fold(word);
    return names.has(folded) || (tag === "PROPN" && !isEverydayWord(folded) && !FUNCTION_WORDS.has(folded));
}
const isContent = ({ tag, lemma }) => CONTENT.has(tag) && !FUNCTION_WORDS.has(lemma) && /^[a-z]{3,}$/.test(lemma);
function standIn(before) {
    if (before && PLACE_PREPOSITIONS.has(before.lemma))
        return " a place";
    return before && DESCRIBING.has(before.tag) ? "" : ` ${STAND_IN}`;
}
/** `names` holds the folded words of the characters' names. */
export function withoutNames(sentence, names) {
    const result = { text: "", lemmas: [] };
    let before;
    let inName = false;
    for (const token of tokensOf(sentence)) {
        const named = isName(token, names) || (inName && token.word === "-");
        if (named && !inName)
            result.text += standIn(before);
        inName = named;
        before = token;
        if (named)
            continue;
        result.text += `${token.spaced ? " " : ""}${token.tag === "PROPN" ? token.word.toLowerCase() : token.word}`;
        if (isContent(token))
            result.lemmas.push(token.lemma);
    }
    return { ...result, text: result.text.trim() };
}
