import { peopleIn } from "../answers/sources.js";
import { boundedSentences } from "../book/passages.js";
import { trimSpan } from "../book/segments.js";
// A line break ends a statement before a list's item and around a heading. Elsewhere it only wraps a line.
const LINE_START = /^(?:[-*•–]|\d{1,2}[.)]) +|^#{1,6} .*$|(?<=[.!?]\n)|(?<=\n)(?=\p{Lu}[\p{L} ]{1,20}: )/gmu;
const CLAUSE_BREAK = /; +|, (?:and|but) (?=(?:he|she|his|her) )/g;
const ORDER_OR_CAUSE = /\b(?:after|afterwards|before|because|since|until|so|then|thus|hence|therefore|later|when|while|once)\b/i;
const OPENING_PRONOUN = /^((?:(?:In|At|By|As|From|During) [^,.]{1,30}?,? )?)(he|she|his|her)\b/i;
const CUES = [
    ["constraint", /\b(?:never|cannot|could not|unable|only child|no longer)\b/i],
    ["physical", /\b(?:scar\w*|hair|eyes?|tall|limp\w*|blind|deaf|tattoo\w*|birth-?mark|\w+-handed)\b/i],
    ["skill", /\b(?:learn\w+|fluent\w*|skill\w*|master(?:ed|y)|trained|taught|expert|could)\b/i],
    ["belief", /\b(?:believ\w+|belief|faith|convinced|vow\w*|swore|\w*trust\w*)\b/i],
    ["relationship", /\b(?:father|mother|son|daughter|brother|sister|wife|husband|friend|marri\w+|only child)s?\b/i],
    ["trait", /\b(?:always|afraid|fear\w*|proud|timid|brave|honest|cruel|temper\w*|habit\w*|wary|loved|hated)\b/i],
];
function cutAt(text, within, pattern) {
    const gaps = [...text.slice(within.start, within.end).matchAll(pattern)];
    const starts = [within.start, ...gaps.map((gap) => within.start + gap.index + gap[0].length)];
    const ends = [...gaps.map((gap) => within.start + gap.index), within.end];
    return starts.map((start, at) => trimSpan(text, { start, end: ends[at] ?? start }));
}
/** A backstory's sentences, without its headings, and cut into clauses where no order or cause joins those. */
function statementsIn(backstory) {
    const whole = { start: 0, end: backstory.length };
    const statements = cutAt(backstory, whole, LINE_START)
        .flatMap((part) => boundedSentences(backstory, part))
        .flatMap(({ start, end }) => ORDER_OR_CAUSE.test(backstory.slice(start, end))
        ? { start, end }
        : cutAt(backstory, { start, end }, CLAUSE_BREAK))
        .filter(({ start, end }) => /\p{L}/u.test(backstory.slice(start, end)));
    return statements.length ? statements : [whole];
}
/** The writer's own name for someone, which may not be the one that the book uses most. */
function nameAsWritten({ name, names }, written) {
    const used = names.map((known) => known.name).filter((known) => written.includes(known));
    return used.sort((a, b) => written.indexOf(a) - written.indexOf(b) || b.length - a.length)[0] ?? name;
}
/** The name that an opening pronoun stands for, unless someone else who fits it has just been spoken of. */
function antecedent(pronoun, before, { backstory, character = "", people }, cast) {
    const other = /^(?:he|his)$/i.test(pronoun) ? "female" : "male";
    const [person = peopleIn(cast, backstory)[0]] = people;
    const kin = other === "female" ? /\b(?:father|brother|son|uncle|husband)\b/i : /\b(?:mother|sister|daughter|aunt|wife)\b/i;
    const rivals = peopleIn(cast, before).filter((named) => named !== person && named.gender !== other);
    const introduced = people.length > 0 || before !== "";
    return introduced && person?.gender !== other && !rivals.length && !kin.test(before) && person
        ? nameAsWritten(person, `${character} ${backstory}`)
        : undefined;
}
/** Claims by rule: one for each statement. */
export function plainClaims(subject, cast) {
    const { backstory } = subject;
    let doubtful = "";
    return statementsIn(backstory).map(({ start, end }) => {
        const source = { text: backstory.slice(start, end), start, end };
        const line = source.text.replace(/\s+/g, " ");
        const [opening, lead = "", pronoun = ""] = OPENING_PRONOUN.exec(line) ?? [];
        const name = opening && antecedent(pronoun, doubtful || backstory.slice(0, start).trim().slice(0, 200), subject, cast);
        const named = name
            ? `${lead}${name}${/^h(?:is|er)$/i.test(pronoun) ? "’s" : ""}${line.slice(opening.length)}`
            : line;
        // A pronoun that was left open keeps the doubt alive for the next.
        doubtful = opening && !name ? `${doubtful} ${line}`.slice(-2_000) : line;
        const [category = "event"] = CUES.find(([, cue]) => cue.test(line)) ?? [];
        return {
            text: named.replace(/^./, (first) => first.toUpperCase()),
            source,
            category,
            implied: false,
            searches: [],
        };
    });
}
