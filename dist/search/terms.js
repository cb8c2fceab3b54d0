import { sentencesIn } from "../book/segments.js";
import { fold } from "../book/words.js";
import { formsOf, isStopWord, stem } from "./languages.js";
/** For an FTS5 table that holds `indexable` text. The words are split here, so it only has to stem English. */
export const TOKENIZER = "porter ascii";
const UNSPACED = String.raw `\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー`;
const TOKEN = new RegExp(String.raw `[${UNSPACED}]|[[\p{L}\p{N}\p{M}]--[${UNSPACED}]]+`, "gv");
const RUN = new RegExp(`[${UNSPACED}]+`, "gv");
const LONE_CHARACTER = /(?<!\p{sc=Han})\p{sc=Han}(?!\p{sc=Han})/gu;
const MOST_TERMS = 64;
const MOST_PHRASES = 3;
const LONGEST_PHRASE = 12;
const WEIGHTS = { pair: 0.3, character: 0.3, kana: 0.3 };
/** Folded words; in scripts without spaces, single characters. */
export function tokensOf(text) {
    return fold(text).replaceAll("\u00ad", "").match(TOKEN) ?? [];
}
const stemmed = (tokens, language) => tokens.map((token) => stem(token, language)).join(" ");
export function indexable(text, language) {
    return stemmed(tokensOf(text), language);
}
const anyOf = (phrases, language) => phrases.map((tokens) => `"${stemmed(tokens, language)}"`).join(" OR ");
const pairsOf = (tokens) => tokens.slice(1).map((_, at) => tokens.slice(at, at + 2));
/** With no spaces to go by, neighbouring characters stand for words, as does a Chinese character on its own. */
function unspacedTerms(query, language) {
    const term = (tokens, weight, role) => ({
        match: anyOf([tokens], language),
        weight,
        role,
    });
    return (fold(query).match(RUN) ?? []).flatMap((run) => {
        const characters = [...run];
        if (characters.length === 1)
            return term(characters, 1, "word");
        return [
            ...pairsOf(characters).map((pair) => term(pair, /\p{sc=Hiragana}/u.test(pair.join("")) ? WEIGHTS.kana : 1, "word")),
            ...(run.match(LONE_CHARACTER) ?? []).map((character) => term([character], 1, "word")),
            ...(run.match(/\p{sc=Han}/gu) ?? []).map((character) => term([character], WEIGHTS.character, "hint")),
        ];
    });
}
/** Each list of names is one term, in place of whichever of them the query uses. */
function wordTerms(words, aliases, language) {
    const groups = aliases.map((names) => names.map(tokensOf).filter((name) => name.length)).filter((all) => all.length);
    const named = new Set(groups.flat().flatMap((name) => (name.every((token) => words.includes(token)) ? name : [])));
    const telling = words.filter((word) => !named.has(word) && !isStopWord(word, language));
    const forms = telling.map((word) => formsOf(word, language).map((form) => [form]));
    return [...groups, ...forms].map((phrases) => ({ match: anyOf(phrases, language), weight: 1, role: "word" }));
}
function pairTerms(words, language) {
    return pairsOf(words)
        .filter((pair) => !pair.some((word) => isStopWord(word, language)))
        .map((pair) => ({ match: anyOf([pair], language), weight: WEIGHTS.pair, role: "hint" }));
}
function phraseTerms(query, language) {
    const sentences = sentencesIn(query).map(({ start, end }) => tokensOf(query.slice(start, end)));
    return sentences
        .filter((tokens) => tokens.length >= Math.min(2, sentences.length))
        .slice(0, MOST_PHRASES)
        .map((tokens) => ({ match: anyOf([tokens.slice(0, LONGEST_PHRASE)], language), weight: 0, role: "phrase" }));
}
/** What to look for in books of one language. */
export function termsOf(query, aliases, language) {
    const words = tokensOf(fold(query).replace(RUN, " "));
    const terms = [
        ...wordTerms(words, aliases, language),
        ...unspacedTerms(query, language),
        ...pairTerms(words, language),
    ];
    if (!terms.length && words.length) {
        // Stop words alone, as in "to be or not to be", tell something only when all are in one sentence.
        const all = [...new Set(words)].map((word) => anyOf([[word]], language));
        terms.push({ match: all.join(" AND "), weight: 1, role: "word" });
    }
    const distinct = [...Map.groupBy(terms, (term) => term.match).values()].flatMap((same) => same.slice(0, 1));
    return [...distinct.slice(0, MOST_TERMS), ...phraseTerms(query, language)];
}
