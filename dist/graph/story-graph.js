export function nodesOf(graph, kind) {
    return graph.nodes.filter((node) => node.kind === kind);
}
export function edgesOf(graph, kind) {
    return graph.edges.filter((edge) => edge.kind === kind);
}
/** Quotes in the book's order, each once; nothing when there are none. */
export function evidenceOf(quotes) {
    const distinct = new Map(quotes.map((quote) => [`${quote.start}:${quote.end}`, quote]));
    const [first, ...rest] = [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end);
    return first && [first, ...rest];
}
