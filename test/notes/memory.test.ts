import { existsSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFile } from "../support/scratch.ts";
import { withNotes } from "./support.ts";

const NOW = { now: () => new Date("2026-03-31T12:00:00Z") };

test("a note is written, found with its line, and got by id, path or citation", async () => {
  const { notes, run, vault } = await withNotes({}, undefined, NOW);
  const { written } = await notes("write", {
    title: "Gulls: why?",
    text: "Birds.\n\nThe gulls follow the ferry.",
    tags: ["#Sea Birds"],
  });
  expect(written).toMatchObject({ path: "notes/Gulls why.md", tags: ["sea-birds"] });
  const { hits } = await notes("search", { text: "who follows the ferries" });
  expect(hits).toMatchObject([
    { id: written.id, text: "The gulls follow the ferry.", citation: "notes/Gulls why.md#L13" },
  ]);
  expect(readFileSync(join(vault, written.path), "utf8").split("\n")[12]).toBe("The gulls follow the ferry.");
  for (const input of [
    { id: written.id, from: 13 },
    { id: hits[0].citation },
    { text: join(vault, written.path), from: 13, lines: 1 },
  ]) {
    expect((await notes("get", input)).note.text).toBe("The gulls follow the ferry.");
  }
  await expect(notes("get", { id: written.id, from: 14 })).rejects.toThrow("has no line 14");
  expect((await run("notes", { action: "search", text: "gulls" })).text).toContain("notes/Gulls why.md#L13");
});

test("titles that are one file name somewhere, or none on Windows, get names of their own", async () => {
  const { notes } = await withNotes();
  const paths = [];
  for (const title of ["Café", "CAFE", "nul", "../..", "海".repeat(60)])
    paths.push((await notes("write", { title, text: "x" })).written.path);
  expect(paths).toEqual([
    "notes/Café.md",
    "notes/CAFE 2.md",
    "notes/nul_.md",
    "notes/Untitled.md",
    `notes/${"海".repeat(33)}.md`,
  ]);
});

test("a superseded note is kept, with its words and comments, and leaves the results", async () => {
  const { notes, found, put } = await withNotes({}, undefined, NOW);
  const file = put(
    "notes/ferry.md",
    "---\r\ntags: [boats] # mine\r\ncode: 007\r\n---\r\nThe ferry leaves at noon.\r\n",
  );
  const { written } = await notes("supersede", {
    id: "notes/ferry",
    text: "The ferry leaves at one.",
    reason: "New timetable",
  });
  expect(await found("ferry")).toEqual([written.path]);
  expect(readFileSync(file, "utf8")).toBe(
    `---\r\ntags: [boats] # mine\r\ncode: 007\r\nsuperseded_by: ${written.id}\r\nsuperseded_at: 2026-03-31T12:00:00.000Z\r\n---\r\nThe ferry leaves at noon.\r\n`,
  );
  expect((await notes("get", { id: written.id })).note).toMatchObject({
    tags: ["boats"],
    text: expect.stringContaining("reason: New timetable"),
  });
  await expect(notes("supersede", { id: "notes/ferry.md", reason: "Again" })).rejects.toThrow(
    `Supersede ${written.id} instead`,
  );
  await expect(
    notes("supersede", { id: written.id, reason: "Mine" }, { reader: "guest", owner: false }),
  ).rejects.toThrow("Only its author");
  await notes("supersede", { id: written.id, reason: "The ferry sank" });
  expect(await found("ferry")).toEqual([]);
});

test("tags, book and type narrow a search", async () => {
  const { notes, found, put, book } = await withNotes();
  put("notes/a.md", "---\ntags: sea/fish, food\n---\nHerring in a barrel.");
  put("notes/b.md", "---\ntype: Recipe\n---\nHerring with onions. #food");
  const { written } = await notes("write", { text: "Herring smells of the quay.", book });
  expect(await found("herring", { tags: ["food", "sea"] })).toEqual(["notes/a.md"]);
  expect(await found("herring", { type: "recipe", tags: ["food"] })).toEqual(["notes/b.md"]);
  expect(await found("herring", { book: "tide" })).toEqual([written.path]);
});

