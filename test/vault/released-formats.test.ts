import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { projectPath, scratchFolder, scratchNarrative } from "../support/scratch.ts";

const book = "the-tide-clerk";
const reader = "telegram:1001";

// The vault was written by the release, with model-written replies. It is never made again.
async function openFormat1() {
  const vault = scratchFolder();
  cpSync(projectPath("fixtures/vaults/format-1"), vault, { recursive: true });
  return (await scratchNarrative({ vault })).run;
}

test("format 1: books, revisions and bookmarks", async () => {
  const run = await openFormat1();
  expect((await run("books")).books.map(({ id }) => id)).toEqual(["the-ferry", book]);
  expect((await run("text", { book: "ferry" })).text).toMatch(
    /last night of the season\. The ferry left without Oona\.$/,
  );
  expect((await run("search", { book, query: "crab's claw" })).hits[0]!.focus.citation).toBe("ch. 2, ¶ 8");
  expect((await run("search", { book, query: "crab's claw", reader })).hits).toEqual([]);
  expect((await run("next", { reader })).text).toMatch(/^That was the Constance/);
});

test("format 1: a model's analysis, and a reader's correction", async () => {
  const graph = await (await openFormat1())("graph", { book });
  const labels = graph.nodes.map(({ label }) => label);
  expect(graph.analyser).toBe("model");
  expect(labels).toContain("Josiah confesses before the town at the inquiry");
  expect((await (await openFormat1())("characters", { book })).characters.map(({ name }) => name)).not.toContain(
    "Mrs. Pascoe",
  );
});

test("format 1: a reading session, notes, a wiki and jobs", async () => {
  const run = await openFormat1();
  expect(JSON.stringify(await run("readings", { action: "show", id: book }))).toMatch(
    /insurance investigator.*Arc of Reading/,
  );
  expect((await run("notes", { action: "search", text: "glove", tags: ["clue"] })).hits).toMatchObject([
    { title: "The glove" },
  ]);
  expect((await run("wiki", { book: "ferry", upto: "end" })).folder).toMatch(/the-ferry[\\/]wiki$/);
  expect((await run("jobs")).jobs.map(({ status }) => status)).toEqual(["done", "done", "done", "done"]);
});

test("format 1: the doctor finds nothing wrong that an index does not mend", async () => {
  const run = await openFormat1();
  await run("reindex");
  expect((await run("doctor")).findings.filter(({ severity }) => severity !== "info")).toEqual([]);
});
