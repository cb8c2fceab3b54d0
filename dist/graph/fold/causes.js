import { indexAt } from "../../book/book.js";
import { anyOf } from "../lexicon/grammar.js";
import { isAsserted } from "../scan/clause.js";
import { SUBJECT } from "../scan/phrases.js";
import { importanceIn } from "./episodes.js";
import { spanAt, wordsAt } from "./reading.js";
import { referentOf } from "./referents.js";
const BECAUSE_OF = anyOf("because_of in_consequence_of owing_to on_account_of as_a_result_of due_to thanks_to");
const SO = anyOf("therefore consequently in_consequence as_a_result for_this_reason for_that_reason because_of_this");
const CLAUSE = `(?<other>(?:[^,.;:!?“”"()—]|(?<=\\b(?:Mrs?|Dr|M))\\.){6,110})`;
const CLAUSE_END = `(?=[,.;:!”"—]|$)`;
const FILLER = '^[^,.;:“”"]{0,40}?,? ';
const marker = (side, source, precedes, type, strength) => ({
    pattern: new RegExp(source, "di"),
    side,
    precedes,
    type,
    strength,
});
const SUBJECT_TO_VERB = '(?: [^,.;:“”"]{1,25})? ?$';
const MARKERS = [
    marker("after", `${FILLER}(?<!not )${BECAUSE_OF} ${CLAUSE}${CLAUSE_END}`, true, "direct", "high"),
    marker("after", `${FILLER}(?<!not )because ${CLAUSE}${CLAUSE_END}`, true, "motivates", "high"),
    marker("after", `${FILLER}(?:which (?:caused|causes|led to|leads to|occasioned)|causing|leading to|resulting in) ${CLAUSE}${CLAUSE_END}`, false, "direct", "high"),
    marker("after", `^[^,.;:“”"]{0,40}[,;] (?:and so|so|and ${SO}|${SO}),? (?=the |he |she |they |I )${CLAUSE}${CLAUSE_END}`, false, "direct", "medium"),
    marker("before", `(?:^|[.;“"] ?)${BECAUSE_OF} ${CLAUSE},? $`, true, "direct", "high"),
    marker("before", `(?:^|[.;“"] ?)because (?!of )${CLAUSE}, $`, true, "motivates", "high"),
    marker("before", `(?:^|[,.;“"] ?)${CLAUSE}[,;.] (?:and so|so|(?:and )?${SO}),?${SUBJECT_TO_VERB}`, true, "motivates", "medium"),
];
// Words that say nothing alone: half a clause, or "that page", which only points back.
const LEANING = /^\s*(?:(?:and|but|which|who|as|if)\b|(?:all )?(?:this|that|these|those|it|him|her|them)(?: \S+)?$)/i;
/** A mark in an event's own sentence, or at its opening and pointing to the sentence before. */
export function causalMarkAt(reading, event) {
    const sentence = spanAt(reading.sentences, event.start);
    if (!sentence)
        return undefined;
    const previous = reading.sentences[indexAt(reading.sentences, event.start) - 1];
    const from = previous && sentence.start - previous.end === 1 ? previous.start : sentence.start;
    const sides = { before: { start: from, end: event.start }, after: { start: event.end, end: sentence.end } };
    for (const { pattern, side, ...link } of MARKERS) {
        const [start, end] = pattern.exec(wordsAt(reading, sides[side]))?.indices?.groups?.other ?? [];
        if (start === undefined || end === undefined)
            continue;
        const other = { start: sides[side].start + start, end: sides[side].start + end };
        if (!LEANING.test(wordsAt(reading, other)))
            return { ...link, other };
    }
    return undefined;
}
const DEED = new RegExp(`(?:^|[;:“"]|, and|, but) ?(?<deed>(?<doer>${SUBJECT}) (?:had |have )?(?:[a-z]+ed|came|went|took|gave|left|told|did|wrote|sent|made)\\b[^,;:“”"—()]{0,60}),?$`, "d");
const GROUND = new RegExp(`^${SUBJECT} [^,;:.!?“”"—()]{6,80}(?=[.;!]|,[”"])`);
const MOST_REASONS = 8;
function reasonAt(reading, position) {
    const sentence = spanAt(reading.sentences, position);
    if (!sentence)
        return [];
    const [before, after] = [
        wordsAt(reading, { ...sentence, end: position }),
        wordsAt(reading, { ...sentence, start: position }),
    ];
    const { deed, doer } = DEED.exec(before)?.indices?.groups ?? {};
    const ground = GROUND.exec(after.slice(" because ".length))?.[0];
    if (!deed || !doer || !ground || !isAsserted(before, after))
        return [];
    const who = referentOf(reading, { start: sentence.start + doer[0], end: sentence.start + doer[1] });
    if (!who?.person || who.sureness < 0.8)
        return [];
    const start = position + " because ".length;
    return [
        {
            deed: { start: sentence.start + deed[0], end: sentence.start + deed[1] },
            because: { start, end: start + ground.length },
            doer: who,
        },
    ];
}
/** The reasons of the most important people. */
export function reasonsOf(reading) {
    const importance = importanceIn(reading);
    return [...reading.text.matchAll(/ because /g)]
        .flatMap(({ index }) => reasonAt(reading, index))
        .sort((a, b) => importance(b.doer.person) - importance(a.doer.person))
        .slice(0, MOST_REASONS);
}
