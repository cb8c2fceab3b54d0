import { numpy as np } from "@jax-js/jax";
import { expect, test } from "vitest";
import { batchOf } from "../../src/similarity/learning/batch.ts";
import { type Checkpoint, creditsOf, fitNetwork } from "../../src/similarity/learning/fit-network.ts";
import { lossOf, objectiveOf } from "../../src/similarity/learning/losses.ts";
import { embedGraphs } from "../../src/similarity/learning/network.ts";
import { initialParameters } from "../../src/similarity/learning/parameters.ts";
import { ARCHITECTURES, LOSSES } from "../../src/similarity/names.ts";
import { mean } from "../../src/similarity/numbers.ts";
import { seeded } from "../../src/similarity/random.ts";

const designOf = (architecture) => ({ architecture, nodeWidth: 4, edgeWidth: 2, width: 8, heads: 2 });

// Nodes 0 to 2 are of one camp and 3 to 5 of another. Both rings have the same nodes, edges and degrees.
const RINGS = { clannish: [0, 1, 2, 3, 4, 5], mixed: [0, 3, 1, 4, 2, 5] };

/** Only its wiring tells its class. All its nodes share a random colour, which misleads an untrained network. */
function planted(ring, random) {
  const colour = [0, 0, 0].map(() => 2 * random() - 1);
  const nodes = ring.map((_, node) => Float32Array.of(...colour, node < 3 ? 1 : -1));
  const edge = (source, target) => ({
    source,
    target,
    features: Float32Array.of(source === target ? 0 : 1, source === target ? 1 : 0),
  });
  const edges = ring.flatMap((node, at) => [
    edge(node, node),
    edge(node, ring.at(at - 1)),
    edge(ring.at(at - 1), node),
  ]);
  return { nodes, edges };
}

function examples(count, purpose) {
  const random = seeded(1, purpose);
  return Array.from({ length: count }, (_, at) => {
    const [same, other] = at % 2 ? [RINGS.clannish, RINGS.mixed] : [RINGS.mixed, RINGS.clannish];
    return { anchor: planted(same, random), near: planted(same, random), far: planted(other, random) };
  });
}

const recipeOf = (architecture, more = {}) => ({
  design: designOf(architecture),
  loss: "triplet" as const,
  seed: 1,
  learningRate: 0.03,
  dropout: 0.02,
  patience: 30,
  ...more,
});
const courseOf = (more = {}) => ({
  train: examples(96, "train"),
  validation: examples(16, "validation"),
  epochs: 3,
  signal: new AbortController().signal,
  progress() {},
  save() {},
  ...more,
});

function varied(count) {
  const random = seeded(2, "varied");
  return Array.from({ length: count }, (_, at) => {
    const graph = planted(at % 2 ? RINGS.clannish : RINGS.mixed, random);
    return { ...graph, nodes: graph.nodes.map((node) => node.map(() => 2 * random() - 1)) };
  });
}

test.each(ARCHITECTURES.flatMap((architecture) => LOSSES.map((loss) => [architecture, loss])))(
  "the gradients of %s under the %s loss agree with finite differences",
  (architecture, loss) => {
    const design = designOf(architecture);
    const parameters = initialParameters(design, seeded(3, "parameters"));
    const objective = objectiveOf(design, loss);
    const graphs = varied(6);
    const at = (point) => objective.at(point, batchOf(graphs, design, { rate: 0.2, random: seeded(1, "dropout") }));
    const step = 2e-3;
    for (const [name, gradient] of Object.entries(at(parameters).gradients)) {
      const sizes = gradient.map(Math.abs);
      const steepest = sizes.indexOf(Math.max(...sizes));
      expect(sizes[steepest], name).toBeGreaterThan(0);
      for (const index of [steepest, 0]) {
        const moved = (by) =>
          at({ ...parameters, [name]: parameters[name]!.with(index, parameters[name]![index]! + by) }).loss;
        const slope = (moved(step) - moved(-step)) / (2 * step);
        expect(Math.abs(slope - gradient[index]!), name).toBeLessThan(0.02 * sizes[steepest]! + 3e-4);
      }
    }
    objective.dispose();
  },
);

test("the losses have their textbook values", () => {
  // The anchor's cosine is 0.6 with the closer story and 0.8 with the other.
  const valueOfLoss = (loss) =>
    lossOf(
      loss,
      np.array([
        [1, 0],
        [0.6, 0.8],
        [0.8, 0.6],
      ]),
    ).item();
  expect(valueOfLoss("triplet")).toBeCloseTo(0.4, 4);
  expect(valueOfLoss("infonce")).toBeCloseTo(Math.log(1 + Math.exp(2)), 4);
  expect(valueOfLoss("multi-similarity")).toBeCloseTo(
    Math.log(1 + Math.exp(-0.2)) / 2 + Math.log(1 + Math.exp(6)) / 20,
    4,
  );
});

test.each(ARCHITECTURES)("%s learns to tell two wirings apart, whatever their colour", async (architecture) => {
  const recipe = recipeOf(architecture);
  const unseen = examples(96, "test");
  const untrained = { design: recipe.design, parameters: initialParameters(recipe.design, seeded(1, "parameters")) };
  expect(mean(creditsOf(untrained, unseen))).toBeLessThan(0.65);
  const { network } = await fitNetwork(recipe, courseOf({ epochs: 15, validation: examples(48, "validation") }));
  expect(mean(creditsOf(network, unseen))).toBeGreaterThan(0.9);
});

test.each(ARCHITECTURES)(
  "%s gives a graph one vector, whatever the order of its nodes or the size of its neighbours",
  (architecture) => {
    const design = designOf(architecture);
    const network = { design, parameters: initialParameters(design, seeded(1, "parameters")) };
    const [graph] = varied(1);
    const reversed = {
      nodes: graph.nodes.toReversed(),
      edges: graph.edges.map((edge) => ({ ...edge, source: 5 - edge.source, target: 5 - edge.target })),
    };
    const large = { nodes: [...graph.nodes, ...graph.nodes], edges: [...graph.edges, ...graph.edges] };
    const [alone] = embedGraphs(network, [graph]);
    const [beside, , empty] = embedGraphs(network, [reversed, large, { nodes: [], edges: [] }]);
    expect(Math.hypot(...alone)).toBeCloseTo(1, 4);
    expect([...beside]).toEqual([...alone].map((value) => expect.closeTo(value, 4)));
    expect(Math.hypot(...empty)).toBe(0);
  },
);

test("a run resumed from its checkpoint ends as an unbroken one does, and the rate decays", async () => {
  const whole = await fitNetwork(recipeOf("gcn"), courseOf());
  let from: Checkpoint | undefined;
  await fitNetwork(recipeOf("gcn"), courseOf({ epochs: 1, save: (state) => (from = structuredClone(state)) }));
  expect(await fitNetwork(recipeOf("gcn"), courseOf({ from }))).toEqual(whole);
  expect(whole.history.map(({ learningRate }) => learningRate)).toEqual([
    0.03,
    expect.closeTo(0.0285, 6),
    expect.closeTo(0.027075, 6),
  ]);
});

test("training stops when validation no longer improves", async () => {
  const { history } = await fitNetwork(recipeOf("gcn", { learningRate: 0, patience: 2 }), courseOf({ epochs: 20 }));
  expect(history).toHaveLength(3);
});
