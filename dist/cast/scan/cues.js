import { isRole } from "../english/roles.js";
import { COMMON_VERBS, DIRECTIONS, FUNCTION_WORDS, HE_WORDS, INTRODUCERS, JOURNEYS, OFFSPRING, PARENTS, PERSON_VERBS, PLACE_PREPOSITIONS, REGARDS, SHE_WORDS, SPEECH_VERBS, TERRITORIES, } from "../english/words.js";
import { Cue } from "./observations.js";
import { joinedWord, wordBefore } from "./tokens.js";
const PRONOUN_REACH = 20;
function placeCues(tokens, first) {
    const before = wordBefore(tokens, first);
    const earlier = wordBefore(tokens, first - 1);
    if (before === "of" && TERRITORIES.has(earlier)) {
        return Cue.landmark | Cue.located;
    }
    const within = PLACE_PREPOSITIONS.has(before) && !REGARDS.has(earlier) && !earlier.endsWith("ly");
    return within || (DIRECTIONS.has(before) && JOURNEYS.has(earlier)) ? Cue.located : 0;
}
function cuesBefore(tokens, { first, last }) {
    const before = wordBefore(tokens, first);
    if (before === "a" || before === "an")
        return Cue.indefinite;
    const place = tokens[last]?.possessive ? 0 : placeCues(tokens, before === "the" ? first - 1 : first);
    if (before === "the")
        return Cue.definite | place;
    const namedPerson = /^(?:named|called)$/.test(before) && isRole(wordBefore(tokens, first - 1));
    return INTRODUCERS.has(before) || isRole(before) || namedPerson ? Cue.personal : place;
}
function cuesAfter(tokens, { last }) {
    if (tokens[last]?.possessive)
        return Cue.possessive;
    const next = tokens[last + 1];
    if (next?.gap === " (" && next.capital)
        return Cue.subject;
    if (next?.gap === ", ") {
        const described = /^(?:an?|the|his|her)$/.test(next.lower) && [2, 3].some((n) => isRole(joinedWord(tokens, last + n)));
        return described || next.lower === "who" ? Cue.personal : 0;
    }
    const adverb = joinedWord(tokens, last + 1).endsWith("ly");
    const verb = joinedWord(tokens, last + (adverb ? 2 : 1));
    if (PERSON_VERBS.has(verb) || SPEECH_VERBS.has(verb))
        return Cue.personal | Cue.subject;
    return COMMON_VERBS.has(verb) || (/..(?:ed|[^su]s)$/.test(verb) && !FUNCTION_WORDS.has(verb)) ? Cue.subject : 0;
}
/** The first pronoun after a subject, before anyone else is named, most often stands for it. */
function pronounCue(tokens, { last }, limit, subject) {
    const { quoted, sentence } = tokens[last];
    for (let at = last + 1; at < Math.min(limit, last + PRONOUN_REACH); at++) {
        const token = tokens[at];
        if (!token || token.quoted !== quoted || /^its(?:elf)?$/.test(token.lower))
            break;
        if (!subject && (token.sentence !== sentence || /^(?:and|but|it)$/.test(token.lower)))
            break;
        if (HE_WORDS.has(token.lower))
            return Cue.he;
        // A "her" that owns nothing is an object, and so somebody else.
        const owned = token.lower !== "her" || !FUNCTION_WORDS.has(joinedWord(tokens, at + 1) || "a");
        if (SHE_WORDS.has(token.lower) && owned)
            return Cue.she;
    }
    return 0;
}
function generationCue(tokens, { first, last }) {
    const before = tokens[first]?.opening ? "" : (tokens[first - 1]?.lower ?? "");
    if (OFFSPRING.has(before))
        return Cue.child;
    if (before === "of" && OFFSPRING.has(wordBefore(tokens, first - 1)))
        return Cue.parent;
    const { possessive, sentence } = tokens[last];
    for (let at = last + 1; at < last + PRONOUN_REACH && tokens[at]?.sentence === sentence && !tokens[at]?.capital; at++) {
        const owned = at === last + 1 ? possessive : /^(?:his|her)$/.test(wordBefore(tokens, at));
        if (owned && OFFSPRING.has(tokens[at]?.lower ?? ""))
            return Cue.parent;
        if (owned && PARENTS.has(tokens[at]?.lower ?? ""))
            return Cue.child;
    }
    return 0;
}
function nicknameCue(tokens, { first }) {
    if (!/^(?:call(?:s|ed)|nicknamed|dubbed)$/.test(wordBefore(tokens, first - 1)))
        return 0;
    const object = wordBefore(tokens, first);
    if (object === "him")
        return Cue.hisNickname;
    return object === "her" ? Cue.herNickname : 0;
}
function spokenCues(tokens, { first, last }) {
    const next = tokens[last + 1];
    if (tokens[last]?.possessive || next?.gap === " ")
        return Cue.quoted;
    const from = wordBefore(tokens, first) === "the" ? first - 1 : first;
    const lead = tokens.slice(Math.max(0, from - 3), from).map(({ lower }) => lower);
    const claims = tokens[from]?.gap === " " && /(?:^|(?<!if|that|when|think|suppose) )i am$|^my name is$/.test(lead.join(" "));
    if (claims && !next?.gap.includes("?"))
        return Cue.quoted | Cue.claimed;
    const setOff = tokens[first]?.gap !== " " || /^dear(?:est)?$/.test(wordBefore(tokens, first));
    return setOff ? Cue.quoted | Cue.addressed : Cue.quoted;
}
/** `limit` is the index of the token where the next phrase starts. */
export function cuesOf(tokens, phrase, limit) {
    const head = tokens[phrase.first];
    let cues = cuesBefore(tokens, phrase) | cuesAfter(tokens, phrase) | generationCue(tokens, phrase);
    const subject = (cues & Cue.subject) !== 0;
    const said = SPEECH_VERBS.has(wordBefore(tokens, phrase.first - (cues & Cue.definite ? 1 : 0)));
    if (subject || said)
        cues |= pronounCue(tokens, phrase, limit, subject);
    if (head.quoted)
        cues |= spokenCues(tokens, phrase);
    if (head.gap === " (" && tokens[phrase.first - 1]?.capital && (tokens[phrase.last + 1]?.gap ?? ")").startsWith(")"))
        cues |= Cue.credit;
    if (head.opening)
        cues |= Cue.opening;
    cues |= nicknameCue(tokens, phrase);
    return phrase.common ? cues | Cue.common : cues;
}
