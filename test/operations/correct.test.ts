import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Engine } from "../../src/operations/engine.ts";
import { STORY, scratchFile, scratchNarrative } from "../support/scratch.ts";

const SOURCE = readFileSync(STORY, "utf8");

async function withStory() {
  const narrative = await scratchNarrative();
  const path = scratchFile("story.md", SOURCE);
  const { id: book } = await narrative.run("import", { path });
  const correct = (action: string, names: string[] = [], more = {}) =>
    narrative.run("correct", { book, action: action as "list", names, ...more });
  const who = async (name: string, upto = "end") =>
    (await narrative.run("characters", { book, name, upto })).characters[0]?.name;
  return { narrative, book, path, correct, who };
}

test("merge, split and exclude change the cast, and undo changes it back", async () => {
  const { correct, who } = await withStory();
  const { added } = await correct("merge", ["mrs pascoe", "Margaret"]);
  expect(added).toMatchObject({ action: "merge", names: ["Mrs. Pascoe", "Margaret"] });
  await correct("split", ["Meg"]);
  await correct("exclude", ["Mr. Harkness"]);
  const three = () => Promise.all(["Mrs. Pascoe", "Meg", "Mr. Harkness"].map((name) => who(name)));
  expect(await three()).toEqual(["Margaret Thorne", "Meg", undefined]);

  await correct("undo", [added!.id]);
  expect((await correct("undo")).corrections.map(({ action }) => action)).toEqual(["split"]);
  expect(await three()).toEqual(["Mrs. Pascoe", "Meg", "Mr. Harkness"]);
});

test("a name that the analyser passed over can be merged in", async () => {
  const { correct, who } = await withStory();
  expect(await who("Saltmarrow")).toBeUndefined();
  await correct("merge", ["Saltmarrow", "Meg"]);
  expect(await who("Saltmarrow")).toBe("Margaret Thorne");
});

test("a correction is hidden from a reader who is earlier in the book", async () => {
  const { correct, who } = await withStory();
  const { added } = await correct("merge", ["Mr. Lowe", "Daniel Carrick"], { upto: "ch:3" });
  expect([await who("Daniel Carrick", "ch:2"), await who("Daniel Carrick", "ch:3")]).toEqual([
    "Daniel Carrick",
    "Mr. Lowe",
  ]);
  expect((await correct("list", [], { upto: "ch:2" })).corrections).toEqual([]);
  await expect(correct("undo", [added!.id], { upto: "ch:2" })).rejects.toMatchObject({ code: "not_found" });
});

test("it outlasts a new import, a revision, a reindex and the loss of what was derived", async () => {
  const { narrative, book, path, correct, who } = await withStory();
  await correct("merge", ["Mr. Lowe", "Daniel Carrick"], { upto: "ch:3" });
  await narrative.run("import", { path });
  const longer = SOURCE.replace("She did not hold", `${"The gulls went over. ".repeat(200)}She did not hold`);
  for (const revision of [longer, longer.replace("time to measure the sea", "morning")]) {
    writeFileSync(path, revision);
    expect((await narrative.run("import", { path, revises: book })).id).toBe(book);
    await narrative.run("reindex", {});
    rmSync(join(narrative.vault, "books", book, "derived"), { recursive: true, force: true });
    expect([await who("Daniel Carrick", "ch:2"), await who("Daniel Carrick", "ch:4")]).toEqual([
      "Daniel Carrick",
      "Mr. Lowe",
    ]);
  }
});

test("only its maker or the owner may undo it", async () => {
  const { narrative, book, correct } = await withStory();
  const { added } = await correct("split", ["Meg"]);
  const engine = new Engine({ vault: narrative.vault, settings: {} });
  onTestFinished(() => engine.close());
  const guest = { door: "chat", reader: "telegram:2", owner: false, folder: "." } as const;
  await expect(engine.run("correct", { book, action: "undo", names: [added!.id] }, guest)).rejects.toMatchObject({
    code: "forbidden",
  });
  const made = await engine.run("correct", { book, action: "exclude", names: ["Meg"] }, guest);
  const id = /^Noted: Meg is not a person \((c\w+); for readers who have reached the end\)\.$/.exec(made.render())![1]!;
  expect((await correct("undo", [id])).corrections).toHaveLength(1);
});

test("corrections made at the same moment are all kept", async () => {
  const { correct } = await withStory();
  await Promise.all(["Meg", "Lowe", "Josiah"].map((name) => correct("split", [name])));
  expect((await correct("list")).corrections).toHaveLength(3);
});

test.each([
  ["merge", ["Meg"], "invalid_input"],
  ["merge", ["Meg", "MEG"], "invalid_input"],
  ["split", [], "invalid_input"],
  ["exclude", ["Mr. Harkness"], "not_found"],
  ["undo", [], "not_found"],
])("%s %j in chapter 1 is refused, and nothing is kept", async (action, names, code) => {
  const { correct } = await withStory();
  await expect(correct(action, names, { upto: "ch:1" })).rejects.toMatchObject({ code });
  expect((await correct("list")).corrections).toEqual([]);
});

test("a damaged record is reported, not overwritten", async () => {
  const { narrative, book, correct } = await withStory();
  const file = join(narrative.vault, "books", book, "corrections.json");
  writeFileSync(file, "[1]");
  await expect(correct("split", ["Meg"])).rejects.toMatchObject({ code: "vault_failed" });
  expect(readFileSync(file, "utf8")).toBe("[1]");
});
