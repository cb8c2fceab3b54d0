import { edgesOf, nodesOf } from "../graph/story-graph.js";
import { formsOf, isStopWord } from "../search/languages.js";
import { tokensOf } from "../search/terms.js";
const FEELING_WEIGHT = 0.2;
const CAUSE_WEIGHT = 0.5;
const TENSION_WEIGHT = 0.5;
const IDENTITY_WORDS = "real identity, name, disguise";
const STEM_LETTERS = 6;
function factsOf(graph) {
    const events = new Map(nodesOf(graph, "event").map((event) => [event.id, event]));
    const peopleOf = (id) => events.get(id)?.participants.map((person) => person.id) ?? [];
    return [
        ...events.values().map(({ id, label, type, evidence, salience }) => ({
            label: `${label} ${type}`,
            people: peopleOf(id),
            quote: evidence[0],
            weight: salience,
        })),
        ...edgesOf(graph, "relationship").flatMap(({ source, target, evolution, strength }) => evolution.map(({ label, type, quote }) => ({
            label: `${label} ${type}`,
            people: [source, target],
            quote,
            weight: strength,
        }))),
        ...edgesOf(graph, "identity").map(({ source, target, evidence }) => ({
            label: IDENTITY_WORDS,
            people: [source, target],
            quote: evidence[0],
            weight: 1,
        })),
        ...nodesOf(graph, "character").flatMap(({ id, revealed = [] }) => revealed.map(({ quote }) => ({ label: IDENTITY_WORDS, people: [id], quote, weight: 1 }))),
        ...nodesOf(graph, "tension").map(({ label, parties, evidence, resolution }) => ({
            label,
            people: parties,
            quote: resolution ?? evidence[0],
            weight: TENSION_WEIGHT,
        })),
        ...edgesOf(graph, "cause").map(({ source, target, evidence }) => ({
            label: `cause, reason: ${events.get(source)?.label ?? ""} ${events.get(target)?.label ?? ""}`,
            people: [...peopleOf(source), ...peopleOf(target)],
            quote: evidence[0],
            weight: CAUSE_WEIGHT,
        })),
        ...nodesOf(graph, "character").flatMap(({ id, trajectory }) => trajectory.map(({ emotion, quote }) => ({
            label: `feels ${emotion}`,
            people: [id],
            quote,
            weight: FEELING_WEIGHT,
        }))),
        ...nodesOf(graph, "theme").map(({ label, highlight, evidence }) => ({
            label: `theme ${label}`,
            people: [],
            quote: highlight ?? evidence[0],
            weight: 0,
        })),
    ];
}
/** Rough, but the same for "marry", "marries" and "married", or "swim" and "swam". */
export function stemOf(word) {
    const [base = word] = formsOf(word, "en");
    return base
        .replace(/(?<=.{2})(?:ing|ed|es|(?<!s)s|e)$/, "")
        .replace(/y$/, "i")
        .replace(/(\p{L})\1$/u, "$1")
        .slice(0, STEM_LETTERS);
}
function stemsOf(text, language) {
    const telling = tokensOf(text).filter((word) => !isStopWord(word, language));
    return new Set(telling.map(stemOf));
}
const known = new WeakMap();
/**
 * The quotes behind the graph's facts about some people, or about anyone if none is given, best first.
 * Those that are `pertinent` share a word with the text, or tie two of the people together.
 */
export function factsAbout({ graph, book, cast }, people, text) {
    const facts = known.get(graph) ??
        factsOf(graph).map((fact) => ({ ...fact, stems: stemsOf(`${fact.label} ${fact.quote.text}`, book.language) }));
    known.set(graph, facts);
    const names = people.flatMap((person) => person.names.map(({ name }) => name));
    const theirs = nodesOf(graph, "character").filter(({ label }) => people.some((person) => person === cast.resolve(label)));
    const wanted = stemsOf(text, book.language).difference(stemsOf(names.join(" "), book.language));
    return facts
        .flatMap(({ people: concerned, stems, quote, weight }) => {
        const present = theirs.filter(({ id }) => concerned.includes(id)).length;
        if (people.length && !present)
            return [];
        const shared = wanted.intersection(stems).size + Math.max(0, present - 1);
        return { quote, pertinent: shared > 0, score: shared + weight };
    })
        .sort((a, b) => b.score - a.score);
}
