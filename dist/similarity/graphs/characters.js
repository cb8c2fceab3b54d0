import { edgesOf, nodesOf } from "../../graph/story-graph.js";
import { mean, sum, weightedMean } from "../numbers.js";
import { nearnessOf, overlapOf, tallyOf, tallyOfKeys } from "./tally.js";
const MOST_FIGURES = 8;
const AGENCY = { low: 0, medium: 0.5, high: 1 };
/** What the target of a one-way relationship is to its source. */
const OTHER_END = {
    parent: "child",
    guardian: "ward",
    mentor: "pupil",
    servant: "master",
};
/** A role that is stated outweighs any that is read from ties and deeds. */
const STATED = 3;
function tiesOf(graph, id) {
    const ties = edgesOf(graph, "relationship").filter(({ source, target, type }) => type !== "associate" && [source, target].includes(id));
    return tallyOf(ties.map(({ type, target, strength }) => ({ key: (target === id && OTHER_END[type]) || type, weight: strength })));
}
function figureOf(graph, node, prominence) {
    const parts = nodesOf(graph, "event").flatMap(({ type, salience, participants }) => participants
        .filter(({ id, role }) => id === node.id && role !== "witness")
        .map(({ role }) => ({ type, salience, role })));
    const deeds = tallyOf(parts.map(({ type, role, salience }) => ({
        key: type === "other" ? undefined : `${type} (${role})`,
        weight: salience,
    })));
    const stated = [...tallyOfKeys(node.roles ?? []).values()].map(({ key, weight }) => ({
        key,
        weight: STATED * weight,
    }));
    return {
        node,
        prominence,
        role: tallyOf([...stated, ...tiesOf(graph, node.id).values(), ...deeds.values()]),
        attributes: tallyOfKeys(node.attributes?.map((attribute) => attribute.toLowerCase()) ?? []),
        agency: node.agency ? AGENCY[node.agency] : mean(parts.map(({ role }) => Number(role === "agent"))),
    };
}
export function figuresOf(graph) {
    const main = nodesOf(graph, "character").slice(0, MOST_FIGURES);
    const most = Math.max(1, ...main.map(({ mentions }) => mentions));
    return main.map((node) => figureOf(graph, node, Math.max(1, node.mentions) / most));
}
export function counterparts(a, b) {
    const role = overlapOf(a.role, b.role)?.score;
    const attribute = nearnessOf(a.attributes, b.attributes)?.score;
    const agency = a.agency === undefined || b.agency === undefined ? undefined : 1 - Math.abs(a.agency - b.agency);
    const standing = 1 - Math.abs(a.prominence - b.prominence);
    // A sum, not a mean, so that someone of whom nothing is known is no one's best match.
    const score = sum([2 * (role ?? 0), 2 * (attribute ?? 0), agency ?? 0, standing]);
    return { a, b, role, attribute, agency, score };
}
/** Every figure of either story beside their nearest in the other, so that the order of the two cannot matter. */
export function castLikeness(ours, theirs) {
    const nearest = (figures, others) => figures.flatMap((figure) => others
        .map((other) => counterparts(figure, other))
        .sort((x, y) => y.score - x.score)
        .slice(0, 1));
    const pairs = [...nearest(ours, theirs), ...nearest(theirs, ours)];
    const over = (aspect) => weightedMean(pairs.map((pair) => [pair[aspect], pair.a.prominence]));
    return { role: over("role"), attribute: over("attribute"), agency: over("agency") };
}
