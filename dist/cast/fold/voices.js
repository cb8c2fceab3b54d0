import { indexAt } from "../../book/book.js";
import { isGivenName } from "../english/given-names.js";
import { Cue, has } from "../scan/observations.js";
import { shareOf, tally } from "./forms.js";
import { best, couldBeOne, gendersAgree, namedTogether } from "./person.js";
import { NARRATOR } from "./speakers.js";
/** A narrator's name is in other people's mouths, and hardly ever in the narration. */
const SPOKEN_SHARE = 0.5;
const ACTING_SHARE = 0.15;
const FEWEST_ADDRESSES = 2;
/** The narrator has at least this share of the tagged speeches; fewer are a tale within the tale. */
const NARRATOR_SHARE = 0.05;
/** One voice must give this share of the answers to a name. */
const ANSWER_SHARE = 0.6;
/** While "I" have spoken no more often than this, one call by name is all that can be expected. */
const OPENING_TURNS = 15;
const MOST_CLAIMS = 10;
function turnAround(turns, mention) {
    const turn = turns[indexAt(turns, mention.start)];
    return turn && turn.end >= mention.end ? turn : undefined;
}
function isOnlySpokenOf({ mentions }) {
    const acts = mentions.filter((mention) => has(mention, Cue.subject | Cue.speaks) && !has(mention, Cue.quoted));
    return shareOf(mentions, Cue.quoted) >= SPOKEN_SHARE && acts.length <= ACTING_SHARE * mentions.length;
}
/** How often someone is called to who never speaks under that name. */
const unansweredCalls = ({ mentions }) => shareOf(mentions, Cue.speaks) > 0.05 ? 0 : tally(mentions, Cue.addressed);
/** The one whom others call by name, above all just before or after "I" speak. */
export function narratorAmong(people, turns) {
    const own = turns.filter(({ voice }) => voice === NARRATOR);
    if (!own.length || own.length < NARRATOR_SHARE * turns.filter(({ tagged }) => tagged).length)
        return undefined;
    const spoke = new Set(own.map(({ paragraph }) => paragraph));
    const isToNarrator = (mention) => {
        const turn = has(mention, Cue.addressed | Cue.claimed) ? turnAround(turns, mention) : undefined;
        if (!turn)
            return false;
        if (turn.voice === NARRATOR)
            return has(mention, Cue.claimed);
        return spoke.has(turn.paragraph - 1) || spoke.has(turn.paragraph + 1);
    };
    return best(people.filter(isOnlySpokenOf), (person) => {
        const answered = person.mentions.filter(isToNarrator).length;
        const claim = answered + unansweredCalls(person) / 4;
        return answered && (claim >= FEWEST_ADDRESSES || spoke.size <= OPENING_TURNS) ? claim : 0;
    });
}
/** "I am Tom Ash", from a speaker whom a tag makes sure of, in a scene where Tom has not been seen. */
export function unmaskingsAs(named, turns) {
    const claims = named.mentions.filter((mention) => has(mention, Cue.claimed) && mention.form.words.length);
    return claims.slice(0, MOST_CLAIMS).flatMap((claim) => {
        const turn = turnAround(turns, claim);
        const speaker = turn?.tagged ? turn.voice : undefined;
        if (typeof speaker !== "object" || speaker === named)
            return [];
        // "The stranger" of a long book is one man here and another there.
        const several = shareOf(speaker.mentions, Cue.common) === 1 && speaker.mentions.some(({ section }) => section > claim.section);
        const present = named.mentions.some((one) => one.section === claim.section && one.end < claim.start && !has(one, Cue.quoted));
        return several || present || !gendersAgree(speaker, named) || namedTogether(speaker, named)
            ? []
            : [{ pair: [speaker, named], claim, forms: new Set(named.forms) }];
    });
}
/** The mentions to name someone by: those of the name they last revealed, unless the narrator keeps to the old one. */
export function unmasked({ mentions }, unmaskings) {
    const last = best(unmaskings, ({ claim }) => (mentions.includes(claim) ? claim.end : 0));
    if (!last)
        return undefined;
    const isRevealed = ({ form }) => last.forms.has(form);
    const since = mentions.filter((mention) => mention.start > last.claim.end && !has(mention, Cue.quoted));
    return 2 * since.filter(isRevealed).length >= since.length ? mentions.filter(isRevealed) : undefined;
}
const isSurnameOnly = ({ forms }) => [...forms].every(({ words }) => words.length < 2 && !isGivenName(words[0] ?? ""));
const isGivenNameOnly = ({ forms }) => [...forms].every(({ words, titles }) => words.length === 1 && (!titles.length || isGivenName(words[0] ?? "")));
/** Whether one could be the given name and the other the surname of one person. */
function areHalves(a, b, titled) {
    const fits = (given, surname) => isGivenNameOnly(given) && isSurnameOnly(surname) && (titled ? surname.titles.length > 0 : !isSurnameOnly(given));
    return a !== b && (fits(a, b) || fits(b, a)) && couldBeOne(a, b) && !namedTogether(a, b);
}
/** People say "Mr. Ash", no Mr. Ash ever speaks, and it is Tom who answers. */
function answerer(called, turns, voices) {
    if (unansweredCalls(called) < FEWEST_ADDRESSES || !isOnlySpokenOf(called))
        return [];
    const answers = called.mentions.flatMap((mention) => {
        const turn = has(mention, Cue.addressed) ? turnAround(turns, mention) : undefined;
        const around = turn ? [voices.get(turn.paragraph + 1), voices.get(turn.paragraph - 1)] : [];
        return around.find((voice) => voice && voice !== turn?.voice) ?? [];
    });
    const byVoice = Map.groupBy(answers, (voice) => voice);
    const needed = Math.max(FEWEST_ADDRESSES, ANSWER_SHARE * answers.length);
    const other = byVoice.keys().find((voice) => (byVoice.get(voice)?.length ?? 0) >= needed);
    // In a play, everyone is labelled by the name that they are called.
    if (typeof other !== "object" || tally(other.mentions, Cue.label))
        return [];
    return areHalves(called, other, true) ? [[called, other]] : [];
}
/** Someone who is often called to, and neither speaks nor appears, is the narrator under the other half of a name. */
function narratorsOtherName(people, turns) {
    const narrator = narratorAmong(people, turns);
    if (!narrator)
        return [];
    const called = people.filter((person) => unansweredCalls(person) > FEWEST_ADDRESSES && isOnlySpokenOf(person));
    // A name that is bandied about in a single scene belongs to someone in an anecdote.
    const scenes = ({ mentions }) => new Set(mentions.filter((mention) => has(mention, Cue.addressed)).map(({ section }) => section)).size;
    const other = best(called, (person) => (areHalves(person, narrator, false) ? scenes(person) - 1 : 0));
    return other ? [[other, narrator]] : [];
}
/** Pairs whom the dialogue shows to be one person. */
export function pairsHeard(people, turns) {
    const voices = new Map(turns.map(({ paragraph, voice }) => [paragraph, voice]));
    return [...people.flatMap((person) => answerer(person, turns, voices)), ...narratorsOtherName(people, turns)];
}
