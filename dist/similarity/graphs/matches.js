import { nodesOf } from "../../graph/story-graph.js";
import { mean, rounded } from "../numbers.js";
import { counterparts } from "./characters.js";
import { likenessOfWords } from "./tally.js";
import { traitsOf } from "./traits.js";
import { nameRemoverOf } from "./wording.js";
const MOST_MATCHES = 8;
const MOST_SHARED = 4;
const MOST_EVENTS = 60;
const LEAST_CHARACTER_MATCH = 0.3;
/** Two events of different or unknown types match only where their words are this near. */
const LEAST_IN_WORDS = 0.5;
const sideOf = ({ id, label, evidence }) => ({ id, label, quote: evidence[0] });
/** The best first, each side used once. */
function pairedOff(candidates) {
    const chosen = [];
    for (const { match } of candidates.toSorted((x, y) => y.rank - x.rank)) {
        if (!chosen.some(({ a, b }) => a.id === match.a.id || b.id === match.b.id))
            chosen.push(match);
    }
    return chosen.slice(0, MOST_MATCHES);
}
function commonKeys(ours, theirs) {
    const weightOf = (key) => Math.min(ours.get(key)?.weight ?? 0, theirs.get(key)?.weight ?? 0);
    return [...ours.keys()]
        .filter(weightOf)
        .sort((a, b) => weightOf(b) - weightOf(a))
        .map((key) => key.replaceAll("_", " "));
}
export function matchedCharacters(ours, theirs) {
    const pairs = traitsOf(ours).figures.flatMap((a) => traitsOf(theirs).figures.map((b) => counterparts(a, b)));
    const candidates = pairs.map(({ a, b, role, attribute, agency, score }) => ({
        rank: score + Math.min(a.prominence, b.prominence),
        match: {
            a: sideOf(a.node),
            b: sideOf(b.node),
            score: rounded(mean([role, attribute, agency]) ?? 0),
            shared: [...commonKeys(a.role, b.role), ...commonKeys(a.attributes, b.attributes)].slice(0, MOST_SHARED),
        },
    }));
    return pairedOff(candidates.filter(({ match }) => match.shared.length && match.score >= LEAST_CHARACTER_MATCH));
}
function mainEvents(graph) {
    const withoutNames = nameRemoverOf(graph);
    return nodesOf(graph, "event")
        .sort((a, b) => b.salience - a.salience)
        .slice(0, MOST_EVENTS)
        .map((node) => ({ node, words: withoutNames(node.label), place: traitsOf(graph).placeOf(node.evidence[0]) }));
}
export function matchedEvents(ours, theirs) {
    const others = mainEvents(theirs);
    const candidates = mainEvents(ours).flatMap((a) => others.flatMap((b) => {
        const shared = a.node.type === b.node.type && a.node.type !== "other" ? [a.node.type] : [];
        const inWords = a.words ? likenessOfWords(a.words, b.words) : 0;
        if (!shared.length && inWords < LEAST_IN_WORDS)
            return [];
        const score = rounded((shared.length + inWords + 1 - Math.abs(a.place - b.place)) / 3);
        return {
            rank: score + Math.min(a.node.salience, b.node.salience) / 2,
            match: { a: sideOf(a.node), b: sideOf(b.node), score, shared },
        };
    }));
    return pairedOff(candidates);
}
