import { numpy as np } from "@jax-js/jax";
import type { Random } from "../random.ts";
import type { GraphFeatures } from "./features.ts";
import type { Design } from "./parameters.ts";

/** Graphs padded with zeros to one size. Edges are matrices of ones and zeros, so that a layer is all matrix products. */
export type Batch = {
  /** graph × node × feature */
  nodes: np.Array;
  /** graph × edge × feature */
  edges: np.Array;
  /** graph × edge × node */
  sources: np.Array;
  targets: np.Array;
  /** graph × edge × 1: one over the root of the product of its ends' degrees. */
  norms: np.Array;
  /** graph × 1 × node: the mean over the nodes that are there. */
  pooling: np.Array;
  /** graph × node × width: what dropout keeps between the layers, scaled up. */
  kept: np.Array;
};

/** Each new size is compiled anew, so there are few. */
const paddedSize = (sizes: number[]): number => 2 ** Math.ceil(Math.log2(Math.max(4, ...sizes)));

export function batchOf(
  graphs: readonly GraphFeatures[],
  design: Design,
  dropout?: { rate: number; random: Random },
): Batch {
  const nodeCount = paddedSize(graphs.map(({ nodes }) => nodes.length));
  const edgeCount = paddedSize(graphs.map(({ edges }) => edges.length));
  const tensor = (rows: number, width: number, rowsOf: (graph: GraphFeatures) => ArrayLike<number>[]): np.Array => {
    const values = new Float32Array(graphs.length * rows * width);
    for (const [index, graph] of graphs.entries()) {
      for (const [at, row] of rowsOf(graph).entries()) values.set(row, (index * rows + at) * width);
    }
    return np.array(values, { shape: [graphs.length, rows, width] });
  };
  const oneHot = (node: number): Float32Array => new Float32Array(node + 1).fill(1, node);
  const degree = ({ edges }: GraphFeatures, node: number): number =>
    edges.filter(({ target }) => target === node).length;
  const keep = (): number => (dropout ? Number(dropout.random() >= dropout.rate) / (1 - dropout.rate) : 1);
  return {
    nodes: tensor(nodeCount, design.nodeWidth, ({ nodes }) => nodes),
    edges: tensor(edgeCount, design.edgeWidth, ({ edges }) => edges.map(({ features }) => features)),
    sources: tensor(edgeCount, nodeCount, ({ edges }) => edges.map(({ source }) => oneHot(source))),
    targets: tensor(edgeCount, nodeCount, ({ edges }) => edges.map(({ target }) => oneHot(target))),
    norms: tensor(edgeCount, 1, (graph) =>
      graph.edges.map(({ source, target }) => [(degree(graph, source) * degree(graph, target)) ** -0.5]),
    ),
    pooling: tensor(1, nodeCount, ({ nodes }) => [nodes.map(() => 1 / nodes.length)]),
    kept: tensor(nodeCount, design.width, ({ nodes }) => nodes.map(() => new Float32Array(design.width).map(keep))),
  };
}
