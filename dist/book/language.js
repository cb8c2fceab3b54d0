import { shareOf } from "./draft.js";
const SAMPLES = 8;
const SAMPLE_LENGTH = 250;
/** Trigrams cannot tell the language of less than this. */
const FEWEST_CHARACTERS = 40;
/** Words that English has and its neighbours do not. They settle it even in one sentence. */
const ENGLISH = /^(?:the|and|of|that|with|his|she|had|you|it|they|from|this|who|but|not|are|be|by|him|when|their)$/;
const LEAST_ENGLISH_SHARE = 0.07;
/** English does not go this long without one of them. */
const ENOUGH_WORDS = 40;
/** The ISO 639-1 code in a tag such as `en-GB` or `fra`. */
export function languageCode(tag = "") {
    try {
        const { language } = new Intl.Locale(tag.trim().replace("_", "-"));
        return language?.length === 2 ? language : undefined;
    }
    catch (error) {
        if (error instanceof RangeError)
            return undefined;
        throw error;
    }
}
function sampleOf(text) {
    if (text.length <= SAMPLES * SAMPLE_LENGTH)
        return text;
    const starts = Array.from({ length: SAMPLES }, (_, index) => Math.floor((text.length * index) / SAMPLES));
    return starts.map((start) => text.slice(start, start + SAMPLE_LENGTH)).join(" ");
}
/** Tools stamp their own language on whatever they export, so the text is asked before the file's claim is believed. */
export async function detectLanguage(text, declared) {
    const sample = sampleOf(text);
    const words = sample.toLowerCase().match(/\p{L}+/gu) ?? [];
    const englishShare = shareOf(words, (word) => ENGLISH.test(word));
    if (englishShare >= LEAST_ENGLISH_SHARE)
        return "en";
    const claimed = languageCode(declared);
    if (claimed && claimed !== "en")
        return claimed;
    const { francAll } = await import("franc-min");
    // Trigrams confuse Russian with its neighbours, which lack these letters.
    const ignore = /[ыэё]/.test(sample) ? ["bul", "srp", "bos", "ukr"] : [];
    if (englishShare === 0 && words.length >= ENOUGH_WORDS)
        ignore.push("eng");
    const guesses = francAll(sample, { minLength: FEWEST_CHARACTERS, ignore });
    const english = guesses.find(([code]) => code === "eng")?.[1] ?? 0;
    // Names and terse sentences blur trigrams, so in a near tie English is the likelier.
    if (english > (claimed || text.length < SAMPLE_LENGTH ? 0.85 : 0.95))
        return "en";
    return languageCode(guesses[0]?.[0]) ?? claimed ?? "und";
}
