import { isGivenName } from "../english/given-names.js";
import { firstWord, isMrs, takesGivenName, usesOf } from "./bearers.js";
import { enterGivenName, joinPetNames } from "./first-names.js";
import { mostMentionedFirst } from "./forms.js";
import { enterFullNames, isRunTogether } from "./full-names.js";
import { Register } from "./register.js";
import { enterBareSurname, enterTitledSurname } from "./surnames.js";
/** Whether a one-word name is a given name, going by the full names entered so far. */
function isGivenIn(register, form) {
    const uses = register.bearing(firstWord(form)).map((person) => usesOf(person, firstWord(form)));
    if (!uses.length)
        return takesGivenName(form);
    const [title] = form.titles;
    const held = register.bearing(firstWord(form)).some(({ titles }) => title && titles.includes(title));
    if (title?.kind === "office" && !held && !isGivenName(firstWord(form)))
        return false;
    return uses.reduce((total, { given, surname }) => total + given - surname, 0) > 0;
}
/** Joins the names of each person, from the most telling kind of name to the least. */
export function mergeNames(forms) {
    const register = new Register(forms);
    const byKey = new Map(forms.map((form) => [form.key, form]));
    const sorted = forms.toSorted(mostMentionedFirst);
    enterFullNames(sorted.filter((form) => form.words.length > 1 && !isRunTogether(form, byKey)), register);
    const single = sorted.filter(({ words }) => words.length === 1);
    const withMr = new Set(single.filter((form) => form.titles.length && !isGivenIn(register, form)).map(firstWord));
    const isGiven = (form) => form.titles.length
        ? isGivenIn(register, form)
        : !withMr.has(firstWord(form)) && (isGivenIn(register, form) || !register.bearing(firstWord(form)).length);
    const { given = [], surname = [] } = Object.groupBy(single, (form) => (isGiven(form) ? "given" : "surname"));
    for (const form of given)
        enterGivenName(form, register);
    joinPetNames(register);
    // A daughter is claimed as "Miss" before her mother's "Mrs." can take her.
    const titled = surname.filter(({ titles }) => titles.length).sort((a, b) => Number(isMrs(a)) - Number(isMrs(b)));
    const bare = new Map(surname.filter(({ titles }) => !titles.length).map((form) => [firstWord(form), form]));
    for (const form of titled)
        enterTitledSurname(form, register, bare.get(firstWord(form)));
    for (const form of bare.values())
        enterBareSurname(form, register);
    return register;
}
