import { indexAt } from "../../book/book.js";
import { isAsserted } from "../scan/clause.js";
import { spanAt, within, wordsAt } from "./reading.js";
import { dominantIn, party } from "./referents.js";
import { tellingOf } from "./tellings.js";
// Novels tell of courtship over whole scenes, seldom in one plain clause. These rules join what the scene gives.
const SCENE = 15_000;
const PROPOSAL = { type: "proposal", label: "A proposes to B", weight: 9 };
const REFUSAL = { type: "refusal", label: "A refuses B", weight: 9 };
const ELOPEMENT = { type: "elopement", label: "A elopes with B", weight: 10 };
const MARRIAGE = { type: "marriage", label: "A has married B", weight: 9 };
/** Whom a proposal is made to, where only the suitor is named: the one who is most present as the scene goes on. */
function partnerAt(reading, position, suitor) {
    const scene = {
        start: position,
        end: Math.min(position + SCENE, spanAt(reading.chapters, position)?.end ?? position),
    };
    const named = within(reading.mentions, scene).flatMap(({ spoken, person }) => (spoken ? [] : person));
    const present = [...named, ...within(reading.turns, scene).map(({ speaker }) => speaker)];
    // With no name to go by, only gender tells the courted from a confidant.
    const partner = dominantIn(present.filter((other) => other && other.gender !== "unknown" && other.gender !== suitor.gender));
    return partner && party(partner, 0.9);
}
function completed(reading, telling, proposals) {
    const { a, b, start, finding } = telling;
    if (!a?.person)
        return telling;
    if (finding.sense.type === "proposal" && !b && !telling.spoken) {
        const partner = partnerAt(reading, start, a.person);
        return partner ? { ...tellingOf(reading, telling, PROPOSAL, a, partner), sureness: telling.sureness } : telling;
    }
    if (!b)
        return telling;
    const isCalledProposal = () => within(proposals, { start, end: start + SCENE }).some((later) => later.a?.person === a.person);
    if (finding.sense.type === "love" && finding.sense.weight > 5 && isCalledProposal())
        return tellingOf(reading, telling, PROPOSAL, a, b);
    const isCalledElopement = () => /\belope/.test(reading.text.slice(start, start + SCENE));
    return / (?:off|away) with /.test(telling.label) && isCalledElopement()
        ? { ...tellingOf(reading, telling, ELOPEMENT, a, b), sureness: 0.9 }
        : telling;
}
const REFUSED = /\b(?:my|her) (?:refusal|rejection)\b|\b(?:am|was|is) (?:\w+ )?(?:rejected|refused)\b|\b(?:refuse[sd]|reject(?:s|ed)) (?:him|it)\b/g;
function refusalOf(reading, { a, b, end }) {
    if (!a || !b)
        return [];
    const sceneEnd = Math.min(end + SCENE, spanAt(reading.chapters, end - 1)?.end ?? end);
    for (const { 0: words, index } of reading.text.slice(end, sceneEnd).matchAll(REFUSED)) {
        const span = { start: end + index, end: end + index + words.length };
        const sentence = spanAt(reading.sentences, span.start);
        const before = sentence && wordsAt(reading, { start: sentence.start, end: span.start }).split(",").at(-1);
        if (sentence && isAsserted(before ?? "", wordsAt(reading, { start: span.end, end: sentence.end }))) {
            return [{ ...tellingOf(reading, span, REFUSAL, b, a), sureness: 0.8 }];
        }
    }
    return [];
}
/** The narrator begins to call a woman by her husband's name. */
function newNames(reading) {
    return reading.people.flatMap((wife) => {
        const narrated = wife.mentions.filter(({ start }) => !spanAt(reading.turns, start));
        const change = narrated.findIndex((span) => /^Mrs\.? \S+$/.test(wordsAt(reading, span)));
        const first = narrated[change];
        if (!first || change < 3)
            return [];
        const name = wordsAt(reading, first);
        const husband = reading.people.find((person) => person.name === name.replace("Mrs", "Mr"));
        const wasHerName = narrated
            .slice(0, change)
            .some((span) => wordsAt(reading, span).endsWith(name.replace(/^\S+/, "")));
        const maiden = narrated[change - 1];
        const isSupposed = /\b(?:[Aa]|be|future) $/.test(reading.text.slice(Math.max(0, first.start - 8), first.start));
        if (!husband || !maiden || wasHerName || isSupposed)
            return [];
        const bride = { ...party(wife, 0.8), called: wife.name === name ? wordsAt(reading, maiden) : wife.called };
        return tellingOf(reading, first, MARRIAGE, bride, party(husband));
    });
}
const RECENT_COUPLES = 20;
const COURTING = ["engagement", "elopement", "proposal"];
/** The last man and woman to be named, who in a tale are "they". */
function lastPair(reading, position) {
    const named = within(reading.mentions, { start: 0, end: position });
    return ["male", "female"].map((gender) => named.findLast(({ person }) => person?.gender === gender)?.person);
}
/** "They were married": the couple who were last courting, where the sentence names one of them. */
function weddings(reading, tellings) {
    const couples = tellings
        .toSorted((a, b) => a.start - b.start)
        .filter(({ a, b, finding }) => a?.person && b?.person && COURTING.includes(finding.sense.type));
    return reading.happenings.flatMap((finding) => {
        const { sense, a: subject, tense, start } = finding;
        if (sense.type !== "marriage" || !subject || !/^(?:we|they)$/i.test(wordsAt(reading, subject)))
            return [];
        if (tense !== "past" && !reading.brief)
            return [];
        const named = within(reading.mentions, spanAt(reading.sentences, start) ?? finding).map(({ person }) => person);
        const last = indexAt(couples, start - 1) + 1;
        const couple = couples
            .slice(Math.max(0, last - RECENT_COUPLES), last)
            .findLast(({ a, b }) => reading.brief || named.includes(a?.person) || named.includes(b?.person));
        const [a, b] = couple || !reading.brief ? [couple?.a?.person, couple?.b?.person] : lastPair(reading, start);
        return a && b ? tellingOf(reading, finding, { ...MARRIAGE, label: "A marries B" }, party(a, 0.8), party(b)) : [];
    });
}
export function withCourtships(reading, tellings) {
    const isProposal = ({ finding }) => finding.sense.type === "proposal";
    const proposals = tellings.filter(isProposal);
    const whole = tellings.map((telling) => completed(reading, telling, proposals));
    return [
        ...whole,
        ...whole.filter(isProposal).flatMap((proposal) => refusalOf(reading, proposal)),
        ...weddings(reading, whole),
        ...newNames(reading),
    ];
}
