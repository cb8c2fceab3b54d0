import { pairKey, shareSurname } from "./bonds.js";
import { spanAt, within, wordsAt } from "./reading.js";
import { isCalledTo, party } from "./referents.js";
import { tellingOf } from "./tellings.js";
import { callsOf, visitsOf } from "./visits.js";
const TALK = { type: "meeting", label: "A meets B", weight: 3 };
const ENTRANCE = { type: "arrival", label: "A enters the story", weight: 3.5 };
// Of the mentions of the most named.
const MAIN_SHARE = 0.15;
const MINOR_SHARE = 0.04;
const SCENE_LENGTH = 3000;
const LEAST_TURNS = 3;
const INTRODUCTION = /\b(?:who are you|your name|call yourself)\b/i;
/** A speech with the narrator's naming of its speaker, where that comes straight after. */
function withTag(reading, turn) {
    const [tag] = within(reading.mentions, { start: turn.end, end: turn.end + 16 });
    return tag && tag.person === turn.speaker && tag.end - turn.start < 160 ? [{ start: turn.start, end: tag.end }] : [];
}
function talkOf(reading, hero, person, first) {
    const scene = within(reading.turns, { start: first.start, end: first.start + SCENE_LENGTH });
    const turnsOf = (speaker) => scene.filter((turn) => turn.speaker === speaker);
    const [words] = turnsOf(person).flatMap((turn) => withTag(reading, turn));
    if (!words || Math.min(turnsOf(hero).length, turnsOf(person).length) < LEAST_TURNS)
        return undefined;
    // Whoever calls the other by name, with no introductions, has met them before.
    const knowsHero = !scene.some((turn) => INTRODUCTION.test(wordsAt(reading, turn))) &&
        turnsOf(person)
            .flatMap((turn) => within(reading.mentions, turn))
            .some((mention) => mention.person === hero && isCalledTo(reading, mention));
    return knowsHero ? undefined : tellingOf(reading, words, TALK, party(hero), party(person));
}
/** A sentence that says something, and is more than a speech with its tag. */
function isNarration(reading, { start }) {
    const sentence = spanAt(reading.sentences, start);
    return sentence !== undefined && /^[^“”"]{40,}$/.test(wordsAt(reading, sentence));
}
/** The narrator's first words of a main character's doing something, in a chapter that dwells on them. */
function entranceOf(reading, person, seen) {
    const chapter = spanAt(reading.chapters, seen);
    if (!chapter || chapter === reading.chapters[0])
        return undefined;
    const here = within(reading.mentions, chapter).filter((mention) => mention.person === person && !mention.spoken);
    const acting = here
        .slice(0, LEAST_TURNS)
        .filter((mention) => isNarration(reading, mention))
        .find(({ end }) => /^,? (?:who |soon |then )?(?!had)(?:[a-z]+ed|was|came)\b/.test(reading.text.slice(end, end + 24)));
    return acting && here.length >= LEAST_TURNS ? tellingOf(reading, acting, ENTRANCE, party(person)) : undefined;
}
/** A newcomer's meeting with the main character, or else their entrance, and visits. No verb announces these. */
export function encountersOf(reading, bonds) {
    const most = Math.max(0, ...reading.people.slice(0, 5).map(({ mentions }) => mentions.length));
    const hero = reading.narrator ?? reading.people[0];
    if (!hero)
        return [];
    const family = new Set(bonds.filter(({ noun }) => /ther$|sister|son|daughter/.test(noun)).map(({ owner, other }) => pairKey(owner, other)));
    const firstTurns = new Map(reading.turns
        .filter((turn) => withTag(reading, turn).length)
        .reverse()
        .map((turn) => [turn.speaker, turn]));
    const firstSeen = new Map(reading.mentions
        .filter(({ spoken }) => !spoken)
        .reverse()
        .map(({ person, start }) => [person, start]));
    const encounters = reading.people.flatMap((person) => {
        const [first, seen] = [firstTurns.get(person), firstSeen.get(person)];
        if (person === hero ||
            !first ||
            seen === undefined ||
            family.has(pairKey(hero, person)) ||
            shareSurname(hero, person))
            return [];
        const share = person.mentions.length / most;
        const talk = share >= MINOR_SHARE &&
            seen > SCENE_LENGTH + (reading.chapters[0]?.start ?? 0) &&
            Math.abs(first.start - seen) <= SCENE_LENGTH
            ? talkOf(reading, hero, person, first)
            : undefined;
        return talk ?? (share >= MAIN_SHARE ? entranceOf(reading, person, seen) : undefined) ?? [];
    });
    // Of those who are met in one scene, the most important stands for all.
    const isMeeting = ({ finding }) => finding.sense === TALK;
    const distinct = encounters.filter((one, index) => !isMeeting(one) ||
        !encounters
            .slice(0, index)
            .some((other) => isMeeting(other) && Math.abs(other.start - one.start) <= SCENE_LENGTH));
    return [...distinct, ...visitsOf(reading, hero), ...callsOf(reading)];
}
