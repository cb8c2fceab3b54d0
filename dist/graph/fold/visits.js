import { indexAt } from "../../book/book.js";
import { anyOf } from "../lexicon/grammar.js";
import { isAsserted } from "../scan/clause.js";
import { spanAt, within, wordsAt } from "./reading.js";
import { party } from "./referents.js";
import { tellingOf } from "./tellings.js";
const VISIT = { type: "arrival", label: "A comes to P", weight: 4 };
const CALL = { type: "meeting", label: "A pays a visit", weight: 5 };
const VISITOR = /\b(?:visitor|caller|guest)\b/;
const TRAVELS = new RegExp(`\\b${anyOf("drove rode walked sailed arrived reached approached landed alighted")}\\b`);
const LEAVES = /\b(?:from|left|leaving|back|had|towards?)\b/;
const MOST_PLACES = 6;
const LEAST_MENTIONS = 10;
const OPENING_SENTENCES = 3;
function travelsTo(reading, sentence, hero, place) {
    const words = wordsAt(reading, sentence);
    const at = words.indexOf(place.name);
    if (at < 0 || spanAt(reading.turns, sentence.start + at))
        return false;
    const before = words.slice(0, at);
    const isThere = hero.narrator
        ? /\b(?:I|[Ww]e)\b/.test(before)
        : within(reading.mentions, { ...sentence, end: sentence.start + at }).some(({ person }) => person === hero);
    return isThere && TRAVELS.test(before) && !LEAVES.test(before) && isAsserted(before, "");
}
/** "The visitor came in. It was Mrs. Cole.": a name is held back like this only where the call matters. */
export function callsOf(reading) {
    return reading.mentions.flatMap(({ person, spoken, start, end }) => {
        const index = indexAt(reading.sentences, start);
        const [before, sentence] = [reading.sentences[index - 1], reading.sentences[index]];
        if (!person || spoken || !before || sentence?.end !== end + 1)
            return [];
        const isNamed = wordsAt(reading, { ...sentence, end: start }) === "It was ";
        const visitor = isNamed ? VISITOR.exec(wordsAt(reading, before)) : null;
        return visitor ? tellingOf(reading, { start: before.start + visitor.index, end }, CALL, party(person)) : [];
    });
}
/** A chapter that opens with the main character on the way to one of the story's main places, for the first time. */
export function visitsOf(reading, hero) {
    const openings = reading.chapters.flatMap((chapter) => within(reading.sentences, chapter).slice(0, OPENING_SENTENCES));
    const places = reading.cast.places.slice(0, MOST_PLACES).filter(({ mentions }) => mentions.length >= LEAST_MENTIONS);
    return places.flatMap((place) => {
        const sentence = openings.find((one) => travelsTo(reading, one, hero, place));
        if (!sentence)
            return [];
        const end = sentence.start + wordsAt(reading, sentence).indexOf(place.name) + place.name.length;
        return tellingOf(reading, { ...sentence, end }, VISIT, party(hero), undefined, place);
    });
}
