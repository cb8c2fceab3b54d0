import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { creditUnder, fitWeights } from "../../src/similarity/learning/fit-weights.ts";
import { split } from "../../src/similarity/learning/splits.ts";
import { OPTIMISERS } from "../../src/similarity/names.ts";
import { mean, sum } from "../../src/similarity/numbers.ts";
import { seeded } from "../../src/similarity/random.ts";
import { byDimension, DEFAULT_WEIGHTS, sharesOf } from "../../src/similarity/weights.ts";
import { withBook } from "../answers/support.ts";
import { scratchNarrative } from "../support/scratch.ts";
import { HEIST, plotLines, SAILOR, SUITOR, tripletFile } from "./support.ts";

/** The events' type tells the closer story; the theme, which the defaults trust most, is noise. */
function contrasts(count: number, purpose: string, lead = 0.4) {
  const random = seeded(1, purpose);
  const findings = (bonus: number) => ({
    ...byDimension(() => ({})),
    thematic: { theme: { score: random() } },
    event_semantic: { type: { score: 0.45 + 0.1 * random() + bonus } },
  });
  return Array.from({ length: count }, () => ({ near: findings(lead), far: findings(0) }));
}

test.each(OPTIMISERS)("%s descent finds the component that tells, and filters the one that does not", (optimiser) => {
  const { weights, filtered, blend } = fitWeights(contrasts(200, "train"), contrasts(60, "validation"), optimiser);
  const accuracy = (under) => mean(contrasts(200, "test").map((contrast) => creditUnder(under, contrast)));
  expect(accuracy(DEFAULT_WEIGHTS)).toBeLessThan(0.7);
  expect(accuracy(weights)).toBeGreaterThan(0.95);
  expect(filtered).toEqual(["thematic.theme"]);
  expect(blend).toBeGreaterThan(0);
  expect(sum(sharesOf(weights))).toBeCloseTo(1, 9);
  expect(weights.emotional_arc / weights.causal_structure).toBeCloseTo(0.2 / 0.15, 9);
});

test("the defaults are kept when validation does not bear the training out", () => {
  const { weights, blend } = fitWeights(contrasts(200, "train"), contrasts(60, "validation", -0.4), "logistic");
  expect(blend).toBe(0);
  expect(sharesOf(weights)).toEqual(sharesOf(DEFAULT_WEIGHTS).map((share) => expect.closeTo(share, 9)));
});

test("no story is in two parts of a split, even spelt with other spacing", () => {
  const story = fc.nat(80);
  fc.assert(
    fc.property(fc.array(fc.tuple(story, story, story), { minLength: 20, maxLength: 40 }), fc.nat(), (trios, seed) => {
      const triplets = trios.map((trio, line) => ({ line, texts: trio.map((id) => `tale${" ".repeat(line)}${id}`) }));
      const parts = Object.values(split(triplets, seed)).map((part) => [
        ...new Set(part.flatMap(({ line }) => trios[line])),
      ]);
      expect(new Set(parts.flat()).size).toBe(parts.flat().length);
    }),
    { numRuns: 30 },
  );
});

test("weights are learned on saved splits, and never measured on what they were fitted on", async () => {
  const { run } = await scratchNarrative();
  const path = tripletFile(plotLines(20));
  const result = await run("train", { learner: "weights", path });
  expect(result).toMatchObject({ splits: { train: 14, validation: 3, test: 3, dropped: 0 }, test: { accuracy: 1 } });
  expect(await run("train", { learner: "weights", path })).toEqual(result);
  const { methods } = await run("evaluate", { path, method: ["semantic"], weights: "learned" });
  expect(methods).toMatchObject([{ fitted: 17, result: result.test }]);

  const partOf = ({ splits }, name) => join(splits.folder, `${name}.jsonl`);
  const reseeded = await run("train", { learner: "weights", path, seed: 2 });
  expect(readFileSync(partOf(reseeded, "test"), "utf8")).not.toBe(readFileSync(partOf(result, "test"), "utf8"));
  appendFileSync(partOf(result, "test"), readFileSync(partOf(result, "train")));
  await expect(run("train", { learner: "weights", path })).rejects.toThrow(
    "line 4 of test.jsonl shares a story with line 1 of train.jsonl",
  );
});

test("a network is trained, goes on from its checkpoint, and then serves as a method", async () => {
  const { run } = await scratchNarrative();
  const path = tripletFile(plotLines(20));
  const first = await run("train", { learner: "gcn", path, epochs: 1 });
  const second = await run("train", { learner: "gcn", path, epochs: 2 });
  expect(second).toMatchObject({ resumedAt: 1, history: [first.history[0], {}] });
  expect(await run("train", { learner: "gcn", path, epochs: 1, dropout: 0 })).toMatchObject({ resumedAt: 0 });
  expect(await run("closer", { anchor: SUITOR, a: HEIST, b: SAILOR, method: "gcn" })).toMatchObject({ choice: "b" });
  expect((await run("story-vectors", { stories: [SUITOR], method: "gcn" })).stories[0].vector).toHaveLength(128);
  expect((await run("evaluate", { path, method: ["gcn"] })).methods).toMatchObject([{ fitted: 17 }]);
});

test("too few triplets, or an option of another learner, are refused", async () => {
  const { run } = await scratchNarrative();
  const path = tripletFile(plotLines(5));
  await expect(run("train", { learner: "gat", path })).rejects.toThrow("5 triplets cannot be split");
  await expect(run("train", { learner: "weights", path, epochs: 3 })).rejects.toThrow(
    '"epochs" does not apply to weights.',
  );
});

test("only the owner may train", async () => {
  const { run } = await withBook();
  const input = { learner: "weights", path: tripletFile(plotLines(40)) };
  await expect(run("train", input, { door: "chat", owner: false })).rejects.toThrow("Only the owner may train");
});
