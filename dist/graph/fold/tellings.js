import { indexAt } from "../../book/book.js";
import { formsOf, sentenceCase } from "../lexicon/grammar.js";
import { nounOf } from "./people.js";
import { spanAt, within, wordsAt } from "./reading.js";
import { hearerAt, referentOf, selfAt, unmaskedAt } from "./referents.js";
/** The same for every name of one person. */
export const keyOf = ({ person, called }) => person?.id ?? called;
/** "He loves me, and we are engaged": the speaker, and the one other person of the sentence. */
function coupleAt(reading, position) {
    const a = selfAt(reading, position);
    const sentence = spanAt(reading.sentences, position);
    if (!a?.person || !sentence)
        return {};
    const pronoun = /\b(?:he|she)\b/i.exec(wordsAt(reading, { start: sentence.start, end: position }));
    const [named, ...others] = within(reading.mentions, sentence);
    const start = sentence.start + (pronoun?.index ?? 0);
    const other = pronoun ? { start, end: start + pronoun[0].length } : others.length ? undefined : named;
    const b = other && referentOf(reading, other);
    return b?.person && b.person.gender !== a.person.gender
        ? { a, b: { ...b, sureness: Math.max(b.sureness, 0.9) } }
        : {};
}
function partiesOf(reading, { start, tense, a, b, sense }, kin) {
    const speaker = () => (sense.type === "revelation" ? unmaskedAt(reading, start) : undefined) ??
        (spanAt(reading.turns, start) && selfAt(reading, start));
    const first = tense === "said" ? speaker() : a && referentOf(reading, a, kin);
    if (a && /^we$/i.test(wordsAt(reading, a)) && /^(?:marriage|engagement)$/.test(sense.type))
        return coupleAt(reading, a.start);
    if (b)
        return { a: first, b: referentOf(reading, b, kin, first?.person) };
    if (a?.partner && /\bB\b/.test(sense.label))
        return { a: referentOf(reading, a.partner, kin), b: first };
    return { a: first, b: tense === "said" && /\bB\b/.test(sense.label) ? hearerAt(reading, start) : undefined };
}
/** "A kills B" with no killer is "B is killed". */
function passiveOf(label) {
    const [, verb, rest] = /^A ([a-z]+s) B( .*)?$/.exec(label) ?? [];
    return (verb && `B is ${formsOf(verb.replace(/ies$/, "y").replace(/(?<=sh|ss|ch)es$|s$/, "")).participle}${rest ?? ""}`);
}
/** Nothing where a slot that the label needs is empty. */
function labelOf(template, slots) {
    const SLOT = /\b[ABPX]\b(?! letter)/g;
    const isFilled = (part) => (part.match(SLOT) ?? []).every((slot) => slots[slot]);
    const kept = template.replace(/\[(.*?)\]/g, (_, part) => (isFilled(part) ? part : ""));
    if (!isFilled(kept))
        return undefined;
    return sentenceCase(kept.replace(SLOT, (slot) => slots[slot] ?? ""));
}
/** A telling that the fold works out, where the scan found no pattern. */
export function tellingOf(reading, { start, end }, sense, a, b, place) {
    const label = labelOf(sense.label, { A: a.called, B: b?.called, P: place?.name }) ?? a.called;
    const spoken = spanAt(reading.turns, start) !== undefined;
    const sureness = Math.min(a.sureness, b?.sureness ?? 1);
    return { start, end, finding: { start, end, sense, tense: "past" }, label, a, b, place, spoken, sureness };
}
const MOST_WORDS = 9;
/** The rest of a clause, where it can stand in a label: short, and not leaning on the words around it. */
function restOf(reading, { rest }) {
    const words = rest && wordsAt(reading, rest).replaceAll("_", "").trim();
    if (!words || words.split(" ").length > (reading.brief ? 2 : 1) * MOST_WORDS)
        return undefined;
    return reading.brief || !/\b(?:I|me|my|you|your|we|us|our|it|this|that|them|so)\b/.test(words) ? words : undefined;
}
function placeOf(reading, places, finding) {
    if (finding.place)
        return spanAt(places, finding.place.end - 1)?.place;
    const [next] = within(places, { start: finding.end, end: finding.end + 9 });
    return next && /^ (?:at|in) (?:the )?$/.test(wordsAt(reading, { start: finding.end, end: next.start }))
        ? next.place
        : undefined;
}
const HEARSAY = 0.75;
const TRUST = { past: 1, present: 1, said: 1, earlier: 0.8, noun: 0.7 };
function surenessOf(finding, { a, b }, isHearsay) {
    const people = Math.min(a?.sureness ?? 1, b?.sureness ?? 1);
    return people * TRUST[finding.tense] * (isHearsay ? HEARSAY : 1) * (finding.a?.carried ? 0.85 : 1);
}
/** In a story told in the past, "he marries" is a habit or a plan. */
export function tellsFact(reading) {
    const narrated = [...reading.happenings, ...reading.feelings].filter(({ start }) => !spanAt(reading.turns, start));
    const inTense = (wanted) => narrated.filter(({ tense }) => tense === wanted).length;
    const toldInPresent = reading.brief || inTense("present") > inTense("past") / 2;
    return (finding) => {
        if (finding.tense !== "present")
            return true;
        if (!spanAt(reading.turns, finding.start))
            return toldInPresent;
        return /\b(?:is|am|are)\b|['’](?:s|m)\b/.test(wordsAt(reading, finding));
    };
}
/** In a novel, a small thing counts only where it is told for its own sake. */
function isBackground(reading, { a, b, sense, tense, start }) {
    if (sense.weight >= 7 || tense === "said")
        return false;
    if (sense.weight <= 2 && !sense.echo)
        return true;
    // "He was struck" and "she was saved" are mostly figures of speech.
    if (!a)
        return /^A \w+ B/.test(sense.label);
    if (tense === "noun")
        return sense.weight <= 3 && /^(?:his|her|my|your)$/i.test(wordsAt(reading, a));
    if (sense.type === "marriage" && !b)
        return tense === "earlier" || wordsAt(reading, a) === "I";
    return (sense.weight < 5 &&
        /\b(?:when|before|after|as soon as|since) $/i.test(reading.text.slice(Math.max(0, start - 12), start)));
}
const LONG_KNOWN = 20_000;
/** A meeting of old acquaintances, or a passing word of the death of someone who is never named. */
function isRoutine({ sense, start, tense }, { a, b }) {
    if (tense === "noun" && a && !a.person)
        return true;
    const isOld = (party) => !party?.person || start - (party.person.mentions[0]?.start ?? start) > LONG_KNOWN;
    return sense.label === "A meets B" && isOld(a) && isOld(b);
}
/** The birth of someone who is already on stage, or "confessed" as a mere speech tag. */
function isAside(reading, { sense, start }, { a }) {
    if (sense.type === "confession")
        return /[,!?][”"] $/.test(reading.text.slice(Math.max(0, start - 3), start));
    const introduced = a?.person?.mentions[0]?.end ?? start;
    return sense.label === "A is born" && reading.text.slice(introduced, start).includes("\n\n");
}
const RECENT_NAMES = 200;
/** Someone gives a name of theirs that the story has used as if for another person. */
function unmasking(reading, finding, masked) {
    if (finding.sense.type !== "revelation" || !finding.b || !masked.person)
        return [];
    const name = wordsAt(reading, finding.b);
    const known = indexAt(masked.person.mentions, finding.start - 1) + 1;
    const earlier = masked.person.mentions
        .slice(Math.max(0, known - RECENT_NAMES), known)
        .map((span) => wordsAt(reading, span));
    const isAlike = (other) => other.split(" ").some((word) => name.includes(word));
    // "Ann" is no mask for "Miss Bell" if she is ever "Ann Bell".
    const alike = masked.person.names.filter(isAlike);
    const mask = earlier.findLast((other) => !isAlike(other) && !alike.some((full) => full.includes(nounOf(other))));
    const [first] = masked.person.mentions;
    if (!mask || ![...earlier, first ? wordsAt(reading, first) : ""].some(isAlike))
        return [];
    const { start, end } = finding;
    return [
        {
            start,
            end,
            finding,
            label: sentenceCase(`${mask} proves to be ${name}`),
            a: masked,
            spoken: true,
            sureness: 0.9,
        },
    ];
}
export function tellingsOf(reading, kin) {
    const places = reading.cast.places
        .flatMap((place) => place.mentions.map((span) => ({ ...span, place })))
        .sort((a, b) => a.start - b.start);
    return reading.happenings.filter(tellsFact(reading)).flatMap((finding) => {
        const { a, b } = partiesOf(reading, finding, kin);
        if (a && b && keyOf(a) === keyOf(b))
            return unmasking(reading, finding, a);
        if (!reading.brief && (isBackground(reading, finding) || isRoutine(finding, { a, b })))
            return [];
        if (isAside(reading, finding, { a, b }))
            return [];
        const place = placeOf(reading, places, finding);
        const template = finding.b && !finding.a && finding.tense !== "said"
            ? (passiveOf(finding.sense.label) ?? finding.sense.label)
            : finding.sense.label;
        const label = labelOf(template, { A: a?.called, B: b?.called, P: place?.name, X: restOf(reading, finding) });
        if (!label)
            return [];
        const spoken = spanAt(reading.turns, finding.start) !== undefined;
        const { start, end } = finding;
        const isHearsay = spoken && (a ?? b) !== undefined && !/^(?:I|[Ww]e)\b/.test(wordsAt(reading, finding));
        return { start, end, finding, label, a, b, place, spoken, sureness: surenessOf(finding, { a, b }, isHearsay) };
    });
}
