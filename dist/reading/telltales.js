import { fold, wordPattern } from "../book/words.js";
const PHRASES = 24;
const PHRASE_WORDS = 8;
/** Editions differ in spelling and notes, and the volumes of a series share hardly a line. */
const LEAST_SHARE_FOUND = 1 / 3;
function plainWords(text) {
    return (fold(text)
        .replace(/[^\p{L}\p{N}]+/gu, " ")
        .match(wordPattern()) ?? []);
}
/** A few phrases from all through a text, by which it can be known again under another title or in another format. */
export function telltalesOf(text) {
    const words = plainWords(text);
    const starts = Array.from({ length: PHRASES }, (_, index) => Math.floor(((index + 0.5) * words.length) / PHRASES));
    return [...new Set(starts)].map((start) => words.slice(start, start + PHRASE_WORDS).join(" ")).filter(Boolean);
}
/** Tells whether `text` holds the text that some telltales came from. */
export function recogniserOf(text) {
    const plain = plainWords(text).join(" ");
    return (telltales) => telltales.filter((phrase) => plain.includes(phrase)).length > telltales.length * LEAST_SHARE_FOUND;
}
