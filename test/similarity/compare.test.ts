import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { chartOf } from "../../src/similarity/chart.ts";
import { renderComparison } from "../../src/similarity/reports.ts";
import { modelServer } from "../support/model-server.ts";
import { plausibleNotes } from "../support/plausible-notes.ts";
import { STORY, scratchFile, scratchNarrative } from "../support/scratch.ts";
import { HEIST, renamed, SAILOR, SUITOR } from "./support.ts";

async function comparer(options = {}) {
  const { run } = await scratchNarrative(options);
  return (a: string, b: string, more = {}) => run("compare", { a: { text: a }, b: { text: b }, ...more });
}

const componentsOf = ({ dimensions }) =>
  Object.entries(dimensions).flatMap(([dimension, { components }]) =>
    Object.entries(components).map(([name, { score }]) => [`${dimension}.${name}`, score]),
  );

test("a like plot scores above an unlike one, and a story scores 1 with itself", async () => {
  const compare = await comparer();
  expect((await compare(SUITOR, SAILOR)).score).toBeGreaterThan((await compare(SUITOR, HEIST)).score + 0.2);
  expect((await compare(SUITOR, SUITOR)).score).toBe(1);
});

test("all 18 components are symmetric, and renaming the characters barely moves them", async () => {
  const compare = await comparer();
  for (const other of [SAILOR, HEIST, readFileSync(STORY, "utf8")]) {
    const result = await compare(SUITOR, other);
    expect(componentsOf(result)).toHaveLength(18);
    expect(componentsOf(await compare(other, SUITOR))).toEqual(componentsOf(result));
    expect((await compare(renamed(SUITOR), other)).score).toBeCloseTo(result.score, 2);
  }
});

test("a component with no data is missing, and the rest share its weight", async () => {
  const result = await (await comparer())(SUITOR, HEIST);
  const { character_semantic: cast, causal_structure: causes } = result.dimensions;
  expect(causes).toMatchObject({ score: null, weight: 0.15 });
  expect(cast.components.attribute).toEqual({ score: null, weight: 0.4 });
  expect(cast.score).toBeCloseTo((0.4 * cast.components.role.score + 0.2 * cast.components.agency.score) / 0.6, 3);
  const present = Object.values(result.dimensions).filter(({ score }) => score !== null);
  const total = (of) => present.reduce((sum, dimension) => sum + of(dimension), 0);
  expect(result.score).toBeCloseTo(total(({ score, weight }) => score * weight) / total(({ weight }) => weight), 3);
  expect(renderComparison(result)).toContain("Causes: missing");
});

test("with nothing to compare there is no score", async () => {
  expect(await (await comparer())("Blue sky.", SUITOR)).toMatchObject({ score: null, coverage: 0 });
});

test("characters and events are matched, with each story's own words", async () => {
  const { characters, events, dimensions } = await (await comparer())(SUITOR, SAILOR);
  expect(characters.map(({ a, b }) => [a.label, b.label]).sort()).toEqual([
    ["Clara Finch", "Lucy Ward"],
    ["Edmund Hale", "Marco Bell"],
  ]);
  expect(events.flatMap(({ shared }) => shared)).toEqual(expect.arrayContaining(["proposal", "refusal", "marriage"]));
  const pairs = [...characters, ...events].map(({ a, b }) => ({ a: a.quote, b: b.quote }));
  expect(dimensions.thematic.evidence).not.toEqual([]);
  for (const { a, b } of [...pairs, ...Object.values(dimensions).flatMap(({ evidence }) => evidence)]) {
    expect([SUITOR.slice(a.start, a.end), SAILOR.slice(b.start, b.end)]).toEqual([a.text, b.text]);
  }
});

