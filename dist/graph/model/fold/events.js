import { edgesAround, placeId } from "../../fold/events.js";
import { sentenceCase } from "../../lexicon/grammar.js";
import { edgesOf, evidenceOf, nodesOf, } from "../../story-graph.js";
import { isEnglish } from "../known-names.js";
import { byQuote, notesOf } from "../notes.js";
import { slugOf } from "./people.js";
const SALIENCE = { low: 0.2, medium: 0.45, high: 0.75 };
const FOR_A_TURN = 0.1;
const FOR_A_LINK = 0.03;
const MOST_LINKS_COUNTED = 5;
/** The built-in analyser is less sure of what matters. */
const BUILT_IN_SALIENCE = 0.75;
function participantsOf({ idOf }, names, role) {
    return [...new Set(names.map(idOf))].map((id) => ({ id, role }));
}
/** Ids made of a stem, and of a number too where the stem is taken. */
export function idMaker() {
    const uses = new Map();
    return (stem) => {
        uses.set(stem, (uses.get(stem) ?? 0) + 1);
        return uses.get(stem) === 1 ? stem : `${stem}-${uses.get(stem)}`;
    };
}
function placesOf({ book, builtIn }, notes) {
    const settings = Map.groupBy(notes, ({ place }) => slugOf(place ?? ""));
    const named = nodesOf(builtIn, "place").filter(({ label }) => isEnglish(book) || settings.has(slugOf(label)));
    const places = new Map(named.map((place) => [slugOf(place.label), place]));
    for (const [slug, [first, ...others]] of settings) {
        if (!first?.place || !slug || places.has(slug))
            continue;
        const mentions = 1 + others.length;
        places.set(slug, { id: placeId(slug), kind: "place", label: first.place, mentions, evidence: [first.quote] });
    }
    return places;
}
function salienceOf(note, links) {
    const turns = note.function === "inciting_incident" || note.function === "turning_point" || note.function === "climax";
    const salience = SALIENCE[note.importance] + (turns ? FOR_A_TURN : 0) + FOR_A_LINK * Math.min(links, MOST_LINKS_COUNTED);
    return Math.round(100 * salience) / 100;
}
function linksOf({ book, sections }, noted) {
    const endsOf = ({ from, to }) => {
        const [source, target] = [noted.get(from), noted.get(to)];
        return source && target ? [[source, target]] : [];
    };
    const causes = notesOf(book, sections, "causes").flatMap(({ type, strength, gap, quote, ...link }) => endsOf(link).map(([source, target]) => ({
        source: source.id,
        target: target.id,
        kind: "cause",
        type,
        strength,
        gap,
        evidence: [quote],
    })));
    const parallels = notesOf(book, sections, "parallels").flatMap(({ type, quote, ...link }) => endsOf(link).map(([source, target]) => {
        const evidence = evidenceOf([source.evidence[0], target.evidence[0], quote]) ?? [quote];
        return { source: source.id, target: target.id, kind: "parallel", type, evidence };
    }));
    return [
        ...new Map([...causes, ...parallels].map((edge) => [`${edge.kind} ${edge.source} ${edge.target}`, edge])).values(),
    ];
}
/** Stage two: events in the order of telling, with their places, causes and parallels. */
export function plotOf(sources, people) {
    const { book, builtIn, sections, isLeft } = sources;
    const notes = notesOf(book, sections, "events").sort(byQuote);
    const places = placesOf(sources, notes);
    const ends = Map.groupBy(notesOf(book, sections, "causes").flatMap(({ from, to }) => [from, to]), (id) => id);
    const idFor = idMaker();
    const eventOf = (note) => {
        const agents = participantsOf(people, note.agents, "agent");
        const patients = participantsOf(people, note.patients, "patient").filter(({ id }) => !agents.some((agent) => agent.id === id));
        const place = places.get(slugOf(note.place ?? ""))?.id;
        return {
            id: idFor(`event:${note.type}-${note.quote.start}`),
            kind: "event",
            label: sentenceCase(note.label),
            type: note.type,
            order: 0,
            salience: salienceOf(note, ends.get(note.id)?.length ?? 0),
            participants: [...agents, ...patients],
            tone: note.tone,
            ...(place && { place }),
            time: note.time,
            narrativeFunction: note.function,
            evidence: [note.quote],
        };
    };
    const noted = new Map(notes.map((note) => [note.id, eventOf(note)]));
    const left = nodesOf(builtIn, "event")
        .filter(({ evidence }) => isLeft(evidence[0]))
        .map((event) => ({ ...event, salience: Math.round(100 * event.salience * BUILT_IN_SALIENCE) / 100 }));
    const events = [...noted.values(), ...left]
        .sort((a, b) => a.evidence[0].start - b.evidence[0].start)
        .map((event, index) => ({ ...event, order: index + 1 }));
    const leftCauses = edgesOf(builtIn, "cause").filter(({ evidence }) => isLeft(evidence[0]));
    return {
        places: [...places.values()].sort((a, b) => b.mentions - a.mentions),
        events,
        edges: [...events.flatMap(edgesAround), ...linksOf(sources, noted), ...leftCauses, ...edgesOf(builtIn, "identity")],
        noted,
    };
}
