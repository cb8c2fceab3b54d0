import { expect, test } from "vitest";
import { structuralScore } from "../../src/similarity/graphs/structure.ts";

/** Events joined by causes, such as `0>1`. */
const graphOf = (types: string[], links: string[]) => ({
  nodes: types.map((type, at) => ({ id: `${at}`, kind: "event", type })),
  edges: links.map((link) => ({ kind: "cause", type: "direct", source: link[0], target: link[2] })),
});
const chain = graphOf(["theft", "fight", "death"], ["0>1", "1>2"]);

test("the same shape with other events keeps the degrees' and betweenness's half of the score", () => {
  expect(structuralScore(chain, chain)).toBe(1);
  expect(structuralScore(chain, graphOf(["love", "proposal", "marriage"], ["0>1", "1>2"]))).toBeCloseTo(0.5, 9);
});

test("each overlap is worth a quarter", () => {
  // Half of the nodes and a third of the edges are shared.
  const other = graphOf(["theft", "fight", "escape"], ["0>1", "1>2"]);
  expect(structuralScore(chain, other)).toBeCloseTo(0.25 / 2 + 0.25 / 3 + 0.5, 9);
});

test("what a graph does not have is left out", () => {
  expect(structuralScore(chain, graphOf(["theft", "fight", "escape"], []))).toBe(0.5);
  expect(structuralScore(chain, graphOf([], []))).toBeUndefined();
});
