import { isGivenName } from "../english/given-names.js";
import { isWellKnownPlace } from "../english/places.js";
import { isRole } from "../english/roles.js";
import { MONTHS, NOT_PEOPLE, PLACE_NOUNS, THING_NOUNS } from "../english/words.js";
import { Cue, has } from "../scan/observations.js";
import { isCapitals, shareOf, tally } from "./forms.js";
const SAINT = /^(?:st|saint|san|santa)$/;
const ARTICLES = Cue.definite | Cue.indefinite;
/** The share of its mentions after "in" or "at" above which a name is a place's. */
const PLACE_SHARE = 0.2;
/** The weight of personal cues that a name needs, for each time that it is used. */
const PERSON_SHARE = 0.15;
const SPEAKER_SHARE = 0.03;
const takesArticle = ({ mentions }) => shareOf(mentions, ARTICLES | Cue.common) > 0.5;
/** One heading in capitals looks like a speaker's label; a speaker has more. */
function speaks({ mentions }) {
    const labels = tally(mentions, Cue.label);
    const tags = tally(mentions, Cue.speaks) - labels;
    return labels > 1 || (tags > 0 && tags >= SPEAKER_SHARE * mentions.length);
}
function personalWeight(mentions) {
    const midSentence = mentions.filter((mention) => !has(mention, Cue.opening));
    const weak = tally(mentions, Cue.possessive | Cue.he | Cue.she) + tally(midSentence, Cue.addressed);
    const subjects = mentions.filter((mention) => has(mention, Cue.subject) && !has(mention, Cue.located)).length;
    return tally(mentions, Cue.personal) + weak / 2 + subjects / 3;
}
/** A word seen only at the start of sentences, or only in capitals, may be no name at all. */
function isUnproven({ mentions, everyday, words, titles }) {
    if (mentions.every(({ written }) => isCapitals(written)))
        return true;
    if (words.length > 1 || titles.length)
        return false;
    const sure = mentions.filter((mention) => !has(mention, Cue.opening) && !isCapitals(mention.written)).length;
    if (everyday)
        return sure < Math.max(2, mentions.length / 4);
    if (sure || isGivenName(words[0] ?? ""))
        return false;
    return (/(?:ly|ing|ed|[^aeius]s)$/.test(words[0] ?? "") ||
        tally(mentions, Cue.subject | Cue.possessive | Cue.personal) < Math.min(2, mentions.length) ||
        (mentions.length === 1 && !tally(mentions, Cue.personal)));
}
/** "An Italian", "the Englishman": a kind of person, which many may be. */
export function isNationality({ words, mentions }) {
    const [word = "", second] = words;
    return (!second &&
        /(?:ish|ese|[aeiou]an|can|[hs]man)s?$/.test(word) &&
        !isGivenName(word) &&
        shareOf(mentions, ARTICLES) >= 0.25);
}
function namesPlace({ words, titles, mentions }) {
    const [first = "", last = ""] = [words[0], words.at(-1)];
    return (words.length > 1 &&
        (PLACE_NOUNS.has(first) ||
            (SAINT.test(first) && !titles.length && !tally(mentions, Cue.personal)) ||
            (PLACE_NOUNS.has(last) && (!isGivenName(first) || last === "street"))));
}
function kindOfTitled(form) {
    const { mentions, words, titles } = form;
    if (!words.length)
        return "role";
    if (speaks(form))
        return "person";
    if (namesPlace(form) || (takesArticle(form) && shareOf(mentions, Cue.located) > PLACE_SHARE))
        return "place";
    if (words.at(-1)?.length === 1 || isUnproven(form))
        return "other";
    if (NOT_PEOPLE.has(words[0] ?? "") && titles[0]?.kind !== "plain")
        return "other";
    const plural = titles[0]?.kind === "plain" && takesArticle(form) && words.at(-1)?.endsWith("s");
    return plural || (mentions.length > 2 && shareOf(mentions, Cue.located) > 0.5) ? "other" : "person";
}
/** For a name that has no title and does not speak. */
function kindByContext(form, short) {
    const { mentions, words, everyday } = form;
    const given = isGivenName(words[0] ?? "") && !takesArticle(form);
    if (given && words.length > 1)
        return "person";
    const located = tally(mentions, Cue.located);
    const personal = personalWeight(mentions);
    if (MONTHS.has(words.join(" ")))
        return personal > Math.max(located, mentions.length / 4) ? "person" : "other";
    const somewhere = everyday && words.length < 2 ? "other" : "place";
    if (located >= PLACE_SHARE * mentions.length && located > personal)
        return somewhere;
    if (takesArticle(form))
        return "other";
    if (located > 1 && !given && !tally(mentions, Cue.personal | Cue.he | Cue.she))
        return somewhere;
    // A synopsis gives little to go on, and what it names twice or in full is mostly people.
    if (short && !located && !everyday && mentions.length + words.length > 2)
        return "person";
    if (given || (personal > located && personal >= PERSON_SHARE * mentions.length))
        return "person";
    return located > personal ? somewhere : "other";
}
/** "Hunter" is a name where it speaks without an article. */
function isNoun(form) {
    const { mentions, words } = form;
    if (tally(mentions, Cue.common))
        return true;
    if (words.length > 1 || !isRole(words[0] ?? ""))
        return false;
    return takesArticle(form) || tally(mentions, Cue.label) > 0 || !speaks(form);
}
function kindOf(form, short) {
    const { words } = form;
    if (shareOf(form.mentions, Cue.credit) === 1 || /^[ivx]+$/.test(form.key))
        return "other";
    const last = words.at(-1) ?? "";
    if (form.titles.length)
        return kindOfTitled(form);
    if (isNoun(form))
        return "role";
    if (speaks(form))
        return takesArticle(form) || isNationality(form) ? "role" : "person";
    if (isUnproven(form) || last.length < 2 || THING_NOUNS.has(last))
        return "other";
    if (namesPlace(form) || isWellKnownPlace(words))
        return "place";
    if ((NOT_PEOPLE.has(last) && (words.length === 1 || !isGivenName(words[0] ?? ""))) || isNationality(form))
        return "other";
    return takesArticle(form) && isRole(last) ? "role" : kindByContext(form, short);
}
/** A name with no evidence of its own is a person's if it shares a word with one: "Darcy", "Fitzwilliam Darcy". */
function borrowsPersonhood(form, personal) {
    const { words, titles, mentions } = form;
    if (titles.length ||
        takesArticle(form) ||
        tally(mentions, Cue.credit) ||
        /^(?:.|[ivx]+)$/.test(words.at(-1) ?? "") ||
        THING_NOUNS.has(words.at(-1) ?? ""))
        return false;
    if (words.length === 1)
        return personal.has(words[0] ?? "") && !form.everyday && !NOT_PEOPLE.has(words[0] ?? "");
    if (words.filter((word) => personal.has(word)).length > 1)
        return !isUnproven(form);
    if (form.everyday || SAINT.test(words[0] ?? ""))
        return false;
    return (!mentions.every(({ written }) => isCapitals(written)) &&
        [words[0], words.at(-1)].some((word) => personal.has(word ?? "")));
}
/** "Will you come?" and "Silver spoons" are not mentions of Will or Silver. */
export function isPlausible(mention) {
    const { everyday, words, titles } = mention.form;
    if (has(mention, Cue.landmark) && !titles.length)
        return false;
    if (!everyday || titles.length || words.length > 1 || !has(mention, Cue.opening))
        return true;
    return has(mention, Cue.subject | Cue.possessive | Cue.speaks | Cue.addressed | Cue.personal);
}
/** "The Bennets" and "the Miss Bennets" are several people. */
function isFamily(form, personal, surnames) {
    const last = form.words.at(-1) ?? "";
    const singular = last.slice(0, -1);
    if (!last.endsWith("s") || !personal.has(singular) || speaks(form))
        return false;
    return (shareOf(form.mentions, ARTICLES) > 0.3 || (form.words.length === 1 && surnames.has(singular) && !surnames.has(last)));
}
export function sortByKind(forms, short) {
    const { person = [], role = [], place = [], other = [] } = Object.groupBy(forms, (form) => kindOf(form, short));
    const personal = new Set(person.flatMap(({ words }) => words));
    const surnames = new Set(person.flatMap(({ titles, words }) => (titles.length ? words.slice(-1) : [])));
    // "We dined at Ash's" can make a surname look like a place.
    const isSurname = (form) => !form.titles.length &&
        surnames.has(form.words.at(-1) ?? "") &&
        !takesArticle(form) &&
        !namesPlace(form) &&
        !isWellKnownPlace(form.words) &&
        tally(form.mentions, Cue.located) < Math.min(3, form.mentions.length / 2);
    const estates = new Set(place.filter(namesPlace).map(({ words }) => words[0]));
    // "Netherfield" is short for "Netherfield Park" until it does something that only people do.
    const isEstate = ({ key, mentions }) => estates.has(key) && !surnames.has(key) && !isGivenName(key) && !tally(mentions, Cue.personal | Cue.speaks);
    const isSingle = (form) => !isFamily(form, personal, surnames);
    const borrowed = other.filter((form) => borrowsPersonhood(form, personal));
    return {
        person: [...person.filter((form) => !isEstate(form)), ...place.filter(isSurname), ...borrowed].filter(isSingle),
        role,
        place: [...place.filter((form) => !isSurname(form)), ...person.filter(isEstate)].filter(isSingle),
    };
}
