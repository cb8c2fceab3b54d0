import { isKnightly, isOffice } from "../english/titles.js";
import { Cue } from "../scan/observations.js";
import { firstWord, fullForms, personOf, SAME_SCENES, share, usesOf } from "./bearers.js";
import { shareOf, tally } from "./forms.js";
import { best, clashes, company, couldBeOne, gendersAgree, isGenerationAbove, namedTogether, nearness, Person, } from "./person.js";
/** A bearer with this share of a name's full uses gets all of its bare ones. */
const DOMINANT = 0.9;
/** A woman is seldom called by her surname alone. */
const WOMANS_SURNAME = 0.02;
/** "Master Tom Ash" is a boy. Where a narrator keeps writing "Mr. John Ash" beside "Mr. Ash", it is to tell him from his elder. */
function isJunior(other, form) {
    const boy = other.titles[0]?.id === "master" && fullForms(other).length > 0;
    if (boy && form.titles[0]?.id === "mr")
        return true;
    const spelledOut = fullForms(other).filter(({ titles }) => titles[0] === form.titles[0]);
    const uses = spelledOut.reduce((total, { mentions }) => total + mentions.length, 0);
    return (uses >= 5 &&
        uses > 0.3 * other.mentions.length &&
        form.mentions.length > other.mentions.length &&
        [...other.forms].some(({ words }) => words.length === 1));
}
/** By custom "Miss Ash" is the eldest daughter, and one who keeps being called "Miss Mary" is a younger. */
function isYoungerSister(other, form) {
    const [title] = form.titles;
    if (title?.id !== "miss")
        return false;
    const byGivenName = [...other.forms].filter((one) => one.titles[0] === title && firstWord(one) !== firstWord(form));
    const uses = byGivenName.reduce((total, { mentions }) => total + mentions.length, 0);
    return uses >= 3 && uses > 0.25 * form.mentions.length;
}
export function enterTitledSurname(form, register, bare) {
    const person = personOf(form);
    const word = firstWord(form);
    const sharesTitle = (other) => other.titles.some((title) => form.titles.includes(title));
    const family = register.bearing(word).filter((other) => usesOf(other, word).surname && gendersAgree(person, other));
    // The narration often drops a man's "Mr.", so the bare surname's clashes are his too.
    const alsoBare = form.titles[0]?.id === "mr" && bare ? new Person([...form.mentions, ...bare.mentions]) : person;
    const isAnother = (other) => !couldBeOne(person, other) ||
        isGenerationAbove(person, other) ||
        isJunior(other, form) ||
        isYoungerSister(other, form) ||
        namedTogether(person, other) ||
        (family.length > 1 && namedTogether(alsoBare, other));
    // With no title in common, a rank goes only to the sole bearer of the name, and "Lady" to nobody.
    const mayTakeTitle = (other) => {
        if (form.titles.some(isKnightly))
            return false;
        if (family.length === 1)
            return true;
        return !(form.titles.some(isOffice) && fullForms(other).length) && company(person, other) >= SAME_SCENES / 2;
    };
    const candidates = family.filter((other) => !isAnother(other) && (sharesTitle(other) || mayTakeTitle(other)));
    const likelihood = (other) => ((0.1 + nearness(person, other)) * (sharesTitle(other) ? 1.5 : 1)) /
        (1 + (20 * clashes(person, other)) / person.mentions.length);
    register.enter(person, best(candidates, likelihood));
}
/** A woman who has a title is not called by her bare surname, where that name has a life of its own. */
function mayBeCalled(other, person) {
    if (other.gender !== "female")
        return true;
    if (person.gender === "male")
        return false;
    const commoner = person.gender !== "female" && person.mentions.length > other.mentions.length;
    return !other.titles.length || !(commoner || tally(person.mentions, Cue.label));
}
/** Whoever is called to by this name all the time is not the relative whose full name is dropped once. */
function isPassingRelative(other, { mentions }) {
    const calledTo = shareOf(mentions, Cue.addressed) > 0.3 && shareOf(mentions, Cue.speaks) < 0.05;
    const inFull = fullForms(other).flatMap((form) => form.mentions);
    return calledTo && inFull.length === 1 && other.mentions.length < mentions.length / 5;
}
export function enterBareSurname(form, register) {
    const person = personOf(form);
    const word = firstWord(form);
    const claims = new Map();
    for (const other of register.bearing(word)) {
        if (!mayBeCalled(other, person) || isPassingRelative(other, person))
            continue;
        const { given, surname } = usesOf(other, word);
        const unlikely = other.gender === "female" && person.gender !== "female";
        claims.set(other, given + surname * (unlikely ? WOMANS_SURNAME : 1));
    }
    share(person, claims, DOMINANT, register);
}
