import { clip } from "../../wording.js";
import { toneOf } from "../lexicon/events.js";
import { sentenceCase } from "../lexicon/grammar.js";
import { evidenceOf, } from "../story-graph.js";
import { causalMarkAt, reasonsOf } from "./causes.js";
import { chosen } from "./episodes.js";
import { quoteAround, within, wordsAt } from "./reading.js";
import { referentOf } from "./referents.js";
export const placeId = (castId) => `place:${castId}`;
const eventId = ({ start }, type) => `event:${type}-${start}`;
// The subject of these suffers them.
const UNDERGONE = ["birth", "death", "illness", "loss", "disaster"];
const MOST_QUOTES = 3;
const CAUSE_BONUS = 1.5;
function participantsOf({ a, b, finding }) {
    const taking = (party, role) => {
        if (party?.person)
            return [{ id: party.person.id, role }];
        return party?.relative ? [{ id: party.relative.id, role: "witness" }] : [];
    };
    const all = [...taking(a, UNDERGONE.includes(finding.sense.type) ? "patient" : "agent"), ...taking(b, "patient")];
    return all.filter(({ id }, index) => all.findIndex((other) => other.id === id) === index);
}
function nodeOf(reading, { main, tellings }, salience) {
    const { type } = main.finding.sense;
    const first = quoteAround(reading, main);
    const later = tellings.filter(({ start }) => start >= first.end).sort((a, b) => b.sureness - a.sureness);
    const evidence = evidenceOf([
        first,
        ...later.slice(0, MOST_QUOTES - 1).map((telling) => quoteAround(reading, telling)),
    ]) ?? [first];
    return {
        id: eventId(main, type),
        kind: "event",
        label: main.label,
        type,
        order: 0,
        salience,
        participants: participantsOf(main),
        tone: toneOf(type),
        ...(main.place && { place: placeId(main.place.id) }),
        ...(main.finding.tense === "earlier" && { time: "past" }),
        evidence,
    };
}
/** The other end of a causal link, where no rule knows it: its label is its own words, with a name for "I" or "he". */
function clauseNode(reading, clause) {
    const words = wordsAt(reading, clause).replaceAll("_", "");
    const pronoun = /^(?:I|[Hh]e|[Ss]he)(?= (?!am|have|[a-z]+e\b(?<!came|gave|made|wrote)))/.exec(words)?.[0];
    const subject = pronoun && !/\b(?:I|me|my)\b/.test(words.slice(1))
        ? referentOf(reading, { ...clause, end: clause.start + pronoun.length })
        : undefined;
    const doer = subject?.person && subject.sureness >= 0.8 ? subject.person : undefined;
    const named = within(reading.mentions, clause).flatMap(({ person }) => person ?? []);
    return {
        id: eventId(clause, "other"),
        kind: "event",
        label: sentenceCase(clip(doer ? words.replace(/^\w+/, () => doer.called) : words, 110)),
        type: "other",
        order: 0,
        salience: 0,
        participants: [...new Set(doer ? [doer, ...named] : named)].map((person) => ({
            id: person.id,
            role: person === doer ? "agent" : "witness",
        })),
        tone: "neutral",
        evidence: [quoteAround(reading, clause)],
    };
}
export function edgesAround({ id, participants, place, evidence: [quote] }) {
    const evidence = [quote];
    return [
        ...participants.map(({ id: source, role }) => ({ source, target: id, kind: "participation", role, evidence })),
        ...(place ? [{ source: id, target: place, kind: "location", evidence }] : []),
    ];
}
function identityEdges(reading, { main }) {
    const [source, target] = [main.a?.person?.id, main.b?.person?.id];
    if (main.finding.sense.type !== "revelation" || !source || !target)
        return [];
    return [{ source, target, kind: "identity", evidence: [quoteAround(reading, main)] }];
}
function markOf(reading, { tellings }) {
    for (const telling of tellings) {
        const mark = telling.finding.tense === "noun" ? undefined : causalMarkAt(reading, telling);
        if (mark)
            return { ...mark, telling };
    }
    return undefined;
}
/** Cause first. Either end is an event already chosen where one is told there, else a new one in the text's own words. */
function linkOf(reading, placed, ends, link, told) {
    const [source, target] = ends.map((span) => {
        const known = placed.find(({ at }) => at.end > span.start && at.start < span.end);
        const end = known ?? { at: span, node: clauseNode(reading, span) };
        if (!known)
            placed.push(end);
        return end.node.id;
    });
    if (!source || !target || source === target)
        return [];
    return [
        {
            source,
            target,
            kind: "cause",
            type: link.type,
            strength: link.strength,
            gap: "immediate",
            evidence: [quoteAround(reading, told)],
        },
    ];
}
const covering = (a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) });
/** The main events in order, with their participants, their places and the causes that the text gives. */
export function eventsOf(reading, all) {
    const marks = new Map(all.map((episode) => [episode.main, markOf(reading, episode)]));
    const episodes = chosen(reading, all.map((episode) => (marks.get(episode.main) ? { ...episode, score: episode.score * CAUSE_BONUS } : episode)));
    const top = Math.max(...episodes.map(({ score }) => score));
    const placed = episodes.map((episode) => ({
        at: episode.main,
        node: nodeOf(reading, episode, Math.max(1, Math.round((100 * episode.score) / top)) / 100),
    }));
    const marked = episodes.flatMap(({ main }) => {
        const mark = marks.get(main);
        return mark
            ? linkOf(reading, placed, mark.precedes ? [mark.other, main] : [main, mark.other], mark, covering(mark.other, mark.telling))
            : [];
    });
    const reasoned = reasonsOf(reading).flatMap(({ deed, because }) => linkOf(reading, placed, [because, deed], { type: "motivates", strength: "high" }, covering(deed, because)));
    const causes = new Map([...marked, ...reasoned].map((edge) => [`${edge.source} ${edge.target}`, edge]));
    const nodes = placed
        .sort((a, b) => a.at.start - b.at.start || a.at.end - b.at.end)
        .map(({ node }, index) => ({ ...node, order: index + 1 }));
    return {
        nodes,
        edges: [
            ...nodes.flatMap(edgesAround),
            ...causes.values(),
            ...episodes.flatMap((episode) => identityEdges(reading, episode)),
        ],
    };
}
