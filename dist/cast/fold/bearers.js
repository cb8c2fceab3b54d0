import { genderOfGivenName, isGivenName } from "../english/given-names.js";
import { isOffice } from "../english/titles.js";
import { isPlausible } from "./kinds.js";
import { best, namedTogether, Person } from "./person.js";
/** The share of scenes that two names must have in common where their words alone do not prove them one. */
export const SAME_SCENES = 0.5;
const FEWEST_USES = 3;
const RIVAL_SHARE = 0.02;
export const personOf = (form) => new Person(form.mentions.filter(isPlausible));
export const firstWord = ({ words }) => words[0] ?? "";
export const fullForms = ({ forms }) => [...forms].filter(({ words }) => words.length > 1);
export const isMrs = ({ titles }) => titles.some(({ id }) => id === "mrs");
/** How often a person is called by a word, in the place of a given name and of a surname. */
export function usesOf(person, word) {
    const uses = { given: 0, surname: 0 };
    for (const form of person.forms) {
        const place = form.words.indexOf(word);
        if (place < 0 || (isMrs(form) && form.words.length > 1 && place === 0 && genderOfGivenName(word) === "male"))
            continue;
        if (place > 0 && place < form.words.length - 1 && !isGivenName(word))
            continue;
        const given = form.words.length > 1 ? place < form.words.length - 1 : takesGivenName(form);
        uses[given ? "given" : "surname"] += form.mentions.length;
    }
    return uses;
}
/** "Sir Henry", "Miss Eliza" and "Aunt Polly", but not "Mr. James". */
export function takesGivenName(form) {
    const title = form.titles.at(-1);
    if (title?.id === "sir")
        return true;
    return isGivenName(firstWord(form)) && title?.id !== "mr" && title?.id !== "mrs" && !isOffice(title);
}
/** Gives a short name to its likeliest bearer, or section by section where several have a claim. */
export function share(person, claims, dominant, register) {
    const favourite = best(claims.keys(), (bearer) => claims.get(bearer) ?? 0);
    const needed = Math.max(FEWEST_USES, RIVAL_SHARE * person.mentions.length);
    // A rival who is named so only once or twice is too little known to be given whole chapters.
    for (const [bearer, claim] of claims)
        if (bearer !== favourite && claim < needed)
            claims.delete(bearer);
    const total = claims.values().reduce((sum, claim) => sum + claim, 0);
    if (!favourite || (claims.get(favourite) ?? 0) >= dominant * total) {
        register.enter(person, favourite);
        return;
    }
    const presence = new Map(claims.keys().map((one) => [one, Map.groupBy(one.mentions, ({ section }) => section)]));
    let last = favourite;
    for (const [section, mentions] of Map.groupBy(person.mentions, (mention) => mention.section)) {
        const here = (one) => {
            const present = presence.get(one)?.get(section) ?? [];
            const apart = one !== favourite && namedTogether(new Person(mentions), new Person(present));
            return apart ? 0 : present.length * Math.sqrt(claims.get(one) ?? 0);
        };
        last = best(claims.keys(), here) ?? last;
        register.enter(new Person(mentions), last);
    }
}
