import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { STORY, scratchFile } from "../support/scratch.ts";
import { withNotes } from "./support.ts";

async function withReader() {
  const world = await withNotes();
  const endOf = async (chapter: number) =>
    (await world.run("search", { book: world.book, query: "x", upto: `ch:${chapter}` })).result.books[0].horizon
      .position;
  await world.run("bookmark", { book: world.book, place: "ch:2" });
  return { ...world, two: await endOf(2), three: await endOf(3) };
}

test("front matter and folder decide who sees a note", async () => {
  const { put, found, book, two, three } = await withReader();
  const cases = {
    "notes/free": ["", true],
    "notes/reached": [`book: ${book}\nupto: ${two}\nrevision: 1`, true],
    "notes/by-title": ["book: The Tide Clerk\nupto: ch:1", true],
    "notes/elsewhere": ["book: not-imported", true],
    [`books/${book}/readings/r/reflections/001`]: [`book: ${book}\nupto: ${two}`, true],
    [`books/${book}/mine`]: ["upto: 10%", true],
    "notes/one-further": [`book: ${book}\nupto: ${two + 1}`, false],
    "notes/no-place": [`book: ${book}\nupto: soon`, false],
    "notes/whole": ["book: The Tide Clerk", false],
    "notes/linked": ["book: [[The Tide Clerk]]", false],
    "notes/lost-revision": [`book: ${book}\nupto: 5\nrevision: 9`, false],
    "essays/two": [`books:\n  - { book: other, upto: 1 }\n  - { book: ${book}, upto: ${three} }`, false],
    "essays/bare": [`books: [${book}]`, false],
    [`books/${book}/silent`]: ["", false],
    [`books/${book}/about-another`]: ["book: other\nupto: 1", false],
  };
  for (const [path, [data]] of Object.entries(cases)) put(`${path}.md`, `---\n${data}\n---\nwalrus`);
  const seen = Object.entries(cases).flatMap(([path, [, shown]]) => (shown ? `${path}.md` : []));
  const wide = { limit: 50, diversity: 0 };
  expect((await found("walrus", wide)).sort()).toEqual(seen.sort());
  expect(await found("walrus", { ...wide, upto: "end" })).toHaveLength(15);
});

test("a withheld note changes no score, no figure and no error", async () => {
  const { put, notes, book } = await withReader();
  put("notes/a.md", "A walrus and a carpenter.");
  put("notes/b.md", "A walrus.");
  const errorOf = () => notes("get", { id: `books/${book}/killer.md` }).catch(({ message }) => message);
  const before = [await notes("search", { text: "walrus carpenter" }), await errorOf()];
  put(`books/${book}/killer.md`, "The carpenter did it. #murder");
  expect([await notes("search", { text: "walrus carpenter" }), await errorOf()]).toEqual(before);
  const { stats } = await notes("stats");
  expect([stats.notes, stats.withheld, stats.tags]).toEqual([2, 2, {}]);
});

test("a written note carries its writer's place, and anyReader goes by the earliest bookmark", async () => {
  const { notes, found, run, book } = await withReader();
  const ahead = { reader: "ahead" };
  await run("bookmark", { book, place: "ch:4" }, ahead);
  const early = (await notes("write", { text: "A walrus is suspected.", book })).written;
  const late = (await notes("write", { text: "The walrus is innocent.", book }, ahead)).written;
  expect(await found("walrus")).toEqual([early.path]);
  expect((await found("walrus", {}, ahead)).sort()).toEqual([early.path, late.path]);
  expect(await found("walrus", { anyReader: true, upto: "end" }, ahead)).toEqual([early.path]);
  await notes("supersede", { id: early.id, reason: "It was the carpenter", text: "No walrus." }, ahead);
  expect(await found("walrus carpenter")).toEqual([]);
  expect((await notes("get", { id: early.id })).note.text).not.toContain("carpenter");
});

test("a position is read in the revision that it was made in", async () => {
  const { put, found, run, book, two, three } = await withReader();
  put("notes/two.md", `---\nbook: ${book}\nupto: ${two}\nrevision: 1\n---\nwalrus two`);
  put("notes/three.md", `---\nbook: ${book}\nupto: ${three}\nrevision: 1\n---\nwalrus three`);
  put("notes/unsaid.md", `---\nbook: ${book}\nupto: ${three}\n---\nwalrus unsaid`);
  const padding = Array.from({ length: 400 }, (_, at) => `The wind turned for the ${at}th time.`).join(" ");
  const longer = readFileSync(STORY, "utf8").replace(/^## .*\n/m, `$&\n${padding}\n`);
  await run("import", { path: scratchFile("longer.md", longer), revises: book });
  expect((await run("search", { book, query: "x" })).result.books[0].horizon.position).toBeGreaterThan(three);
  expect(await found("walrus")).toEqual(["notes/two.md"]);
});

test("a wiki's notes are withheld from a reader who is behind it", async () => {
  const { found, run, book } = await withReader();
  await run("wiki", { book }, { reader: "ahead" });
  expect(await found("tide")).toEqual([]);
  await run("wiki", { book });
  expect(new Set((await found("tide")).map((path) => path.split("/")[2]))).toEqual(new Set(["wiki-2"]));
});
