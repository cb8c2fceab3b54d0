import { indexAt } from "../../book/book.js";
import { BONDS } from "../lexicon/bonds.js";
import { anyOf, PREPOSITIONS } from "../lexicon/grammar.js";
import { OWNER } from "../scan/phrases.js";
import { nounOf } from "./people.js";
import { spanAt, within, wordsAt } from "./reading.js";
const GENDERS = { he: "male", him: "male", his: "male", she: "female", her: "female" };
const PRONOUN_REACH = 900;
const RIVAL_REACH = 250;
const TURN_REACH = 600;
const TAG_REACH = 80;
const SCENE_REACH = 3000;
const DOMINANCE = 0.55;
const AFTER_PREPOSITION = new RegExp(`\\b${anyOf(PREPOSITIONS)} (?:(?:the|an?|his|her|my|their) )?$`);
const PERCEIVES = /\b(?:see|saw|perceiv|observ|hear)[a-z]* (?:that )?$/;
const OWNED = new RegExp(`^(${OWNER}) \\p{Ll}`, "u");
export const party = (person, sureness = 1) => ({ called: person.called, person, sureness });
const known = (person, sureness) => person && party(person, sureness);
function isOblique({ text }, { start, end }) {
    return /^['’]s/.test(text.slice(end, end + 2)) || AFTER_PREPOSITION.test(text.slice(Math.max(0, start - 16), start));
}
/** Whoever has most of the mentions, if that is clearly more than all the others together. */
export function dominantIn(people) {
    const [most] = [...Map.groupBy(people, (person) => person)].sort((a, b) => b[1].length - a[1].length);
    return most && most[1].length >= Math.max(2, DOMINANCE * people.length) ? most[0] : undefined;
}
/** Narration takes its pronouns from narration, and speech from speech; neither calls its own "I" "he". */
function candidatesFor(reading, position, gender, other) {
    const turn = spanAt(reading.turns, position);
    const from = turn ? Math.max(turn.start - RIVAL_REACH, position - PRONOUN_REACH) : position - SCENE_REACH;
    const chapterStart = spanAt(reading.chapters, position)?.start ?? 0;
    const excluded = [other, turn ? turn.speaker : reading.narrator];
    return within(reading.mentions, { start: Math.max(from, chapterStart), end: position }).filter((mention) => mention.spoken === Boolean(turn) &&
        (mention.gender === gender || (mention.gender === "unknown" && mention.person)) &&
        !(mention.person && excluded.includes(mention.person)) &&
        !(turn && isCalledTo(reading, mention)));
}
/** The last person of that gender, unless someone else has as good a claim; else whom the narration is following. */
function antecedentOf(reading, position, gender, other) {
    const possible = candidatesFor(reading, position, gender, other);
    const fitting = possible.filter((mention) => mention.gender === gender && position - mention.start < RIVAL_REACH);
    const candidates = reading.brief && fitting.length ? fitting : possible;
    const last = candidates.at(-1);
    if (!last)
        return undefined;
    const near = candidates.filter(({ start }) => last.start - start < RIVAL_REACH);
    const subjects = near.filter((mention) => !isOblique(reading, mention));
    const subject = subjects.at(-1)?.person;
    const isAlone = near.every(({ person }) => person === last.person);
    if (reading.brief)
        return isAlone ? known(last.person, 0.8) : known(subject, 0.6);
    // In "Ann saw that she was ill", she is most likely not Ann.
    if (PERCEIVES.test(reading.text.slice(Math.max(last.end, position - 20), position)))
        return undefined;
    const followed = dominantIn(candidates.map(({ person }) => person));
    if (position - last.start > PRONOUN_REACH)
        return followed === last.person ? known(followed, 0.7) : undefined;
    const isRivalled = followed !== undefined && followed !== last.person;
    if (isAlone && !isRivalled)
        return known(last.person, last.gender === gender && !last.spoken ? 0.8 : 0.6);
    if (subject === followed)
        return known(subject, last.spoken ? 0.6 : 0.7);
    return subjects.every(({ person }) => person === subject) ? known(subject, 0.6) : undefined;
}
export function isCalledTo({ text }, { start, end }) {
    return (/(?:[,“"]|\b[Dd]ear(?:est)?|\bOh!?) ?$/.test(text.slice(Math.max(0, start - 9), start)) &&
        /[,.!?;]/.test(text.charAt(end)));
}
/** Whom the speech at a position is said to: someone called by name in it, or else the other voice of the talk. */
export function hearerAt(reading, position) {
    const index = indexAt(reading.turns, position);
    const turn = reading.turns[index];
    if (!turn || position >= turn.end)
        return undefined;
    const isOther = (person) => person !== undefined && person !== turn.speaker;
    const nearby = {
        start: Math.max(turn.start, position - SCENE_REACH),
        end: Math.min(turn.end, position + SCENE_REACH),
    };
    const called = within(reading.mentions, nearby).find((mention) => isOther(mention.person) && isCalledTo(reading, mention));
    if (called)
        return known(called.person, 0.9);
    const neighbours = [-1, 1, -2, 2].flatMap((step) => reading.turns[index + step] ?? []);
    const voice = neighbours.find(({ start, end, speaker }) => isOther(speaker) && Math.max(start - turn.end, turn.start - end) < TURN_REACH);
    const after = within(reading.mentions, { start: turn.end, end: turn.end + 60 });
    return known(voice?.speaker ?? after.find(({ person, spoken }) => !spoken && isOther(person))?.person, 0.6);
}
/** "…and he began:" before a speech that the cast gives to no one. */
function introducerOf(reading, turn) {
    const lead = spanAt(reading.sentences, turn.start - 3);
    const words = lead ? wordsAt(reading, { start: lead.start, end: Math.min(lead.end, turn.start) }) : "";
    const pronoun = /[:,—]\s*$/.test(words) ? /\b(?:he|she)\b/i.exec(words) : null;
    return lead && pronoun
        ? referentOf(reading, { start: lead.start + pronoun.index, end: lead.start + pronoun.index + pronoun[0].length })
        : undefined;
}
/** The name by which the next speech calls its hearer. */
function answeredAs(reading, turn) {
    const [next] = within(reading.turns, { start: turn.end, end: turn.end + TAG_REACH });
    const opening = next
        ? within(reading.mentions, { start: next.start, end: Math.min(next.end, next.start + TAG_REACH) })
        : [];
    return known(opening.find((mention) => isCalledTo(reading, mention))?.person, 0.8);
}
/** In a talk of two, an answer comes from whoever spoke before the last voice. */
function lastButOne(reading, turn) {
    const earlier = within(reading.turns, { start: turn.start - TURN_REACH, end: turn.start });
    const last = earlier.at(-1);
    const isAnswer = last?.speaker && /^\s*\n\n$/.test(reading.text.slice(last.end, turn.start));
    return isAnswer
        ? known(earlier.findLast(({ speaker }) => speaker && speaker !== last.speaker)?.speaker, 0.6)
        : undefined;
}
/** Whether the narrator names a speech's speaker close by it. */
function isTagged(reading, { start, end, speaker }) {
    const around = [
        { start: start - TAG_REACH, end: start },
        { start: end, end: end + TAG_REACH },
    ].flatMap((span) => within(reading.mentions, span));
    return speaker !== undefined && (reading.brief || around.some(({ person, spoken }) => !spoken && person === speaker));
}
/** The "I" at a position: whoever speaks, or else the narrator. A speaker whom the text names close by is surer. */
export function selfAt(reading, position) {
    const turn = spanAt(reading.turns, position);
    if (!turn)
        return known(reading.narrator, 0.9);
    const marks = reading.text.slice(Math.max(turn.start + 1, position - SCENE_REACH), position).match(/(?<!\n)“|”/g);
    // The speaker is quoting someone else.
    if (marks?.at(-1) === "“")
        return undefined;
    if (!turn.speaker)
        return introducerOf(reading, turn) ?? answeredAs(reading, turn) ?? lastButOne(reading, turn);
    return isTagged(reading, turn)
        ? known(turn.speaker, 0.9)
        : (introducerOf(reading, turn) ??
            known(turn.speaker, answeredAs(reading, turn)?.person === turn.speaker ? 0.9 : 0.6));
}
/** After "I am X!" the narrator names first whoever is struck by it, and then dwells on whoever said it. */
export function unmaskedAt(reading, position) {
    const turn = spanAt(reading.turns, position);
    const after = turn && !isTagged(reading, turn)
        ? within(reading.mentions, { start: turn.end, end: turn.end + PRONOUN_REACH })
        : [];
    const people = after.flatMap(({ spoken, person }) => (!spoken && person) || []);
    return known(dominantIn(people.filter((person) => person !== people[0])), 0.6);
}
/** The owner in "her father" or "Ann's old friend". */
export function ownerIn(reading, phrase) {
    const owner = OWNED.exec(wordsAt(reading, phrase))?.[1];
    return owner ? { start: phrase.start, end: phrase.start + owner.length } : undefined;
}
function described(reading, phrase, kin) {
    const words = wordsAt(reading, phrase);
    const noun = nounOf(words);
    if (!/^\p{Ll}/u.test(noun) || noun === words || /['’]s$/.test(noun))
        return undefined;
    const ownerSpan = ownerIn(reading, phrase);
    const owner = ownerSpan && referentOf(reading, ownerSpan);
    if (!owner?.person)
        return reading.brief ? { called: words.replace(/^./, (first) => first.toLowerCase()), sureness: 0.5 } : undefined;
    if (!reading.brief && !BONDS.has(noun))
        return undefined;
    const unnamed = { called: `${owner.called}’s ${noun}`, relative: owner.person, sureness: owner.sureness * 0.9 };
    return known(kin?.(owner.person, noun), owner.sureness) ?? unnamed;
}
/** A name unlike the usual one, such as a maiden name or an alias, is kept, so that the quote bears the label out. */
function named(reading, mention, person) {
    const name = wordsAt(reading, mention);
    const lead = reading.text.slice(Math.max(0, mention.start - 4), mention.start);
    // "Old Bell" is as likely Bell's father.
    if (/\bold /i.test(lead + name) && !/^(?:the )?old /i.test(person.name) && !reading.brief)
        return undefined;
    const usual = person.called.toLowerCase().split(" ");
    const isUsual = /^\p{Ll}/u.test(name) || /the $/i.test(lead) || usual.includes(nounOf(name).toLowerCase());
    return { called: isUsual ? person.called : name, person, sureness: 1 };
}
/** `other` is the one whom the phrase cannot mean, such as the subject of its verb. */
export function referentOf(reading, phrase, kin, other) {
    const words = wordsAt(reading, phrase).replace(/['’]s?$/, "");
    const pronoun = words.toLowerCase();
    const gender = Object.hasOwn(GENDERS, pronoun) ? GENDERS[pronoun] : undefined;
    if (gender)
        return antecedentOf(reading, phrase.start, gender, other);
    if (/^(?:i|me|my)$/.test(pronoun))
        return selfAt(reading, phrase.start);
    if (/^your?$/.test(pronoun))
        return known(hearerAt(reading, phrase.start)?.person, 0.6);
    const mention = spanAt(reading.mentions, phrase.start + words.length - 1);
    return mention?.person ? named(reading, mention, mention.person) : described(reading, phrase, kin);
}
