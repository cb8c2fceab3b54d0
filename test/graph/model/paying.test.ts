import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { nodesOf } from "../../../src/graph/story-graph.ts";
import { estimateTokens } from "../../../src/model/tokens.ts";
import { findOperation } from "../../../src/operations/catalogue.ts";
import { play, type Script } from "../../support/model-server.ts";
import { plausibleNotes } from "../../support/plausible-notes.ts";
import { scratchFile, scratchNarrative } from "../../support/scratch.ts";
import { analysing, longStory, notes, shipsIn } from "./support.ts";

const render = (result: object) => findOperation("analyze").render(result, {});

test("a daily reader is sent nothing from ahead, and pays for each chapter once", async () => {
  const { analyze, server, narrative, book } = await analysing(plausibleNotes);
  for (let percent = 5; percent <= 100; percent += 5) {
    const sent = server.requests.length;
    const { horizon } = await analyze({ upto: `${percent}%` });
    const { text } = await narrative.run("text", { book, end: horizon.position });
    for (const { data } of server.requests.slice(sent)) {
      expect(text).toContain(data.passage);
      for (const name of data.cast!.split(/[\n(),]+ ?/)) expect(text).toContain(name.trim());
    }
  }
  const headings = server.requests.flatMap(({ data }) => data.passage!.match(/^Chapter \d/gm));
  expect(headings).toEqual([1, 2, 3, 4, 5, 6].map((number) => `Chapter ${number}`));
});

test("in mid-section nothing is spent, and the reader is told why", async () => {
  const { analyze, server } = await analysing(plausibleNotes);
  const result = await analyze({ upto: "5%" });
  expect(result).toMatchObject({ analyser: "built-in", waiting: true });
  expect(render(result)).toContain("wait until you have read further");
  expect(server.requests).toEqual([]);
  expect(await analyze({ upto: "ch:1" })).toMatchObject({ analyser: "model", waiting: false, sections: 1 });
});

test("short chapters share a call, and a long one is cut at its paragraphs", async () => {
  const short = await analysing(plausibleNotes, longStory(5, 140));
  await short.analyze();
  expect(short.server.requests.map(shipsIn)).toEqual(["1+2", "3+4", "5"]);
  const long = await analysing(plausibleNotes, longStory(2, 600));
  expect(await long.analyze()).toMatchObject({ sections: 4, coverage: 100 });
  for (const { data } of long.server.requests) expect(data.passage).toMatch(/wrote it down\.$/);
});

test("an estimate spends nothing and is close; the built-in analyser spends nothing and is no job", async () => {
  const { analyze, server, narrative } = await analysing(plausibleNotes, longStory(4));
  const estimated = await analyze({ estimate: true });
  expect(render(estimated)).toMatch(/^The Long Tally: Would use about 4 model calls/);
  expect(await analyze({ builtIn: true })).toMatchObject({ analyser: "built-in", usage: { calls: 0 } });
  expect([server.requests, (await narrative.run("jobs")).jobs]).toEqual([[], []]);

  expect((await analyze()).usage.calls).toBe(4);
  const sent = server.requests.map(({ text, body }) => `${text}${JSON.stringify(body.response_format)}`).join("");
  expect(estimated.estimate!.inputTokens / estimateTokens(sent)).toBeCloseTo(1, 1);
  expect((await analyze({ estimate: true })).estimate?.calls).toBe(0);
  expect((await analyze({ builtIn: true })).analyser).toBe("built-in");
});

test("two runs at once pay for no section twice", async () => {
  const { analyze, server, narrative, book } = await analysing(plausibleNotes, longStory(4));
  const other = await scratchNarrative({ vault: narrative.vault, model: server.setting });
  const results = await Promise.all([analyze(), other.run("analyze", { book, upto: "ch:3" })]);
  expect(server.requests.map(shipsIn)).toEqual(["1", "2", "3", "4"]);
  expect(results.map(({ coverage }) => coverage)).toEqual([100, 100]);
});

test("notes outlast a reindex and serve with no model; a revision pays only for what changed", async () => {
  const { analyze, server, narrative, book, graph } = await analysing(plausibleNotes, longStory(3));
  await analyze();
  const before = await graph();
  const offline = await scratchNarrative({ vault: narrative.vault });
  await offline.run("reindex");
  expect(await offline.run("graph", { book })).toEqual(before);

  const path = scratchFile("second.md", longStory(4).replace("crate 9 of ship 1,", "the very last crate of ship 1,"));
  await narrative.run("import", { path, revises: book });
  const { text } = await narrative.run("text", { book });
  const reused = await graph();
  expect(reused.coverage).toBe(50);
  const quotes = nodesOf(reused, "tension").map(({ evidence }) => evidence[0]);
  expect(quotes.map(({ start, end }) => text.slice(start, end))).toEqual(
    nodesOf(before, "tension")
      .slice(2)
      .map(({ evidence }) => evidence[0].text),
  );
  expect(await analyze()).toMatchObject({ coverage: 100, sections: 4 });
  expect(server.requests.slice(3).map(shipsIn)).toEqual(["1", "4"]);
});

test.each([
  ["refused", play.refusal()],
  ["failed", "{ not the notes }"],
])("a section that the model has %s is reported, and is asked for again only on request", async (reason, reply) => {
  const script: Script = (request) => (shipsIn(request) === "2" ? reply : plausibleNotes(request));
  const { analyze, server } = await analysing(script, longStory(3));
  const result = await analyze();
  expect(result).toMatchObject({ analyser: "model", coverage: 67, sections: 2, skipped: [{ reason }] });
  expect(render(result)).toContain(`did not analyse ch. 2, ¶ 1 to ch. 2, ¶ 260 (${reason})`);
  expect((await analyze()).usage.calls).toBe(0);
  server.script = plausibleNotes;
  expect(await analyze({ retry: true })).toMatchObject({ coverage: 100, skipped: [], usage: { calls: 1 } });
});

test("a model that refuses everything, or a wrong key, stops the run", async () => {
  const { analyze, server } = await analysing(() => play.error(401, "Bad key."), longStory(5));
  await expect(analyze()).rejects.toThrow("did not accept the API key");
  server.script = () => play.refusal();
  await expect(analyze()).rejects.toThrow("refused or failed 3 sections in a row");
  expect(server.requests.map(shipsIn)).toEqual(["1", "1", "2", "3"]);
});

test("a section whose reply is cut off is done in halves", async () => {
  const cutOff = play.cutOff(`{"characters": [${'{"name": "Mr. Ash"}, '.repeat(20)}`);
  const { analyze } = await analysing((_, index) => (index ? notes() : cutOff), longStory(2));
  expect(await analyze()).toMatchObject({ coverage: 100, sections: 3, usage: { calls: 4 } });
});

test("a damaged section file is named, and nothing is paid for over it", async () => {
  const { analyze, narrative, book, server } = await analysing(plausibleNotes);
  await analyze();
  const folder = join(narrative.vault, "books", book, "analysis");
  const file = join(folder, readdirSync(folder)[0]!);
  writeFileSync(file, "[]");
  await expect(analyze()).rejects.toMatchObject({ code: "vault_failed", message: expect.stringContaining(file) });
  expect(server.requests).toHaveLength(1);
});
