import { formalNamesOf, isPetFormOf } from "../english/given-names.js";
import { isKnightly } from "../english/titles.js";
import { Cue } from "../scan/observations.js";
import { firstWord, fullForms, personOf, SAME_SCENES, share, usesOf } from "./bearers.js";
import { mostMentionedFirst, shareOf } from "./forms.js";
import { best, clashes, company, couldBeOne, gendersAgree, namedTogether, nearness } from "./person.js";
/** A bearer with this share of a name's full uses gets all of its bare ones. */
const DOMINANT = 0.75;
const COMPANIONS_WEIGHED = 20;
/**
 * A full name that is dropped once or twice, late in the book, belongs to a namesake and not to the Jim who has
 * been there all along, unless his family is known by that surname.
 */
function isPassingNamesake(other, person, register) {
    const uses = person.mentions.length;
    if (fullForms(other).some(({ words }) => register.usesOf(words.at(-1) ?? "") >= uses / 4))
        return false;
    if (Math.max(nearness(other, person), nearness(person, other)) < SAME_SCENES)
        return true;
    // One is on stage and the other is only talked of, somewhere else.
    const hearsay = shareOf(other.mentions, Cue.quoted) > 0.8 && shareOf(person.mentions, Cue.quoted) < 0.5;
    const introduces = other.mentions.some(({ start }) => start <= (person.mentions[2]?.start ?? Infinity));
    if (hearsay && !introduces && nearness(person, other) < SAME_SCENES / 2)
        return true;
    const early = person.mentions[Math.max(2, Math.floor(uses / 10))]?.start ?? Infinity;
    return other.mentions.length < uses / 10 && other.mentions.every(({ start }) => start > early);
}
export function enterGivenName(form, register) {
    const person = personOf(form);
    const word = firstWord(form);
    const claims = new Map();
    for (const other of register.bearing(word)) {
        const { given, surname } = usesOf(other, word);
        const formal = !form.titles.length && [...other.forms].every(({ titles }) => titles.some(isKnightly));
        const agree = form.titles.length ? couldBeOne(person, other) : gendersAgree(person, other) || !other.titles.length;
        if (!agree || (formal && company(person, other) < SAME_SCENES))
            continue;
        if (given && !isPassingNamesake(other, person, register))
            claims.set(other, given + surname);
    }
    share(person, claims, DOMINANT, register);
}
/** Whoever is most often named side by side with this person, if that is a habit. */
function companionOf(person, register) {
    const often = (other) => (other === person ? 0 : Math.max(0, clashes(person, other) - 2));
    return best(register.people.toSorted(mostMentionedFirst).slice(0, COMPANIONS_WEIGHED), often);
}
/** A narrator may say Catherine in some chapters and Kitty in others, and beside the same sister in both. */
function keepSameCompany(a, b, register) {
    if (company(a, b) >= SAME_SCENES)
        return true;
    const companion = fullForms(b).length ? undefined : companionOf(a, register);
    return companion !== undefined && companion === companionOf(b, register);
}
/** Lizzy joins Elizabeth if she has no surname of her own, keeps the same company and is never named beside her. */
export function joinPetNames(register) {
    const givenNames = Map.groupBy(new Set(register.people.flatMap(fullForms).map(firstWord)), (word) => word.slice(0, 3));
    for (const person of register.people) {
        const [form] = person.forms;
        if (!form || fullForms(person).length)
            continue;
        const pet = firstWord(form);
        const clipped = (givenNames.get(pet.slice(0, 3)) ?? []).slice(0, 8).filter((word) => isPetFormOf(pet, word));
        const candidates = [...formalNamesOf(pet), ...clipped]
            .flatMap((formal) => register.bearing(formal).filter((other) => usesOf(other, formal).given))
            .filter((other) => other !== person && couldBeOne(person, other) && !namedTogether(person, other))
            .filter((other) => keepSameCompany(person, other, register));
        register.enter(person, best(candidates, (other) => 0.01 + nearness(person, other)));
    }
}