test("a book is compared as far as the bookmark, and so is a file with upto", async () => {
  const { run } = await scratchNarrative();
  const { id } = await run("import", { path: STORY });
  const { bookmark } = await run("bookmark", { book: id, place: "ch:2" });
  const result = await run("compare", { a: { book: id }, b: { path: STORY, upto: "ch:2" } });
  const ends = [...JSON.stringify(result).matchAll(/"end":(\d+)/g)].map(([, end]) => Number(end));
  expect(ends.length).toBeGreaterThan(0);
  expect(Math.max(...ends)).toBeLessThanOrEqual(bookmark.position);
  expect(result.score).toBe(1);
  expect((await run("compare", { a: { book: id }, b: { path: STORY } })).score).toBeLessThan(0.9);
  await run("bookmark", { book: id, place: "start" });
  await expect(run("compare", { a: id, b: SUITOR })).rejects.toThrow("Nothing of The Tide Clerk has been read yet.");
});

test("a weights file decides the score, however it was saved", async () => {
  const zeros = {
    character_semantic: 0,
    emotional_arc: 0,
    causal_structure: 0,
    narrative_function: 0,
    relationship_dynamics: 0,
    event_semantic: 0,
  };
  const json = JSON.stringify({ ...zeros, thematic: 7, intra: { thematic: { abstraction: 0 } } });
  const compare = await comparer();
  for (const saved of [json, `\ufeff${json}\r\n`, Buffer.from(`\ufeff${json}`, "utf16le")]) {
    const { score, dimensions } = await compare(SUITOR, SAILOR, { weights: scratchFile("weights.json", saved) });
    expect(dimensions.thematic.weight).toBe(1);
    expect(score).toBe(dimensions.thematic.components.theme.score);
  }
});

test.each([
  ['{"thematik": 1}', 'the unknown key "thematik"'],
  ['{"thematic": -1}', '"thematic" in the top level is no weight'],
  ['{"thematic": "0.5"}', "is no weight"],
  ['{"intra": {"thematic": {"theme": 0, "abstraction": 0}}}', "in intra.thematic add up to 0"],
  ["null", "is not an object"],
  ["thematic: 1", "is not JSON"],
])("the weights file %s is refused", async (content, reason) => {
  await expect((await comparer())(SUITOR, SAILOR, { weights: scratchFile("weights.json", content) })).rejects.toThrow(
    reason,
  );
});

test("the chart is a PNG, in which a title stays text", async () => {
  const result = await (await comparer())(SUITOR, HEIST, { chart: true });
  expect(readFileSync(result.chart).toString("latin1", 1, 4)).toBe("PNG");
  const svg = chartOf({ ...result, a: { ...result.a, title: "<script>&" } });
  expect(svg).toContain("&#60;script&#62;&#38;");
  expect(svg).toContain("attribute missing");
});

test("a model analyses short stories once, and fills what the built-in analyser leaves out", async () => {
  const server = await modelServer(plausibleNotes);
  const compare = await comparer({ model: server.setting });
  expect((await compare(SUITOR, SAILOR, { estimate: true })).estimate.calls).toBe(2);
  expect((await compare(SUITOR, SAILOR, { builtIn: true })).a.analyser).toBe("built-in");
  expect(server.requests).toEqual([]);
  const result = await compare(SUITOR, SAILOR);
  expect(result).toMatchObject({ a: { analyser: "model" }, b: { analyser: "model" }, usage: { calls: 2 } });
  expect(result.dimensions.character_semantic.components.attribute.score).toBe(1);
  expect(result.dimensions.narrative_function.components.beats.score).toBeGreaterThan(0);
  expect((await compare(SUITOR, SAILOR, { estimate: true })).estimate).toMatchObject({ calls: 0, cachedCalls: 2 });
});

test("a comparison never starts the analysis of a long story", async () => {
  const server = await modelServer(plausibleNotes);
  const result = await (await comparer({ model: server.setting }))(`${SUITOR}\n\n`.repeat(110), SAILOR);
  expect(result.a).toMatchObject({ analyser: "built-in", notice: expect.stringContaining('"analyze" it first') });
  expect(server.requests).toHaveLength(1);
  expect(renderComparison(result)).toContain("analysed in different ways");
});
