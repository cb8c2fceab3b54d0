import { numpy as np } from "@jax-js/jax";
/** Each new size is compiled anew, so there are few. */
const paddedSize = (sizes) => 2 ** Math.ceil(Math.log2(Math.max(4, ...sizes)));
export function batchOf(graphs, design, dropout) {
    const nodeCount = paddedSize(graphs.map(({ nodes }) => nodes.length));
    const edgeCount = paddedSize(graphs.map(({ edges }) => edges.length));
    const tensor = (rows, width, rowsOf) => {
        const values = new Float32Array(graphs.length * rows * width);
        for (const [index, graph] of graphs.entries()) {
            for (const [at, row] of rowsOf(graph).entries())
                values.set(row, (index * rows + at) * width);
        }
        return np.array(values, { shape: [graphs.length, rows, width] });
    };
    const oneHot = (node) => new Float32Array(node + 1).fill(1, node);
    const degree = ({ edges }, node) => edges.filter(({ target }) => target === node).length;
    const keep = () => (dropout ? Number(dropout.random() >= dropout.rate) / (1 - dropout.rate) : 1);
    return {
        nodes: tensor(nodeCount, design.nodeWidth, ({ nodes }) => nodes),
        edges: tensor(edgeCount, design.edgeWidth, ({ edges }) => edges.map(({ features }) => features)),
        sources: tensor(edgeCount, nodeCount, ({ edges }) => edges.map(({ source }) => oneHot(source))),
        targets: tensor(edgeCount, nodeCount, ({ edges }) => edges.map(({ target }) => oneHot(target))),
        norms: tensor(edgeCount, 1, (graph) => graph.edges.map(({ source, target }) => [(degree(graph, source) * degree(graph, target)) ** -0.5])),
        pooling: tensor(1, nodeCount, ({ nodes }) => [nodes.map(() => 1 / nodes.length)]),
        kept: tensor(nodeCount, design.width, ({ nodes }) => nodes.map(() => new Float32Array(design.width).map(keep))),
    };
}
