import { NODE_KINDS } from "../../graph/vocabulary.js";
import { vectorOf } from "../graphs/tally.js";
import { traitsOf } from "../graphs/traits.js";
import { nameRemoverOf, senseOf } from "../graphs/wording.js";
import { unit } from "../numbers.js";
const WORD_WIDTH = 256;
const SENSE_WIDTH = 29;
const DIRECTIONS = ["forward", "backward", "loop"];
/** The words' vector, the kind, and the node's weight, place and a constant. */
export const NODE_WIDTH = WORD_WIDTH + NODE_KINDS.length + 3;
export const EDGE_WIDTH = SENSE_WIDTH + DIRECTIONS.length;
const MOST_NODES = { character: 8, event: 14, theme: 6, tension: 2, place: 2 };
const MOST_EDGES = 48;
function wordsOf(node, withoutNames) {
    if (node.kind === "place")
        return node.kind;
    if (node.kind !== "character")
        return [withoutNames(node.label), "type" in node ? node.type : ""].join(" ");
    const { label, type = "person", roles = [], attributes = [], trajectory } = node;
    return [withoutNames(label), type, ...roles, ...attributes, ...trajectory.map(({ emotion }) => emotion)].join(" ");
}
function weightOf(node) {
    if ("mentions" in node)
        return node.mentions;
    if (node.kind === "event")
        return node.salience;
    return node.kind === "theme" ? node.strength : 1;
}
/** Edges have few senses, so their words' vector is folded to a narrow one. */
function edgeFeatures(sense, direction) {
    const folded = new Float32Array(SENSE_WIDTH);
    for (const [at, value] of vectorOf(sense).entries())
        folded[at % SENSE_WIDTH] = folded[at % SENSE_WIDTH] + value;
    return Float32Array.of(...unit(folded), ...DIRECTIONS.map((each) => Number(each === direction)));
}
export function featuresOf(graph) {
    const withoutNames = nameRemoverOf(graph);
    const main = NODE_KINDS.flatMap((kind) => {
        const ranked = graph.nodes.filter((node) => node.kind === kind).sort((a, b) => weightOf(b) - weightOf(a));
        return ranked
            .slice(0, MOST_NODES[kind])
            .map((node) => ({ node, weight: weightOf(node) / (weightOf(ranked[0] ?? node) || 1) }));
    });
    const places = new Map(main.map(({ node }, at) => [node.id, at]));
    const links = graph.edges.flatMap((edge) => {
        const [source, target] = [places.get(edge.source), places.get(edge.target)];
        return source === undefined || target === undefined ? [] : { source, target, sense: senseOf(edge) };
    });
    return {
        nodes: main.map(({ node, weight }) => Float32Array.of(...vectorOf(wordsOf(node, withoutNames)), ...NODE_KINDS.map((kind) => Number(kind === node.kind)), weight, traitsOf(graph).placeOf(node.evidence[0]), 1)),
        edges: [
            ...main.map((_, at) => ({ source: at, target: at, features: edgeFeatures("", "loop") })),
            ...links.slice(0, MOST_EDGES).flatMap(({ source, target, sense }) => [
                { source, target, features: edgeFeatures(sense, "forward") },
                { source: target, target: source, features: edgeFeatures(sense, "backward") },
            ]),
        ],
    };
}
