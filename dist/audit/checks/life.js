import { conflict } from "./conflict.js";
import { sentencesWith, toldOf } from "./narration.js";
import { distinctPlaces } from "./places.js";
const BORN = /^(?:was|had been|is) born (?:in|at|on)\b/;
const DIED = /^(?:died|had died|dies) (?:in|at|on)\b/;
const YEAR = /\b(?:in|of|year) (\d{4})\b(?![-–/]\d|s)/g;
const PLACE = /\b(?:in|at) ((?:\p{Lu}[\p{L}'’-]+ ?)+)(?= in | on |$)/u;
const DATE_WORD = /^(?:January|February|March|April|May|June|July|August|September|October|November|December|Christmas|Easter)/;
/** What can be said of the dead, and of the unborn. */
const PASSIVE = /^(?:was|is|had|has|became|remain\w*)\b/;
function yearOf({ predicate }) {
    const [only, ...others] = predicate.matchAll(YEAR);
    // In "born in the house that was built in 1790" the year is the house's.
    const subordinate = /\b(?:that|which|who|whom|whose|where|when|after|before|built)\b/.test(predicate);
    return only && !others.length && !subordinate ? Number(only[1]) : undefined;
}
function placeOf({ predicate }) {
    const place = PLACE.exec(predicate)?.[1]?.trim();
    return place && !DATE_WORD.test(place) ? place : undefined;
}
/** What the narration gives for an event that comes once in a life, unless it gives two different things. */
function settled(told, read) {
    const given = told.flatMap((one) => {
        const value = read(one);
        return value === undefined || one.negation ? [] : { ...one, value };
    });
    return new Set(given.map(({ value }) => value)).size === 1 ? given[0] : undefined;
}
function checkBirthplace(sources, claim, births) {
    const [claimed, known] = [placeOf(claim), settled(births, placeOf)];
    if (!claimed || !known)
        return undefined;
    const clash = claim.negation
        ? claimed === known.value && !yearOf(claim)
        : distinctPlaces(sources, claimed, known.value);
    const ours = claim.negation ? `denies ${claimed}` : `gives ${claimed}`;
    return clash
        ? conflict(known.quote, `The backstory ${ours} as the birthplace, and the book gives ${known.value}.`)
        : undefined;
}
/** The age in "was twelve in 1863" or "was twelve years old in 1863". */
function ageOf({ terms }) {
    const age = /^be (\d{1,2}) (?:year old |year of age )?in \d{4}$/.exec(terms.join(" "))?.[1];
    return age ? Number(age) : undefined;
}
function checkYear(claim, births, deaths) {
    const [year, born, died] = [yearOf(claim), settled(births, yearOf), settled(deaths, yearOf)];
    if (!year || claim.negation)
        return undefined;
    const against = (known, event, ours = `${year}`) => conflict(known.quote, `The backstory has ${ours}, and the book puts the ${event} in ${known.value}.`, "timeline");
    const [age, acts] = [ageOf(claim), !PASSIVE.test(claim.predicate) && claim.terms.at(-1) === year];
    if (born && age !== undefined && Math.abs(year - born.value - age) > 1)
        return against(born, "birth", `the age of ${age} in ${year}`);
    if (born && (BORN.test(claim.predicate) ? year !== born.value : acts && year < born.value))
        return against(born, "birth");
    if (died && (DIED.test(claim.predicate) ? year !== died.value : acts && year > died.value))
        return against(died, "death");
    return undefined;
}
/** The place and year of a birth, the year of a death, an age in a given year, and deeds outside a lifetime. */
export function checkLife(sources, claim) {
    if (!BORN.test(claim.predicate) && !yearOf(claim))
        return undefined;
    const told = toldOf(sources, claim.person, sentencesWith(sources, [/\b(?:born|died)\b/]));
    const births = told.filter(({ predicate }) => BORN.test(predicate));
    const deaths = told.filter(({ predicate }) => DIED.test(predicate));
    return (checkYear(claim, births, deaths) ??
        (BORN.test(claim.predicate) ? checkBirthplace(sources, claim, births) : undefined));
}
