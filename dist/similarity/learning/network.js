// An operation of jax-js uses up its arrays; `.ref` lends one to an operation and keeps it.
import { jit, nn, numpy as np, tree } from "@jax-js/jax";
import { mapValues } from "../records.js";
import { batchOf } from "./batch.js";
import { shapesOf } from "./parameters.js";
const ATTENTION_LEAK = 0.2;
const TINY = 1e-9;
const GRAPHS_AT_ONCE = 48;
export function tensorsOf({ design, parameters }) {
    const shapes = shapesOf(design);
    return mapValues(parameters, (values, name) => np.array(values, { shape: shapes[name] }));
}
/** One matrix for the whole batch, so that its gradient is one product and not one for each graph. */
function project(rows, matrix) {
    const [graphs = 0, count = 0, width = 0] = rows.shape;
    return np.matmul(rows.reshape([graphs * count, width]), matrix).reshape([graphs, count, -1]);
}
const sumIntoTargets = ({ targets }, byEdge) => np.matmul(np.matrixTranspose(targets.ref), byEdge);
/** For each head, a softmax over the edges into a node says how much of each one's message it takes. */
function attend(batch, messages, nodes, sender, receiver) {
    const byHead = (rows) => rows.reshape([...rows.shape.slice(0, 2), ...sender.shape]);
    const offers = byHead(messages.ref).mul(sender).sum(-1);
    const wants = np.matmul(batch.targets.ref, byHead(nodes).mul(receiver).sum(-1));
    // A softmax over all edges keeps the numbers small; dividing by each node's total makes it that node's own.
    const shares = nn.softmax(nn.leakyRelu(offers.add(wants), ATTENTION_LEAK), 1);
    const totals = np.matmul(batch.targets.ref, sumIntoTargets(batch, shares.ref));
    // Padding has no target, so its total is raised by 1.
    const padding = np.subtract(1, batch.targets.ref.sum(-1, { keepdims: true })).add(TINY);
    const { shape } = messages;
    return byHead(messages)
        .mul(np.expandDims(shares.div(totals.add(padding)), -1))
        .reshape(shape);
}
function layer(design, batch, input, weight) {
    const nodes = project(input, weight("nodes"));
    const messages = np.matmul(batch.sources.ref, nodes.ref).add(project(batch.edges.ref, weight("edges")));
    const weighed = design.architecture === "gat"
        ? attend(batch, messages, nodes.ref, weight("sender"), weight("receiver"))
        : messages.mul(batch.norms.ref);
    // A node's own features are added back, or two rounds of averaging would blur a small graph into one colour.
    return nn.elu(sumIntoTargets(batch, weighed).add(nodes).add(weight("bias")));
}
/** A vector of length 1 for each graph. */
export function forward(design, tensors, batch) {
    const weight = (name) => tensors[name].ref;
    const first = layer(design, batch, batch.nodes.ref, (name) => weight(`${name}0`));
    const second = layer(design, batch, first.mul(batch.kept.ref), (name) => weight(`${name}1`));
    const pooled = np.matmul(batch.pooling.ref, second).reshape([-1, design.width]);
    const vectors = np.matmul(pooled, weight("output"));
    tree.dispose([tensors, batch]);
    return vectors.ref.div(np.sqrt(np.square(vectors).sum(-1, { keepdims: true }).add(TINY)));
}
const compiledForward = jit((design, tensors, batch) => forward(JSON.parse(design), tensors, batch), { staticArgnums: [0] });
export function embedGraphs(network, graphs) {
    const { design } = network;
    const vectors = [];
    for (let from = 0; from < graphs.length; from += GRAPHS_AT_ONCE) {
        const some = graphs.slice(from, from + GRAPHS_AT_ONCE);
        const values = compiledForward(JSON.stringify(design), tensorsOf(network), batchOf(some, design)).dataSync();
        vectors.push(...some.map((_, at) => values.slice(at * design.width, (at + 1) * design.width)));
    }
    return vectors;
}