test("diversity moves a near copy down, and decay an old dated note", async () => {
  const { found, put } = await withNotes({}, undefined, NOW);
  put("notes/a.md", "The lantern oil ran low on the north pier that night.");
  put("notes/b.md", "The lantern oil ran low on the north pier that evening.");
  put("notes/c.md", "Whale oil suits any lantern.");
  expect((await found("lantern oil", { diversity: 0 })).at(-1)).toBe("notes/c.md");
  expect((await found("lantern oil", { diversity: 0.6 }))[1]).toBe("notes/c.md");
  put("notes/2025-01-01.md", "Rope and tar, bought.");
  put("notes/2026-03-30.md", "Tar was sold, then some rope.");
  put("notes/undated.md", "Rope is dear.");
  expect((await found("rope and tar", { diversity: 0 }))[0]).toBe("notes/2025-01-01.md");
  expect(await found("rope and tar", { diversity: 0, halfLifeDays: 30 })).toEqual([
    "notes/2026-03-30.md",
    "notes/undated.md",
    "notes/2025-01-01.md",
  ]);
});

test("statistics count notes, name broken ones, and list only one's own searches", async () => {
  const { notes, found, put, vault } = await withNotes({}, undefined, NOW);
  const proof = join(vault, "ran");
  put("notes/code.md", `---js\n{ a: require("fs").writeFileSync(${JSON.stringify(proof)}, "") }\n---\nkelp`);
  put("notes/good.md", "kelp #weed");
  expect(await found("kelp")).toEqual(["notes/good.md"]);
  await found("a secret", {}, { reader: "other" });
  expect((await notes("stats")).stats).toMatchObject({
    notes: 2,
    tags: { weed: 1 },
    broken: [{ path: "notes/code.md", problem: "front matter must be YAML, not JavaScript" }],
    searches: [{ at: "2026-03-31T12:00:00.000Z", query: "kelp", hits: 1 }],
  });
  expect(existsSync(proof)).toBe(false);
});

const NOTE = "---\ntitle: Café\ntags: [quay]\n---\n\nThe naïve clerk’s café, près du quai.\n";
test.each(
  Object.entries({
    "a byte-order mark": Buffer.from(`\ufeff${NOTE}`),
    CRLF: Buffer.from(NOTE.replaceAll("\n", "\r\n")),
    "UTF-16": Buffer.from(`\ufeff${NOTE.replaceAll("\n", "\r\n")}`, "utf16le"),
    "Windows-1252": Buffer.from(NOTE.replace("’", "\x92"), "latin1"),
  }),
)("a note saved with %s reads the same", async (_, bytes) => {
  const { notes, put } = await withNotes();
  put("notes/a.md", bytes);
  const { hits } = await notes("search", { text: "naive", tags: ["quay"] });
  expect(hits).toMatchObject([{ title: "Café", text: "The naïve clerk’s café, près du quai.", line: 6 }]);
});

test("get reads notes only", async () => {
  const { notes, put, book, vault } = await withNotes();
  const outside = scratchFile("secret.md", "secret");
  put(`books/${book}/readings/r/chunks/001.md`, "The book's own text.");
  put(`books/${book}/contract/source.md`, "The whole book.");
  put("contracts/draft/segmented.md", "A whole manuscript.");
  put("minds/default.md", "Knows every ending.");
  put("notes/a.md", "a");
  symlinkSync(outside, join(vault, "notes/link.md"));
  const paths = [
    `books/${book}/text/1.txt`,
    `books/${book}/book.json`,
    `books/${book}/readings/r/chunks/001.md`,
    `books/${book}/contract/source.md`,
    "contracts/draft/segmented.md",
    "minds/default.md",
    "notes/link.md",
    outside,
    "../vault/../x.md",
  ];
  for (const id of paths) await expect(notes("get", { id }), id).rejects.toMatchObject({ code: "not_found" });
});

test("an index that was edited into shape gives the same results as one made afresh", async () => {
  const { notes, run, put, book, vault } = await withNotes();
  await run("wiki", { book, upto: "ch:2" });
  const file = put("notes/z.md", "The clerk and the tide, and a ledger.");
  await notes("search", { text: "tide" });
  await run("wiki", { book });
  writeFileSync(file, "The ledger of the harbour.\n\nA lamp.");
  renameSync(file, join(vault, "notes/a.md"));
  const results = async () => {
    const all = [];
    for (const text of ["tide", "the ledger of the harbour", "who lit the lamp", "clerk"])
      all.push((await notes("search", { text, limit: 20 })).hits);
    return all;
  };
  const before = await results();
  expect(Math.min(...before.map(({ length }) => length))).toBeGreaterThan(1);
  rmSync(join(vault, ".index"), { recursive: true });
  expect(await results()).toEqual(before);
  writeFileSync(join(vault, ".index/notes.sqlite"), "no database at all, but long enough to be read as one");
  expect(await results()).toEqual(before);
  await run("reindex", {});
  expect(await results()).toEqual(before);
});
