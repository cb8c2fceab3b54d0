import { DirectedGraph } from "graphology";
import centrality from "graphology-metrics/centrality/index.js";
import { countsOf, sum, weightedMean } from "../numbers.js";
import { placeOf } from "../text/profile.js";
import { senseOf } from "./wording.js";
const RANKS = 20;
/** What a node is, never what it is called: two stories do not share a name by being alike. */
function sortOf(node) {
    if (node.kind === "theme")
        return `theme ${node.label.toLowerCase()}`;
    if (node.kind === "character")
        return `character ${node.roles?.[0] ?? node.type ?? "person"}`;
    return node.kind === "place" ? node.kind : `${node.kind} ${node.type}`;
}
function atRanks(values) {
    const sorted = values.toSorted((a, b) => a - b);
    return Array.from({ length: RANKS }, (_, rank) => sorted[Math.floor(placeOf(rank, RANKS) * sorted.length)] ?? 0);
}
function readShape({ nodes, edges }) {
    const sorts = new Map(nodes.map((node) => [node.id, sortOf(node)]));
    const graph = new DirectedGraph();
    for (const { id } of nodes)
        graph.mergeNode(id);
    for (const { source, target, kind } of edges) {
        graph.mergeEdge(source, target);
        // Which end of a relationship comes first can be a matter of the alphabet.
        if (kind === "relationship")
            graph.mergeEdge(target, source);
    }
    return {
        nodes: countsOf([...sorts.values()]),
        edges: countsOf(edges.map((edge) => [senseOf(edge), ...[sorts.get(edge.source), sorts.get(edge.target)].sort()].join())),
        inDegrees: atRanks(graph.mapNodes((id) => graph.inDegree(id))),
        outDegrees: atRanks(graph.mapNodes((id) => graph.outDegree(id))),
        betweenness: atRanks(graph.size ? Object.values(centrality.betweenness(graph, { getEdgeWeight: null })) : []),
    };
}
const known = new WeakMap();
function shapeOf(graph) {
    const shape = known.get(graph) ?? readShape(graph);
    known.set(graph, shape);
    return shape;
}
/** Jaccard's index, for amounts. It is missing where one side has nothing at all. */
function jaccard(ours, theirs) {
    if (!sum(ours) || !sum(theirs))
        return undefined;
    const common = sum(ours.map((amount, at) => Math.min(amount, theirs[at] ?? 0)));
    return Math.min(1, common / (sum(ours) + sum(theirs) - common));
}
function overlap(ours, theirs) {
    const keys = [...new Set([...ours.keys(), ...theirs.keys()])];
    return jaccard(keys.map((key) => ours.get(key) ?? 0), keys.map((key) => theirs.get(key) ?? 0));
}
export function structuralScore(ours, theirs) {
    const [a, b] = [shapeOf(ours), shapeOf(theirs)];
    return weightedMean([
        [overlap(a.nodes, b.nodes), 0.25],
        [overlap(a.edges, b.edges), 0.25],
        [jaccard(a.inDegrees, b.inDegrees), 0.2],
        [jaccard(a.outDegrees, b.outDegrees), 0.2],
        [jaccard(a.betweenness, b.betweenness), 0.1],
    ]);
}
