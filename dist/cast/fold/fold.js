import { isGivenName } from "../english/given-names.js";
import { Cue } from "../scan/observations.js";
import { Roll } from "./amendments.js";
import { formsOf, mostMentionedFirst, shareOf, tally } from "./forms.js";
import { sortByKind } from "./kinds.js";
import { joinMarriedNames } from "./marriages.js";
import { mergeNames } from "./merge.js";
import { displayName, idMaker, usagesOf } from "./naming.js";
import { nicknamesGiven } from "./nicknames.js";
import { resolverFor } from "./resolver.js";
import { NARRATOR, turnsOf } from "./speakers.js";
import { enterUnnamed } from "./unnamed.js";
import { narratorAmong, pairsHeard, unmasked, unmaskingsAs } from "./voices.js";
/** Up to this many characters, a text is a tale or a synopsis, where every figure counts. */
const SHORT_TEXT = 20_000;
/** What a speech adds to someone's importance, against one mention. */
const SPEECH_WEIGHT = 1;
/** The narrator is in every scene, mostly as "I". */
const NARRATOR_WEIGHT = 3;
const WELL_ATTESTED = 6;
const inOrder = (spans) => spans.sort((a, b) => a.start - b.start);
/** In a novel, a bare name that is dropped a few times and does nothing is more often an allusion than a character. */
function isEstablished({ mentions, titles, forms }) {
    if (titles.length || tally(mentions, Cue.speaks) || mentions.length >= WELL_ATTESTED)
        return true;
    const givenName = [...forms].some(({ words }) => isGivenName(words[0] ?? ""));
    return mentions.length > 1 && (givenName || tally(mentions, Cue.personal) > 0);
}
function findPeople(forms, { paragraphs }) {
    const short = paragraphs.reduce((length, { start, end }) => length + end - start, 0) <= SHORT_TEXT;
    const { person, role, place } = sortByKind(forms, short);
    const tagged = [...person, ...role].reduce((total, { mentions }) => total + tally(mentions, Cue.speaks), 0);
    const register = mergeNames(person);
    joinMarriedNames(register);
    enterUnnamed(role, register, {
        short,
        tagged,
        named: person.reduce((total, { mentions }) => total + mentions.length, 0),
    });
    return { people: register.people.filter((one) => short || isEstablished(one)), places: place };
}
function rank(people, turns, narrator) {
    const spoken = Map.groupBy(turns, ({ voice }) => (voice === NARRATOR ? narrator : voice));
    const weigh = (person) => {
        const { mentions } = person;
        const speeches = new Set(spoken.get(person)?.map(({ paragraph }) => paragraph)).size;
        // Those who are only talked of, or have no name, matter less than their count says.
        const discount = 1 - (person === narrator ? 0 : shareOf(mentions, Cue.quoted) / 3) - shareOf(mentions, Cue.common) / 3;
        const weight = (mentions.length * discount + speeches * SPEECH_WEIGHT) * (person === narrator ? NARRATOR_WEIGHT : 1);
        return { person, weight, first: mentions.reduce((least, { start }) => Math.min(least, start), Infinity) };
    };
    return people
        .map(weigh)
        .sort((a, b) => b.weight - a.weight || a.first - b.first)
        .map(({ person }) => person);
}
function characterOf(text, person, idOf, narrator, unmaskings) {
    const usages = usagesOf(text, person.mentions);
    const revealed = unmasked(person, unmaskings);
    const name = displayName(revealed ? usagesOf(text, revealed) : usages);
    return {
        id: idOf(name),
        name,
        names: usages.map((usage) => ({ name: usage.name, mentions: usage.spans.length })),
        gender: person.gender,
        mentions: inOrder(usages.flatMap(({ spans }) => spans)),
        narrator,
    };
}
function placesOf(text, forms, roll) {
    const idOf = idMaker();
    return forms
        .map((form) => usagesOf(text, form.mentions.filter((mention) => !roll.ownerOf(mention))))
        .flatMap((usages) => usages.slice(0, 1).map(({ name }) => ({ name, mentions: inOrder(usages.flatMap(({ spans }) => spans)) })))
        .sort(mostMentionedFirst)
        .map((place) => ({ id: idOf(place.name), ...place }));
}
/** Makes a cast of observations. It reads `text` only where they point, so it cannot see past them. */
export function foldCast(text, observed, amendments) {
    const forms = formsOf(text, observed);
    const found = findPeople(forms.values(), observed);
    const roll = new Roll(found.people, forms.values());
    let turns = turnsOf(observed.paragraphs, found.people);
    const unmaskings = found.people.flatMap((person) => unmaskingsAs(person, turns));
    const pairs = [
        ...pairsHeard(found.people, turns),
        ...unmaskings.map(({ pair }) => pair),
        ...nicknamesGiven(found.people),
    ];
    roll.joinAll(pairs);
    for (const amendment of amendments)
        roll.apply(amendment);
    const { people } = roll;
    if (pairs.length || amendments.length)
        turns = turnsOf(observed.paragraphs, people);
    const narrator = narratorAmong(people, turns);
    const idOf = idMaker();
    const cast = new Map(rank(people, turns, narrator).map((one) => [one, characterOf(text, one, idOf, one === narrator, unmaskings)]));
    const characters = [...cast.values()];
    const speeches = turns.map(({ start, end, voice }) => {
        const person = voice === NARRATOR ? narrator : voice;
        const speaker = person && cast.get(person)?.id;
        return speaker ? { start, end, speaker } : { start, end };
    });
    return { characters, places: placesOf(text, found.places, roll), speeches, resolve: resolverFor(characters) };
}
