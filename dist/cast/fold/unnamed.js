import { MONSTERS, VAGUE_ROLES } from "../english/roles.js";
import { isOffice } from "../english/titles.js";
import { Cue, has } from "../scan/observations.js";
import { mostMentionedFirst, shareOf, tally } from "./forms.js";
import { isNationality } from "./kinds.js";
import { best, clashes, gendersAgree, namedTogether, nearness, Person } from "./person.js";
import { ownersOf } from "./speakers.js";
/** In a long text, someone with no name must speak this often to count. */
const FEWEST_SPEECHES = 3;
/** "The old man" is one person only where he has this share of all the tagged speeches. */
const VAGUE_SHARE = 0.15;
// A figure that seldom speaks counts if it is there this often, and this often beside the named.
const LOOMING = 25;
const LOOMING_SHARE = 0.04;
const MOST_HOLDERS = 16;
/** Someone holds a title if it is joined to their name at least this often for each time that it stands alone. */
const HOLDER_SHARE = 0.1;
/** Or this many times. */
const SURE_HOLDER = 3;
const EPITHET_NEARNESS = 0.85;
const APPOSITIONS = [" the ".length, ", the ".length, ", a ".length];
const sectionOf = ({ section }) => section;
const isDefinite = (mention) => !has(mention, Cue.indefinite);
const isSubjectByTitle = (mention) => has(mention, Cue.subject) && !has(mention, Cue.quoted | Cue.indefinite | Cue.common);
const nounOf = ({ words, titles }) => words.at(-1) ?? titles[0]?.id ?? "";
/**
 * Gives "the doctor" to the doctor who is named most in the same section, or else to the last one. Returns the
 * mentions that come before any holder of the title has appeared.
 */
