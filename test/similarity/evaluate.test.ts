import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { accuracyOf } from "../../src/similarity/measuring/accuracy.ts";
import { renderEvaluation } from "../../src/similarity/reports.ts";
import { scratchFile, scratchNarrative } from "../support/scratch.ts";
import { HEIST, line, plotLines, SAILOR, SUITOR, tripletFile } from "./support.ts";

const method = ["semantic" as const];
// Four that the plot decides, one labelled against it, and a tie.
const LINES = [...plotLines(4), line(SUITOR, SAILOR, HEIST, false), line(SUITOR, HEIST, HEIST, false)];

test("Wilson's interval has its textbook value", () => {
  const credits = Array.from({ length: 100 }, (_, at) => Number(at < 60));
  expect(accuracyOf(credits)).toEqual({
    triplets: 100,
    right: 60,
    ties: 0,
    accuracy: 0.6,
    interval: [0.502, 0.6906],
  });
});

test("each method stands beside the baselines, with progress", async () => {
  const { run } = await scratchNarrative();
  const steps = [];
  const result = await run(
    "evaluate",
    { path: tripletFile(LINES), method },
    { onProgress: (step) => steps.push(step) },
  );
  expect(renderEvaluation(result)).toBe(`Method    Analyser    Accuracy (95% interval)  Right  Ties
semantic  built-in    75.0% (36.5 to 94.0)     4.5/6  1
tfidf     (baseline)  75.0% (36.5 to 94.0)     4.5/6  1
longer    (baseline)  75.0% (36.5 to 94.0)     4.5/6  1
majority  (baseline)  66.7% (30.0 to 90.3)     4/6    0

6 triplets. A tie counts as half right.`);
  expect(steps.at(-1)).toMatchObject({ done: 6, total: 6 });
});

test("shards add up, a sample follows its seed, and a bad shard is refused", async () => {
  const { run } = await scratchNarrative();
  const path = tripletFile(LINES);
  const counts = async (more) => {
    const { methods, baselines } = await run("evaluate", { path, method, ...more });
    return [...methods, ...baselines].map(({ result }) => result.right);
  };
  const [first, second] = [await counts({ shard: "1/2" }), await counts({ shard: "2/2" })];
  expect(first.map((right, at) => right + second[at])).toEqual(await counts({}));
  const sampled = async () =>
    (await Promise.all([1, 2, 3, 4, 5].map((seed) => counts({ sample: 2, seed })))).map(String);
  expect(await sampled()).toEqual(await sampled());
  expect(new Set(await sampled()).size).toBeGreaterThan(1);
  for (const shard of ["0/2", "3/2", "half"]) await expect(counts({ shard })).rejects.toThrow("is not a shard");
  await expect(counts({ shard: "7/7" })).rejects.toThrow("Shard 7/7 has no triplets.");
});

test("graphs are kept and read back, and a damaged one is made again", async () => {
  const { run, vault } = await scratchNarrative();
  const input = { path: tripletFile([line(SUITOR, SAILOR, HEIST, true)]), method };
  const result = await run("evaluate", input);
  const cache = join(vault, "similarity/cache");
  const overwrite = (content: string) => readdirSync(cache).map((name) => writeFileSync(join(cache, name), content));
  expect(overwrite('{"analyser":"built-in","chapters":[],"nodes":[],"edges":[]}')).toHaveLength(3);
  expect((await run("evaluate", input)).methods[0].result.ties).toBe(1);
  overwrite('{"analy');
  expect(await run("evaluate", input)).toEqual(result);
});

test("a file saved on Windows gives the same result", async () => {
  const { run } = await scratchNarrative();
  const saved = `\ufeff${LINES.join("\r\n\r\n")}`;
  const clean = await run("evaluate", { path: tripletFile(LINES), method });
  for (const content of [saved, Buffer.from(saved, "utf16le")]) {
    expect(await run("evaluate", { path: scratchFile("saved.jsonl", content), method })).toEqual(clean);
  }
});

test.each([
  ['{"anchor_text": "cut', "line 3 is not JSON"],
  ["[1]", "line 3 is not a JSON object"],
  [line(SUITOR, " ", HEIST, true), 'line 3 has no story in "text_a"'],
  [line(SUITOR, SAILOR, HEIST, "yes"), 'line 3 needs true or false in "text_a_is_closer"'],
  [line(SUITOR, "<?xml version='1.0'?><tale/>", HEIST, true), "Line 3: The text is XML"],
])("a bad line is reported by its number", async (bad, reason) => {
  const { run } = await scratchNarrative();
  await expect(run("evaluate", { path: tripletFile([LINES[0], "", bad]), method })).rejects.toThrow(reason);
});
