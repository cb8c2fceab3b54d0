import { execFile } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import Database from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import type { Caller } from "../../src/jobs/caller.ts";
import { Engine } from "../../src/operations/engine.ts";
import { writeBookmark } from "../../src/vault/bookmarks.ts";
import { fingerprintOf, saveBook } from "../../src/vault/books.ts";
import { Vault } from "../../src/vault/vault.ts";
import { bookOf } from "../support/book.ts";
import { projectPath, STORY, scratchFile, scratchNarrative } from "../support/scratch.ts";

function shelve(root: string, id: string, revision: number, ...chapters: string[]) {
  const plain = bookOf(...chapters);
  const book = { ...plain, id, title: id.toUpperCase(), revision, fingerprint: fingerprintOf(plain) };
  const { text, ...record } = book;
  saveBook(new Vault(root), { ...record, source: "", importedAt: "" }, text);
  return book;
}

async function library() {
  const narrative = await scratchNarrative();
  const ash = shelve(narrative.vault, "ash", 1, "It was cold. Ann lit the lamp.", "The lamp was a signal.");
  shelve(narrative.vault, "elm", 1, "Nobody came.", "Bo sold his lamp.");
  writeBookmark(new Vault(narrative.vault), ash, "local", ash.chapters[0]!.end, new Date());
  const found = async (input = {}) =>
    (await narrative.run("search", { query: "lamp", ...input })).hits.map((hit) => hit.focus.text).sort();
  return { ...narrative, found };
}

test("an absent vault stays absent", async () => {
  const { run, vault } = await scratchNarrative();
  expect((await run("search", { query: "tide" })).hits).toEqual([]);
  expect(await run("reindex")).toEqual({ books: 0, words: 0, notes: 0 });
  expect(existsSync(vault)).toBe(false);
});

test("every book is searched up to the asking reader's own bookmark", async () => {
  const { found } = await library();
  expect(await found()).toEqual(["Ann lit the lamp.", "Bo sold his lamp."]);
  expect(await found({ reader: "telegram:7" })).toHaveLength(3);
  expect(await found({ book: "ash", upto: "end" })).toEqual(["Ann lit the lamp.", "The lamp was a signal."]);
  await expect(found({ upto: "ch:1" })).rejects.toThrow('"upto" is a place in one book. Name it with "book".');
});

test("a terminal gets the best sentence, an agent the whole passage", async () => {
  const engine = new Engine({ vault: (await library()).vault, settings: {} });
  onTestFinished(() => engine.close());
  const shown = async (door: Caller["door"], query: string) =>
    (await engine.run("search", { book: "ash", query }, { door, reader: "local", owner: true, folder: "." })).render();
  const where = "ASH, up to the end of ch. 1 (57%)";
  expect(await shown("cli", "lamp")).toBe(`1 passage from ${where}\n\n1. “Ann lit the lamp.” (ch. 1, ¶ 1)`);
  expect(await shown("tool", "lamp")).toContain("1. (ch. 1, ¶ 1)\nChapter 1\n\nIt was cold. Ann lit the lamp.");
  expect(await shown("cli", "signal")).toBe(`Nothing matches "signal" in ${where}.`);
});

test("a new revision and a removed book are noticed", async () => {
  const { found, vault } = await library();
  await found();
  shelve(vault, "elm", 2, "Bo kept his lamp.");
  new Vault(vault).remove("books/ash");
  expect(await found()).toEqual(["Bo kept his lamp."]);
  const db = new Database(join(vault, ".index/books.sqlite"));
  onTestFinished(() => void db.close());
  expect(db.prepare("select book from books union all select book from vector_sets").pluck().all()).toEqual([
    "elm",
    "elm",
  ]);
});

test.each<[string, (path: string) => void]>([
  ["deleted", (path) => rmSync(path)],
  ["deleted with its folder", (path) => rmSync(join(path, ".."), { recursive: true })],
  ["emptied", (path) => writeFileSync(path, "")],
  ["overwritten", (path) => writeFileSync(path, "not a database ".repeat(999))],
  ["cut short", (path) => writeFileSync(path, readFileSync(path).subarray(0, 9000))],
  ["damaged after its first page", (path) => writeFileSync(path, readFileSync(path).fill(7, 4096))],
  ["of another version", (path) => new Database(path).exec("pragma user_version = 99").close()],
])("an index that is %s while open gives the same results", async (_how, harm) => {
  const { run, vault } = await scratchNarrative();
  await run("import", { path: STORY });
  const before = await run("search", { query: "the tide" });
  harm(join(vault, ".index/books.sqlite"));
  expect(before.hits).toHaveLength(5);
  expect(await run("search", { query: "the tide" })).toEqual(before);
});

test("several processes build, rebuild and search one index at once", async () => {
  const { run, vault } = await library();
  const cli = (...words: string[]) =>
    promisify(execFile)(process.execPath, [projectPath("src/cli/bin.ts"), ...words, "--json", "--vault", vault]);
  const [rebuilt, ...searches] = await Promise.all([cli("reindex"), cli("search", "lamp"), cli("search", "lamp")]);
  const expected = await run("search", { query: "lamp" });
  expect(JSON.parse(rebuilt.stdout)).toEqual({ books: 2, words: 26, notes: 0 });
  expect(searches.map(({ stdout }) => JSON.parse(stdout))).toEqual([expected, expected]);
});

test("a table of contents is not shown to a reader who is part-way", async () => {
  const titles = ["Chapter 1. The Quay", "Chapter 2. The Storm", "Chapter 3. Ann Is Drowned"];
  const chapters = titles.map(
    (title) => `${title}\n\n${"The boats lay quietly at their moorings all day. ".repeat(60)}`,
  );
  const { run } = await scratchNarrative();
  const { id: book } = await run("import", {
    path: scratchFile("a.txt", ["Contents", titles.join("\n"), ...chapters].join("\n\n\n")),
  });
  expect((await run("search", { book, query: "drowned" })).hits).toHaveLength(2);
  expect((await run("search", { book, query: "drowned", upto: "ch:1" })).hits).toEqual([]);
  expect(JSON.stringify(await run("ask", { book, question: "Who is drowned?", upto: "ch:1" }))).not.toContain("Ann");
});
