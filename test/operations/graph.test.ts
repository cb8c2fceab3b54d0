import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findOperation } from "../../src/operations/catalogue.ts";
import { STORY, scratchFile, scratchNarrative } from "../support/scratch.ts";

async function withBook(path = STORY) {
  const narrative = await scratchNarrative();
  const { id: book } = await narrative.run("import", { path });
  const show = async (input: object = {}) =>
    findOperation("graph").render(await narrative.run("graph", { book, ...input }), input);
  return { narrative, book, show };
}

test("graph needs no analysis first, and reads as cited statements", async () => {
  const text = await (await withBook()).show();
  expect(text.split("\n").filter((line) => /^\S/.test(line))).toEqual([
    "The Tide Clerk (built-in analyser)",
    "Ties",
    "Main events",
    "Causes",
    "Emotional arcs",
    "Themes",
  ]);
  expect(text).toContain("Josiah Thorne and Margaret Thorne: father and daughter");
  expect(text).toContain("  Josiah Thorne loses his pension\n    “Josiah lost his pension.” (ch. 6, ¶ 8)");
  expect(text).toContain("Josiah Thorne was afraid → Josiah Thorne scraped the page");
});

test("graph narrows to a character, by any name, and to a kind", async () => {
  const { narrative, book, show } = await withBook();
  const { nodes, character } = await narrative.run("graph", { book, character: "harkness", kind: "event" });
  expect(character).toBe("Mr. Harkness");
  const events = nodes.filter(({ kind }) => kind === "event").map(({ label }) => label);
  expect(events).toContain("Mr. Harkness is dismissed");
  expect(events).not.toContain("Josiah Thorne dies");
  expect(await show({ character: "Meg", kind: "emotion" })).toMatch(
    /^.*\n\nEmotional arcs\n {2}Margaret Thorne: [^\n]*(\n {4}.*)+$/,
  );
  expect(await show({ character: "Harkness", kind: "emotion" })).toMatch(/Nothing was found so far\.$/);
});

test("a character who has not yet appeared is not found", async () => {
  const { narrative, book } = await withBook();
  await expect(narrative.run("graph", { book, upto: "ch:1", character: "Harkness" })).rejects.toMatchObject({
    code: "not_found",
    reason: 'No one called "Harkness" has appeared so far.',
  });
});

test("analyze writes a report that stops at the horizon", async () => {
  const { narrative, book } = await withBook();
  const summary = await narrative.run("analyze", { book, upto: "ch:3" });
  expect(summary).toMatchObject({ analyser: "built-in", usage: { calls: 0, inputTokens: 0, outputTokens: 0 } });
  const { nodes } = await narrative.run("graph", { book, upto: "ch:3" });
  expect(summary.counts.events).toBe(nodes.filter(({ kind }) => kind === "event").length);
  const report = readFileSync(summary.paths.report, "utf8");
  expect(report).toMatch(/\nupto: \d+\nrevision: 1\n---\n# The Tide Clerk, up to the end of ch\. 3/);
  expect(report).toContain("- **Margaret Thorne orders Mr. Lowe out**");
  expect(report).not.toMatch(/ch\. [456]/);
});

test("markup in a book stays text in the report", async () => {
  const path = scratchFile(
    "tale.txt",
    `"Go," said Mr. Ash. Then Mr. Ash died <b>at</b> [sea](x), and that was the end of it.`,
  );
  const { narrative, book } = await withBook(path);
  const { paths } = await narrative.run("analyze", { book });
  expect(readFileSync(paths.report, "utf8")).toContain(String.raw`died \<b\>at\</b\> \[sea\](x)`);
});

test("both say that the analyser is for English", async () => {
  const russian = "Мария смотрела на море и думала о брате, который давно уехал и больше не писал ей писем. ";
  const { narrative, book, show } = await withBook(scratchFile("sea.txt", russian.repeat(3)));
  const summary = await narrative.run("analyze", { book });
  expect(findOperation("analyze").render(summary, {})).toContain("The built-in analyser is for English.");
  expect(await show()).toContain("The built-in analyser is for English.");
});
