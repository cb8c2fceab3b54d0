import { anyOf, FUNCTION_WORDS, formsOf } from "../lexicon/grammar.js";
import { isAsserted, isMeant, isTakenForGranted, ownerOf, subjectOf, verbGroupOf } from "./clause.js";
import { NAMED, OBJECT, OWNER, WORD_END } from "./phrases.js";
const REST = `(?:(?! (?:and|but|which|who|when|while|because|so|as|for|where|before|after|though)\\b)[^,.;:!?“”"()—\\n]|(?<=\\b(?:Mrs?|Dr|M))\\.){3,70}(?=[,.;:!?”"()—]|$| (?:and|but|which|who|when|while|because|so|as|for|where|before|after|though)\\b)`;
// "the York road" is not York.
const NO_NOUN_NEXT = `(?! (?!${anyOf(`${FUNCTION_WORDS} last next yesterday early alone together`)}\\b|[a-z]+(?:ly|ed|ing)\\b)[a-z])`;
const SLOTS = {
    A: `(?<a>${OBJECT})`,
    B: `(?<b>${OBJECT})`,
    "A's": `(?<a>${OWNER})`,
    "B's": `(?<b>${OWNER})`,
    N: `(?<b>${NAMED})(?!['’]s)`,
    P: `(?<place>${NAMED})(?!['’]s)${NO_NOUN_NEXT}`,
    X: `(?<rest>${REST})`,
};
function tailOf(source) {
    const filled = source
        .replace(/\((?!\?)/g, "(?:")
        .replace(/\b[ABNPX](?:'s)?(?![a-z-])/g, (slot) => SLOTS[slot] ?? slot);
    return new RegExp(`${filled}${WORD_END}`, "dy");
}
const PARTS = /^(?:(?<lead>[AB])(?<link> be |'s | )|(?<said>“))?(?<heads>[A-Za-z|]+)(?<tail>.*)$/;
const FORMS = { " ": "verb", " be ": "state", "'s ": "owned", "“": "said" };
function* matchersOf(pattern, sense) {
    const { lead, link, said, heads = "", tail = "" } = PARTS.exec(pattern)?.groups ?? {};
    const form = FORMS[link ?? said ?? ""] ?? "bare";
    const matcher = { sense, form, lead: lead === "B" ? "b" : "a", tail: compiled(tail) };
    for (const head of heads.toLowerCase().split("|")) {
        if (form !== "verb") {
            yield [head, matcher];
            continue;
        }
        const verb = formsOf(head);
        const passiveTail = /^ B(?!'s)/.test(tail) ? compiled(`${tail.slice(2)}( by A|(?! by))`) : undefined;
        for (const word of new Set(Object.values(verb)))
            yield [word, { ...matcher, verb, passiveTail }];
    }
}
const tails = new Map();
function compiled(source) {
    const tail = tails.get(source) ?? tailOf(source);
    tails.set(source, tail);
    return tail;
}
const BE = /\b(?:was|were|is|are|am|been)\b|['’](?:s|m|re)\b/;
function tenseOf(group, word, verb) {
    if (/\b(?:had|having)\b|['’]d/.test(group))
        return "earlier";
    if (/\b(?:was|were|has|have|did|managed|contrived|began|proceeded)\b|['’]ve/.test(group))
        return "past";
    if (!verb || BE.test(group) || word === verb.present || group.endsWith(" to "))
        return "present";
    if (word === verb.past)
        return "past";
    return word === verb.base ? "present" : undefined;
}
/** What the words before the head make of a pattern, if they allow it at all. */
function readLead(matcher, word, before) {
    const { form, lead, tail, verb, passiveTail } = matcher;
    if (form === "said")
        return { tense: "said", tail };
    if (form === "bare")
        return { tense: "noun", tail };
    if (form === "owned")
        return before().owner && { tense: "noun", tail, [lead]: before().owner };
    const { group, subject } = before();
    const tense = tenseOf(group, word, verb);
    if (!subject || !tense)
        return undefined;
    const withBe = BE.test(group) && !group.endsWith(" to ");
    if (!verb)
        return withBe ? { tense, tail, [lead]: subject } : undefined;
    if (!withBe || /^(?:gone|come|arrived|returned)$/.test(word))
        return { tense, tail, [lead]: subject };
    return passiveTail && word === verb.participle ? { tense, tail: passiveTail, b: subject } : undefined;
}
function leadOf(before) {
    const group = verbGroupOf(before);
    const subject = group ? subjectOf(before.slice(0, -group.length)) : undefined;
    return { group, subject, owner: ownerOf(before) };
}
function holds(tense, before, after) {
    if (tense === "said")
        return isMeant(before);
    return tense === "noun" ? isTakenForGranted(before, after) : isAsserted(before, after);
}
function shifted(span, by) {
    const partner = span.partner && { partner: shifted(span.partner, by) };
    return { ...span, start: span.start + by, end: span.end + by, ...partner };
}
function findingAt(site, sense, { tail, tense, ...led }) {
    const { sentence, offset, word, at } = site;
    tail.lastIndex = at + word.length;
    const found = tail.exec(sentence);
    if (!found)
        return undefined;
    const end = found.index + found[0].length;
    if (!holds(tense, sentence.slice(0, at), sentence.slice(end)))
        return undefined;
    const groups = Object.entries(found.indices?.groups ?? {});
    const slots = [
        ...Object.entries(led),
        ...groups.flatMap(([slot, span]) => (span ? [[slot, { start: span[0], end: span[1] }]] : [])),
    ];
    const start = Math.min(at, ...slots.map(([, span]) => span.start));
    const placed = Object.fromEntries(slots.map(([slot, span]) => [slot, shifted(span, offset)]));
    return { start: offset + start, end: offset + end, sense, tense, ...placed };
}
/** Makes a function that gives the first of the rules to fit at a word. */
export function finderOf(rules) {
    const byHead = Map.groupBy(rules.flatMap(([pattern, sense]) => [...matchersOf(pattern, sense)]), ([head]) => head);
    return (site) => {
        let lead;
        const before = () => (lead ??= leadOf(site.sentence.slice(0, site.at)));
        for (const [, matcher] of byHead.get(site.word) ?? []) {
            const reading = readLead(matcher, site.word, before);
            const finding = reading && findingAt(site, matcher.sense, reading);
            if (finding)
                return finding;
        }
        return undefined;
    };
}
