import { anyOf, PREPOSITIONS } from "../lexicon/grammar.js";
import { LEADING_OWNER, SUBJECT, WORD_START } from "./phrases.js";
// Every function here reads `before`: a sentence up to the word that a pattern begins with.
const ADVERB = `(?:(?!only|nearly|hardly|scarcely|barely|rarely|usually|generally|frequently|probably|possibly|family|reply)[a-z]{3,20}ly|${anyOf(`then soon now just also already again once all both still so very too quite much more most rather even later first
  thus therefore afterwards long since indeed at_last at_once at_length in_fact a_little a_good_deal himself herself`)})`;
const AUXILIARY = anyOf("had has have having did was were is are am been");
const ACHIEVES = `${anyOf("managed manages contrived began begins proceeded proceeds forced obliged compelled")} to`;
const VERB_GROUP = new RegExp(`(?:(?:['’](?:s|d|ve|m|re))?(?: (?:${AUXILIARY}|${ACHIEVES}|${ADVERB})){0,5}) $`);
/** The auxiliaries and adverbs that stand between a subject and its verb, with the spaces around them. */
export function verbGroupOf(before) {
    return VERB_GROUP.exec(before.slice(-70))?.[0] ?? "";
}
const LONGEST_PHRASE = 70;
const ENDS_IN_SUBJECT = new RegExp(`${WORD_START}${SUBJECT}$`, "u");
const ENDS_IN_OWNER = new RegExp(`${WORD_START}${LEADING_OWNER}(?= (?:(?:own|great|utter|sudden|late|recent|first|last|second|unexpected|extreme|poor|long|infamous) )?$)`, "u");
function phraseAtEnd(pattern, before) {
    const from = before.length > LONGEST_PHRASE ? before.indexOf(" ", before.length - LONGEST_PHRASE) + 1 : 0;
    const found = pattern.exec(before.slice(from));
    return found ? { start: from + found.index, end: from + found.index + found[0].length } : undefined;
}
export const ownerOf = (before) => phraseAtEnd(ENDS_IN_OWNER, before);
// After these a phrase is not a subject ("a letter from Jane arrived"), or is the subject of a question or a condition.
const NOT_BEFORE_SUBJECT = new RegExp(`\\b(?:${anyOf(`${PREPOSITIONS} had has have was were is did no nor than like see seen saw get`)}) $`, "i");
const CLAUSE_OPENING = new RegExp(`(?:^|[;:“"—]|\\b(?:[Ww]hen|[Bb]ut|[Tt]hen|that|[Ww]hile|[Aa]nd|[Ss]o) |, )\\s?(${SUBJECT})(?=,? \\p{Ll})`, "gu");
function plainSubject(before) {
    const phrase = phraseAtEnd(ENDS_IN_SUBJECT, before);
    if (!phrase)
        return undefined;
    const lead = before.slice(0, phrase.start);
    if (NOT_BEFORE_SUBJECT.test(lead.slice(-12)))
        return undefined;
    const partner = lead.endsWith(" and ") ? plainSubject(lead.slice(0, -5)) : undefined;
    return partner ? { ...phrase, partner: { start: partner.start, end: partner.end } } : phrase;
}
/** "Ann took her hat and left": the one subject that the clause has so far. */
function carriedSubject(before) {
    const tagged = /\b(?:said|cried|replied|answered) [^,“”"]+(?=,$)/.exec(before);
    if (tagged)
        return phraseAtEnd(ENDS_IN_SUBJECT, before.slice(0, -1));
    const from = Math.max(before.lastIndexOf(";"), before.lastIndexOf(":"), 0);
    const clause = before.slice(from);
    if (clause.length > 160 || /\b(?:who|which|whom|whose|that|it|they)\b|.[“”"]/.test(clause))
        return undefined;
    const [only, ...others] = clause.matchAll(CLAUSE_OPENING);
    if (!only?.[1] || others.length || only.index > 40)
        return undefined;
    const end = from + only.index + only[0].length;
    return { start: end - only[1].length, end, carried: true };
}
/** The subject of the verb that comes next; `before` ends where the verb group begins. */
export function subjectOf(before) {
    const relative = /,? who$/.exec(before);
    if (relative) {
        const lead = before.slice(0, relative.index);
        const phrase = phraseAtEnd(ENDS_IN_SUBJECT, lead);
        return phrase && !/\b(?:of|any|no) $/.test(lead.slice(0, phrase.start)) ? phrase : undefined;
    }
    if (/ (?:and|but)$/.test(before))
        return carriedSubject(before.slice(0, -4));
    // "Ann (a nurse) finds".
    const bracket = / \([^()]{1,60}\)$/.exec(before);
    if (bracket)
        return plainSubject(before.slice(0, bracket.index));
    const aside = /, (?:who|whose|however|on|in|with|after|at|having|[a-z]+ing|an?|the)\b[^,;:“”"]{0,90},$/.exec(before);
    if (!aside)
        return plainSubject(before);
    const subject = plainSubject(before.slice(0, aside.index));
    return subject && /(?:^|[;“"] ?|\b(?:and|but|when|that) )$/i.test(before.slice(0, subject.start))
        ? subject
        : undefined;
}
const DENIAL = anyOf("not never no nor neither nobody none nothing hardly scarcely without cannot");
const CONDITION = anyOf("if unless whether suppose supposing supposed lest provided as_though in_case whenever until till");
const MODAL = anyOf("would should could might may shall will must ought");
const FANCY = `(?:wish|hop|fear|dream|imagin|fanc|pretend|believ|think|thought|expect|suspect|doubt|rumou?r|report|afraid|perhaps|probab|possib|chance|idea|prevent|likel)[a-z]*`;
const HABIT = anyOf("always often sometimes usually generally frequently every used_to");
const UNREAL = new RegExp(`\\b(?:${CONDITION}|${MODAL}|${FANCY})\\b|['’]ll\\b|^\\W*(?:had|were) `, "i");
const DENIED = new RegExp(`\\b(?:${DENIAL}|${HABIT})\\b|n['’]t\\b`, "i");
const HEDGED = new RegExp(`\\b(?:${CONDITION}|${MODAL})\\b|['’]ll\\b`, "i");
const DISOWNED = new RegExp(`\\b(?:${CONDITION}|${DENIAL}|think|say|said|told)\\b|n['’]t\\b`, "i");
const lastPart = (before, boundary) => before.split(boundary).at(-1) ?? "";
/** Whether what comes next is told as fact: not denied, supposed, wished, habitual or asked. */
export function isAsserted(before, after) {
    if (/^[^.;!“”"]*\?/.test(after) || /^[^,.;]{0,30}\b(?:if|unless|every|whenever)\b/.test(after))
        return false;
    return (!UNREAL.test(lastPart(before, /[;:“”"]|, but | before /)) &&
        !DENIED.test(lastPart(before, /[,;:“”"—]| (?:but|when|before) /)));
}
/** Whether a noun such as "death" speaks of what has happened. A noun takes its fact for granted, even when denied. */
export function isTakenForGranted(before, after) {
    // "That she should have an offer from him!" marvels at a fact.
    if (/^That \w+ should /.test(before) && after.endsWith("!"))
        return true;
    return !UNREAL.test(lastPart(before, /[;:“”"]| before /)) && !HEDGED.test(after.split(/[;:“”"]/)[0] ?? "");
}
/** Whether words such as "I love you" are meant, and not quoted or supposed. */
export function isMeant(before) {
    return !DISOWNED.test(lastPart(before, /[,;:“”"]/));
}
