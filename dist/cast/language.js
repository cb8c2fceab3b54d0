import { HE_WORDS, SHE_WORDS } from "./english/words.js";
const SAMPLE = 2000;
const ENGLISH_SHARE = 0.06;
const isEnglishWord = (word) => /^(?:the|and|of|to|is|that|with|you|it)$/.test(word) || HE_WORDS.has(word) || SHE_WORDS.has(word);
/** Where the language could not be told, as in a very short text, its words decide. */
function isEnglish({ language, text }) {
    if (language !== "und")
        return language === "en";
    const words = text
        .slice(0, SAMPLE)
        .toLowerCase()
        .match(/\p{L}+/gu) ?? [];
    return words.filter(isEnglishWord).length >= ENGLISH_SHARE * words.length;
}
/** Why a book gets no cast, if it is not in English. */
export function languageNotice(book) {
    if (isEnglish(book))
        return undefined;
    const known = /^[a-z]{2}$/.test(book.language);
    const name = known ? new Intl.DisplayNames("en", { type: "language" }).of(book.language) : "another language";
    return `The built-in analyser is for English, and this book is in ${name}.`;
}