function giveToHolders(form, people) {
    const mentions = form.mentions.filter((mention) => has(mention, Cue.definite | Cue.speaks) || isSubjectByTitle(mention));
    // A title that speaks belongs to someone who is on stage, not to one who is only talked of.
    const onStage = tally(mentions, Cue.speaks) >= FEWEST_SPEECHES && shareOf(mentions, Cue.common) > 0.5;
    const holders = people
        .filter(({ titles }) => titles.some((title) => title === form.titles[0]))
        .slice(0, MOST_HOLDERS)
        .map((person) => ({
        person,
        titled: person.mentions.filter((mention) => mention.form.titles.some((title) => title === form.titles[0])),
        sections: Map.groupBy(person.mentions, sectionOf),
    }))
        .filter(({ person, titled }) => titled.length >= Math.min(SURE_HOLDER, HOLDER_SHARE * mentions.length) &&
        (!onStage ||
            tally(person.mentions, Cue.speaks) > 0 ||
            (titled.length > 2 * FEWEST_SPEECHES && shareOf(person.mentions, Cue.quoted) < 0.5)));
    const left = [];
    let last;
    for (const [section, here] of Map.groupBy(mentions, sectionOf)) {
        const claim = ({ titled, sections }) => {
            const soFar = holders.length > 1 ? titled.filter((mention) => mention.section <= section).length : 1;
            return Math.sqrt(sections.get(section)?.length ?? 0) * soFar;
        };
        const named = best(holders, claim)?.person;
        const holder = named ?? (holders.length === 1 || tally(here, Cue.speaks) ? last : undefined);
        if (holder)
            holder.add(here);
        else
            for (const mention of here)
                left.push(mention);
        last = named ?? last;
    }
    return holders.length ? left : form.mentions;
}
/** Gives "the lawyer" to the one who is introduced as "Mr. Ash, the lawyer", if the two keep the same company. */
function bearerOfEpithet(role, owners) {
    const introduced = role.mentions
        .filter((mention) => has(mention, Cue.definite | Cue.indefinite))
        .flatMap(({ start }) => APPOSITIONS.flatMap((gap) => owners.get(start - gap) ?? []));
    const fits = [...new Set(introduced)].slice(0, MOST_HOLDERS).filter((person) => gendersAgree(role, person));
    return fits.find((person) => nearness(role, person) >= EPITHET_NEARNESS &&
        clashes(role, person) <= introduced.length + role.mentions.length / 20);
}
const isVague = (form) => VAGUE_ROLES.has(nounOf(form)) && form.words[0] !== "my";
/** "The boy" of whom people only talk is mostly someone who has a name as well. */
const isOnlyTalkedOf = (form, mentions) => isVague(form) && mentions.every((mention) => has(mention, Cue.quoted));
const isMereAddress = ({ titles }, mentions) => titles.length > 0 && !isOffice(titles[0]) && !tally(mentions, Cue.speaks | Cue.common);
/** The mentions by which an unnamed figure is a character; none if it is not one. */
function standing(form, all, { short, tagged, named }) {
    const inPlay = tally(all, Cue.label) > 1;
    const mentions = all.filter((mention) => isDefinite(mention) && (inPlay || has(mention, Cue.definite | Cue.speaks | Cue.common | Cue.subject)));
    const speeches = tally(mentions, Cue.speaks);
    const proper = mentions.filter((mention) => !has(mention, Cue.common));
    const introduction = all.findLast((mention) => !isDefinite(mention) && mention.start < (mentions[0]?.start ?? 0));
    const introduced = introduction && introduction.section === mentions[0]?.section ? [introduction] : [];
    if (isMereAddress(form, mentions) || (named && isOnlyTalkedOf(form, mentions)))
        return [];
    if (short)
        return speeches || mentions.length + introduced.length > 1 ? [...introduced, ...mentions] : [];
    if (inPlay)
        return proper;
    const asName = proper.length > mentions.length / 2 && !isNationality(form);
    if (asName && (speeches || (proper.length >= FEWEST_SPEECHES && form.words.length > 1)))
        return [...introduced, ...mentions];
    const vague = isVague(form);
    if (!vague && mentions.length >= Math.max(LOOMING, LOOMING_SHARE * named))
        return [...introduced, ...mentions];
    if (speeches < Math.max(FEWEST_SPEECHES, vague ? VAGUE_SHARE * tagged : 0))
        return [];
    const onStage = new Set(mentions.filter((mention) => has(mention, Cue.speaks)).map(sectionOf));
    return [...introduced, ...mentions].filter(({ section }) => onStage.has(section));
}
function withOneMonster(forms) {
    const { monsters = [], others = [] } = Object.groupBy(forms, ({ key }) => MONSTERS.has(key) ? "monsters" : "others");
    const mentions = monsters.flatMap((form) => form.mentions).sort((a, b) => a.start - b.start);
    return [...others, ...monsters.slice(0, 1).map((form) => ({ ...form, mentions }))];
}
/** Adds those who are called by a noun: "the count", "the stranger", "the White Rabbit". */
export function enterUnnamed(forms, register, scale) {
    const named = register.people.sort(mostMentionedFirst);
    const owners = ownersOf(named);
    const byNoun = new Map();
    // Longer first, so that "the Rabbit" finds "the White Rabbit".
    for (const form of withOneMonster(forms).sort((a, b) => b.words.length - a.words.length)) {
        const office = !form.words.length &&
            (isOffice(form.titles[0]) || (form.titles[0]?.kind === "plain" && tally(form.mentions, Cue.speaks) > 0));
        const person = new Person(standing(form, office ? giveToHolders(form, named) : form.mentions, scale));
        if (!person.mentions.length)
            continue;
        const isProper = tally(person.mentions, Cue.common) < person.mentions.length / 2;
        const fuller = byNoun.get(nounOf(form)) ?? [];
        const [only] = form.words.length < 2 && fuller.length === 1 && (isProper || scale.short) ? fuller : [];
        if (form.words.length > 1 && fuller.length < 2 && (isProper || scale.short))
            byNoun.set(nounOf(form), [...fuller, person]);
        register.enter(person, only && !namedTogether(person, only) ? only : bearerOfEpithet(person, owners));
    }
}
