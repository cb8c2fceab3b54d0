import { expect, test } from "vitest";
import { edgesOf, nodesOf, type StoryGraph } from "../../../src/graph/story-graph.ts";
import { recorded } from "../../support/model-recordings.ts";
import { analysing } from "./support.ts";

/** Those who go by both names. */
const bothNames = (graph: StoryGraph) =>
  nodesOf(graph, "character").filter(({ label, otherNames }) =>
    [/Lowe/, /Daniel/].every((name) => name.test([label, ...otherNames].join())),
  );

test("in a graph from model-written replies, the late identity is absent before its reveal and present after it", async () => {
  const { analyze, graph, narrative, book } = await analysing(recorded("graph", { by: ["passage"] }));
  for (const upto of ["ch:2", "ch:4"]) await analyze({ upto });
  const { sections, counts, dropped } = await analyze();
  expect(sections).toBe(3);
  for (const [part, amount] of Object.entries(counts)) expect(amount, part).toBeGreaterThan(0);
  expect(dropped!.quotes).toBeLessThan(counts.events / 4);

  const { text } = await narrative.run("text", { book });
  for (const upto of ["ch:2", "ch:4", text.indexOf("I am Daniel Carrick")]) {
    const before = await graph({ upto });
    expect(before.analyser).toBe("model");
    expect(bothNames(before)).toEqual([]);
    expect(edgesOf(before, "identity")).toEqual([]);
    expect(nodesOf(before, "character").flatMap(({ revealed = [] }) => revealed)).toEqual([]);
  }
  expect(bothNames(await graph())).toMatchObject([
    { revealed: [{ quote: { text: expect.stringContaining("I am Daniel Carrick"), citation: "ch. 5, ¶ 8" } }] },
  ]);
});
