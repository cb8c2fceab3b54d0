import { edgesOf, nodesOf, } from "../graph/story-graph.js";
export const isRead = (quote, stop) => quote.end <= stop.position;
const sumUpTo = (counts, { chapter }) => counts.slice(0, chapter + 1).reduce((sum, amount) => sum + amount, 0);
function known(items, stop) {
    return items.flatMap((item) => {
        const evidence = item.evidence.filter((quote) => isRead(quote, stop));
        return evidence.length ? [{ ...item, evidence }] : [];
    });
}
function peopleAt(edition, stop) {
    return known(nodesOf(edition, "character"), stop).flatMap((node) => {
        const names = (edition.names[node.id] ?? []).filter(({ from }) => from <= stop.position);
        const [name, ...otherNames] = names.map((dated) => dated.name);
        if (name === undefined)
            return [];
        const trajectory = node.trajectory.filter(({ quote }) => isRead(quote, stop));
        const mentions = Math.max(1, sumUpTo(node.mentionsByChapter, stop));
        return { node: { ...node, trajectory }, seat: edition.seats[node.id] ?? node.id, name, otherNames, mentions };
    });
}
function tiesAt(edges, people, stop) {
    const byId = new Map(people.map((person) => [person.node.id, person]));
    const ties = edges.flatMap((edge) => {
        const [source, target] = [byId.get(edge.source), byId.get(edge.target)];
        if (!source || !target)
            return [];
        const stages = edge.evolution.filter(({ quote }) => isRead(quote, stop));
        const moments = Math.max(1, sumUpTo(edge.momentsByChapter, stop));
        return [
            { id: `tie ${[source.seat, target.seat].sort().join(" ")}`, edge, ends: [source, target], stages, moments },
        ];
    });
    return ties.sort((a, b) => b.moments - a.moments);
}
/** An event's label uses the names that people have by the end, which may not have been given yet. */
function inNamesOfTheTime(event, people) {
    const renamed = people.filter(({ node, name }) => name !== node.label);
    return {
        ...event,
        label: renamed.reduce((label, { node, name }) => label.split(node.label).join(name), event.label),
    };
}
export function momentAt({ stops, editions }, index) {
    const stop = stops[index];
    const edition = editions.find(({ until }) => until >= stop.position);
    const latest = index === stops.length - 1;
    const people = peopleAt(edition, stop);
    if (!latest)
        people.sort((a, b) => b.mentions - a.mentions);
    const others = known(edition.nodes, stop)
        .filter(({ kind }) => kind !== "character")
        .map((node) => (node.kind === "event" ? inNamesOfTheTime(node, people) : node));
    const nodes = [...people.map(({ node }) => node), ...others];
    const ids = new Set(nodes.map(({ id }) => id));
    const edges = known(edition.edges, stop).filter(({ source, target }) => ids.has(source) && ids.has(target));
    return { stop, latest, nodes, edges, people, ties: tiesAt(edgesOf({ edges }, "relationship"), people, stop) };
}
