import { bodyChapters } from "../../book/book.js";
import { parseLabel } from "../../book/chapters/labels.js";
import { anyOf, IRREGULAR_PASTS, PREPOSITIONS, sentenceCase } from "../lexicon/grammar.js";
import { NOT_DEEDS, VERB_KINDS } from "../lexicon/verbs.js";
import { isAsserted, subjectOf, verbGroupOf } from "../scan/clause.js";
import { spanAt, within, wordsAt } from "./reading.js";
import { party, referentOf } from "./referents.js";
const VERB = new RegExp(`(?<= )(?:[a-z]+(?:ed|[^s]s|sses)|${anyOf(IRREGULAR_PASTS.join(" "))})(?=[ ,.;!]|$)`, "g");
const CLAUSE_END = /[,;:!?“”"(—]|(?<!\b(?:Mrs?|Dr|St))\.| (?:but|who|which|when|while|because|where|and(?= (?:[a-z]+(?:ed|s)|he|she|they|then)\b)) |$/;
const LAST_PHRASE = new RegExp(`^(.{20,70}) ${anyOf(`${PREPOSITIONS} and that as for`)} `);
const DANGLING = new RegExp(` ${anyOf(`${PREPOSITIONS} a an the and that`)}(?: said)?$`);
const LONGEST = 80;
const ENOUGH_EVENTS = 10;
const SCENE_SPEECHES = 6;
// In a scene, people come, go, notice and drop things all the time.
const STAGE_BUSINESS = ["other", "arrival", "departure", "discovery", "loss"];
/** A verb with the rest of its clause; a long one loses its last phrases. */
function predicateOf(words) {
    const clause = words.slice(0, CLAUSE_END.exec(words)?.index).trim();
    const short = clause.length <= LONGEST ? clause : LAST_PHRASE.exec(clause)?.[1];
    return short && !DANGLING.test(short) ? short : undefined;
}
function deedAt(reading, sentence, at, verb) {
    const before = wordsAt(reading, { ...sentence, end: at });
    const after = wordsAt(reading, { ...sentence, start: at });
    const group = verbGroupOf(before);
    const subject = group ? subjectOf(before.slice(0, -group.length)) : undefined;
    const predicate = predicateOf(after);
    const withBe = /\b(?:is|was|are|were|been)\b/.test(group);
    // A plural after "is", or a participle whose "is" lies further back.
    const isNoVerb = withBe ? !verb.endsWith("ed") : after.startsWith(`${verb} by `);
    if (!subject || !predicate || isNoVerb || !isAsserted(before, after))
        return [];
    const doer = { start: sentence.start + subject.start, end: sentence.start + subject.end };
    const a = referentOf(reading, doer);
    if (!a)
        return [];
    const span = { start: doer.start, end: at + predicate.length };
    const other = within(reading.mentions, { start: at, end: span.end }).find(({ person }) => person && person !== a.person)?.person;
    const type = VERB_KINDS.get(verb);
    const label = sentenceCase(`${a.called}${group}${predicate}`);
    const sense = { type: type ?? "other", label, weight: type ? 1.2 : 0.7 };
    const finding = { ...span, sense, tense: "past", rest: { start: at, end: span.end } };
    return [{ ...span, finding, label, a, b: other && party(other), spoken: false, sureness: a.sureness }];
}
/** First chapters are as short as a tale, but told in scenes, where people sit down and pass the bread. */
function opensNovel({ book, chapters, turns }) {
    const isChaptered = chapters.length > 1 || parseLabel(bodyChapters(book)[0]?.title ?? "") !== undefined;
    return isChaptered && turns.length >= SCENE_SPEECHES;
}
/** In a synopsis or a tale, whatever someone is said to do is an event, labelled in the text's own words. */
export function deedsOf(reading, told) {
    if (!reading.brief || told.length >= ENOUGH_EVENTS)
        return [];
    const deeds = reading.sentences.flatMap((sentence) => [...wordsAt(reading, sentence).matchAll(VERB)].flatMap(({ 0: verb, index }) => {
        const at = sentence.start + index;
        const isTold = told.some(({ finding }) => at >= finding.start && at < finding.end);
        return NOT_DEEDS.has(verb) || isTold || spanAt(reading.turns, at) ? [] : deedAt(reading, sentence, at, verb);
    }));
    return opensNovel(reading) ? deeds.filter(({ finding }) => !STAGE_BUSINESS.includes(finding.sense.type)) : deeds;
}
