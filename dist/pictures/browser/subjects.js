import { edgesOf, nodesOf, } from "../../graph/story-graph.js";
import { count, listOf } from "../../wording.js";
import { identityId, strokeOf } from "../drawing.js";
import { isRead } from "../moment.js";
const MOST_ALIASES = 8;
export const chapterOf = ({ citation }) => citation.replace(/, ¶.*/, "");
export const linkId = ({ kind, source, target }) => `${kind} ${source} ${target}`;
export const feelingId = ({ seat }, { quote }) => `feeling ${seat} ${quote.start}`;
const spoken = (term) => term.replaceAll("_", " ");
const unled = (quotes) => quotes.map((quote) => ({ quote }));
function labelOf({ people, nodes }, id) {
    return people.find(({ node }) => node.id === id)?.name ?? nodes.find((node) => node.id === id)?.label;
}
function pointers(moment, targets) {
    return targets.flatMap(({ id, note }) => {
        const label = labelOf(moment, id);
        return label ? { subject: id, label, note } : [];
    });
}
function standingOf(stage) {
    if (!stage)
        return "share scenes";
    const warmth = stage.warmth === "neutral" ? undefined : stage.warmth;
    return stage.type === "associate" ? (warmth ?? stage.label) : [stage.label, warmth].filter(Boolean).join(", ");
}
function ofPerson(moment, person) {
    const { node, name, otherNames, mentions } = person;
    // "Lowe" beside "Mr. Lowe" tells nothing.
    const aliases = otherNames.filter((other) => !name.includes(other)).slice(0, MOST_ALIASES);
    const undated = [node.type !== "person" && node.type, ...(node.roles ?? []).map(spoken), ...(node.attributes ?? [])];
    const identities = edgesOf(moment, "identity")
        .filter(({ source, target }) => source === node.id || target === node.id)
        .map((edge) => {
        const label = labelOf(moment, edge.source === node.id ? edge.target : edge.source) ?? "";
        return { subject: identityId(edge), label, note: "the same person", stroke: "identity" };
    });
    const ties = moment.ties
        .filter(({ ends }) => ends.includes(person))
        .map((tie) => ({
        subject: tie.id,
        label: tie.ends[tie.ends[0] === person ? 1 : 0].name,
        note: tie.stages.length ? standingOf(tie.stages.at(-1)) : undefined,
        stroke: strokeOf(tie),
    }));
    return {
        kind: "Character",
        title: name,
        facts: [
            aliases.length > 0 && `also ${listOf(aliases)}`,
            count(mentions, "mention"),
            ...(moment.latest ? [...undated, node.agency && `${node.agency} agency`] : []),
        ],
        quotes: unled(node.evidence),
        related: [...identities, ...ties],
    };
}
function ofTie(moment, { edge, ends, stages, moments }) {
    const others = edge.evidence.filter(({ start }) => !stages.some(({ quote }) => quote.start === start));
    const quotes = [...stages.map((stage) => ({ lead: standingOf(stage), quote: stage.quote })), ...unled(others)];
    const stronger = edge.power && edge.power !== "equal" && labelOf(moment, edge[edge.power]);
    return {
        kind: "Tie",
        title: `${ends[0].name} and ${ends[1].name}`,
        facts: [
            stages.length > 0 && standingOf(stages.at(-1)),
            count(moments, "shared moment"),
            moment.latest && stronger && `${stronger} has the upper hand`,
        ],
        quotes: quotes.sort((a, b) => a.quote.start - b.quote.start),
        related: pointers(moment, [{ id: edge.source }, { id: edge.target }]),
    };
}
const LINK_NOTES = { cause: ["leads to", "follows from"], parallel: ["in parallel", "in parallel"] };
function ofEvent(moment, event) {
    const place = labelOf(moment, event.place);
    const links = [...edgesOf(moment, "cause"), ...edgesOf(moment, "parallel")]
        .filter(({ source, target }) => source === event.id || target === event.id)
        .map((edge) => {
        const leads = edge.source === event.id;
        const notes = edge.type === "prevents" ? ["prevents", "prevented by"] : LINK_NOTES[edge.kind];
        const label = labelOf(moment, leads ? edge.target : edge.source) ?? "";
        return { subject: linkId(edge), label, note: notes[leads ? 0 : 1] };
    });
    return {
        kind: "Event",
        title: event.label,
        facts: [
            event.type !== "other" && event.type,
            event.tone !== "neutral" && `${event.tone} in tone`,
            place && `at ${place}`,
            event.time && event.time !== "present" && `in the ${event.time}`,
            moment.latest && event.narrativeFunction && spoken(event.narrativeFunction),
        ],
        quotes: unled(event.evidence),
        related: [...links, ...pointers(moment, event.participants)],
    };
}
function ofTheme({ latest }, { label, abstraction, manifestations, evidence }) {
    const facts = [abstraction, latest && manifestations.length > 0 && `shows in ${listOf(manifestations)}`];
    return { kind: "Theme", title: label, facts, quotes: unled(evidence), related: [] };
}
function ofTension(moment, { label, type, parties, evidence, resolution }) {
    const ending = resolution && isRead(resolution, moment.stop) ? [{ lead: "resolved", quote: resolution }] : [];
    const quotes = [...unled(evidence.filter(({ start }) => start !== ending[0]?.quote.start)), ...ending];
    return {
        kind: "Tension",
        title: label,
        facts: [type],
        quotes,
        related: pointers(moment, parties.map((id) => ({ id }))),
    };
}
function ofLink(moment, subject) {
    for (const edge of moment.edges) {
        const ends = () => pointers(moment, [{ id: edge.source }, { id: edge.target }]);
        const account = (kind, joint, facts) => {
            const title = `${labelOf(moment, edge.source)} ${joint} ${labelOf(moment, edge.target)}`;
            return { kind, title, facts, quotes: unled(edge.evidence), related: ends() };
        };
        if (edge.kind === "identity" && identityId(edge) === subject)
            return account("Identity", "is", []);
        if (edge.kind === "parallel" && linkId(edge) === subject)
            return account("Parallel", "‖", [edge.type]);
        if (edge.kind === "cause" && linkId(edge) === subject) {
            return account("Cause", "→", [edge.type, `${edge.strength} strength`, `${edge.gap} gap`]);
        }
    }
    return undefined;
}
function ofFeeling(moment, subject) {
    for (const person of moment.people) {
        const feeling = person.node.trajectory.find((one) => feelingId(person, one) === subject);
        if (!feeling)
            continue;
        const related = pointers(moment, [person.node]);
        return { kind: "Feeling", title: `${person.name}: ${feeling.emotion}`, facts: [], quotes: [feeling], related };
    }
    return undefined;
}
/** Nothing where the subject is not known yet. */
export function accountOf(moment, subject) {
    const isIt = ({ id }) => id === subject;
    const person = moment.people.find(({ node, seat }) => isIt(node) || seat === subject);
    if (person)
        return ofPerson(moment, person);
    const tie = moment.ties.find(isIt);
    if (tie)
        return ofTie(moment, tie);
    const event = nodesOf(moment, "event").find(isIt);
    if (event)
        return ofEvent(moment, event);
    const theme = nodesOf(moment, "theme").find(isIt);
    if (theme)
        return ofTheme(moment, theme);
    const tension = nodesOf(moment, "tension").find(isIt);
    return tension ? ofTension(moment, tension) : (ofLink(moment, subject) ?? ofFeeling(moment, subject));
}
