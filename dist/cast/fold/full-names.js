import { genderOfGivenName, isPetFormOf } from "../english/given-names.js";
import { Cue } from "../scan/observations.js";
import { firstWord, fullForms, isMrs, personOf } from "./bearers.js";
import { mostMentionedFirst, tally } from "./forms.js";
import { best, clashes, gendersAgree } from "./person.js";
/** A name used this often stands on its own. */
const WELL_KNOWN = 10;
const sameWord = (a, b) => a === b || isPetFormOf(a, b) || isPetFormOf(b, a) || (a.length === 1 && b.startsWith(a));
/** "John Silver" is within "Long John Silver", and "Tom Ash" within "Thomas Ash". */
function isWithin(short, long) {
    let matched = 0;
    for (const word of long) {
        const wanted = short[matched];
        if (wanted && (matched === short.length - 1 ? wanted === word : sameWord(wanted, word)))
            matched++;
    }
    return matched === short.length;
}
/** Two people's names that met once by chance, as in "told Ann Tom was ill". */
export function isRunTogether({ key, mentions }, byKey) {
    const cut = key.lastIndexOf(" ");
    const [head, tail] = [byKey.get(key.slice(0, cut)), byKey.get(key.slice(cut + 1))];
    if (mentions.length > 1 || !head || !tail || Math.min(head.mentions.length, tail.mentions.length) < WELL_KNOWN)
        return false;
    // A relative is named beside the family's head too, so a known surname needs more: "gave Ann Holt's letter".
    const isSurname = ["mr", "mrs", "miss"].some((title) => byKey.has(`${title} ${tail.key}`));
    return (!isSurname || tally(mentions, Cue.possessive) > 0) && clashes(personOf(head), personOf(tail)) > 0;
}
export function enterFullNames(forms, register) {
    // Longest first, so that shorter names find them; wives last, so that "Mrs. John Ash" meets John Ash as a man.
    const order = (a, b) => Number(isMrs(a)) - Number(isMrs(b)) || b.words.length - a.words.length || mostMentionedFirst(a, b);
    for (const form of forms.toSorted(order)) {
        const person = personOf(form);
        const fits = (other) => {
            const theirs = fullForms(other).filter(({ words }) => isWithin(form.words, words) || isWithin(words, form.words));
            if (!theirs.length)
                return false;
            const titled = form.titles.length > 0 && other.titles.length > 0;
            const husband = isMrs(form) && genderOfGivenName(firstWord(form)) === "male";
            return titled || husband ? gendersAgree(person, other) : true;
        };
        const candidates = register.bearing(form.words.at(-1) ?? "").filter(fits);
        register.enter(person, best(candidates, ({ mentions }) => mentions.length));
    }
}
