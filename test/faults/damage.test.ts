import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ANN, BOB, pacing } from "../pacing/support.ts";
import { STORY, scratchFile, scratchNarrative } from "../support/scratch.ts";
import { CLERK, copyOf, LOG, rounds, stateOf, twoBooks } from "./support.ts";

const RECORD = `books/${CLERK}/book.json`;
const TEXT = `books/${CLERK}/text/1.txt`;
const damaged = { code: "vault_failed", message: expect.not.stringContaining("\n") };

describe.each([
  ["a record that is cut off", ({ spoil }) => spoil(RECORD)],
  ["a record of another shape", ({ spoil }) => spoil(RECORD, "[]")],
  [
    "an edited chapter table",
    ({ spoil, file }) => spoil(RECORD, readFileSync(file(RECORD), "utf8").replace('"start":0', '"start":1')),
  ],
  ["a missing record", ({ file }) => rmSync(file(RECORD))],
  ["a missing text", ({ file }) => rmSync(file(TEXT))],
  ["an edited text", ({ file }) => appendFileSync(file(TEXT), "My own ending.")],
])("%s", (_, harm) => {
  test("closes that book alone, and importing it again brings it back with its bookmark and notes", async () => {
    const world = await twoBooks();
    await world.run("bookmark", { book: CLERK, place: "ch:2" });
    appendFileSync(world.file(`books/${CLERK}/book.md`), "A thought of mine.\n");
    harm(world);
    const copy = await copyOf(world.vault);
    await expect(copy.run("text", { book: CLERK })).rejects.toMatchObject(damaged);
    expect(await copy.run("search", { query: "Margaret, the keeper" })).toMatchObject({
      books: [{ id: "log" }],
      notice: expect.stringContaining(CLERK),
    });

    const { run } = world;
    expect((await run("doctor", { fix: true })).findings[0]).toMatchObject({
      checkId: "vault/books",
      severity: "error",
    });
    expect((await run("import", { path: scratchFile("other.txt", "Another tale."), title: "The Tide Clerk" })).id).toBe(
      `${CLERK}-2`,
    );
    expect(await run("import", { path: STORY })).toMatchObject({ id: CLERK, status: "restored" });
    expect((await run("bookmark", { book: CLERK })).bookmark!.label).toMatch(/^the end of ch. 2 /);
    expect(readFileSync(world.file(`books/${CLERK}/book.md`), "utf8")).toContain("A thought of mine.");
    expect((await run("doctor")).ok).toBe(true);
  });
});

test("a text that a person edited is kept beside the restored one", async () => {
  const { run, file, spoil, logSource } = await twoBooks();
  spoil("books/log/text/1.txt", "My own words.");
  await run("import", { path: logSource });
  expect(readFileSync(file("books/log/text/1.txt.damaged"), "utf8")).toBe("My own words.");
});

test("a lost text comes back under the chapters that it was given", async () => {
  const { run, vault } = await scratchNarrative();
  const path = scratchFile("log.txt", "Dusk watch\n\nThe lamp was lit.\n\nDawn watch\n\nThe lamp was put out.\n");
  const { chapters } = await run("import", { path, title: "Log", headingPattern: "^Dawn watch" });
  rmSync(join(vault, "books/log/text/1.txt"));
  expect(await run("import", { path })).toMatchObject({ id: "log", status: "restored", chapters });
});

test("a vault that Git or an editor gave Windows line ends and byte order marks is the same vault", async () => {
  const { file, vault } = await twoBooks();
  for (const name of ["vault.json", "books/log/book.json", "books/log/text/1.txt"]) {
    writeFileSync(file(name), `\uFEFF${readFileSync(file(name), "utf8").replaceAll("\n", "\r\n")}`);
  }
  expect((await (await copyOf(vault)).run("text", { book: "log" })).text.trim()).toBe(LOG.trim());
});

test("a book whose record is damaged is not taken for one that is not there", async () => {
  const { run, spoil, file } = await twoBooks();
  spoil(RECORD);
  writeFileSync(file("books/Thumbs.db"), "");
  for (const book of [CLERK, "tide clerk"]) await expect(run("text", { book })).rejects.toMatchObject(damaged);
  expect(await run("books")).toMatchObject({ books: [{ id: "log" }], notice: expect.stringContaining(CLERK) });
  expect(await run("reindex")).toMatchObject({ books: 1 });
});

test("a damaged bookmark shows its reader nothing of that book, and hinders nobody else", async () => {
  const { run, spoil } = await twoBooks();
  for (const reader of ["local", ANN]) await run("bookmark", { book: CLERK, place: "ch:2", reader });
  spoil(`books/${CLERK}/bookmarks/local.json`, "{}");

  await expect(run("search", { book: CLERK, query: "Carrick" })).rejects.toMatchObject(damaged);
  expect((await run("search", { query: "Daniel Carrick, the keeper" })).hits.map(({ book }) => book)).toEqual(["log"]);
  const draft = scratchFile("second.md", `${readFileSync(STORY, "utf8")}\nAnd that was all.\n`);
  expect((await run("import", { path: draft, revises: CLERK })).status).toBe("revised");
  expect((await run("bookmark", { book: CLERK, reader: ANN })).bookmark!.label).toMatch(/^the end of ch. 2 /);
  expect((await run("bookmark", { book: CLERK, place: "ch:3" })).bookmark!.label).toMatch(/^the end of ch. 3 /);
});

test("a damaged book keeps its schedule, and other books' portions still go out", async () => {
  const { addBook, daily, bob, fire, entries, vault, jobs } = pacing();
  await addBook("Log");
  await addBook("Diary");
  await daily(ANN);
  await daily(BOB, { book: "diary" });
  await bob("schedule", { action: "queue", book: "log" });
  const record = join(vault, "books/log/book.json");
  const whole = readFileSync(record);
  writeFileSync(record, "");

  await expect(fire(1, ANN)).rejects.toMatchObject(damaged);
  await fire(1, BOB);
  expect((await bob("progress")).rendered).toContain("Diary");
  writeFileSync(record, whole);
  await fire(2, ANN);
  expect([entries(ANN), entries(BOB), jobs.size]).toEqual([[1], [1], 2]);
});

test("a lock's file that holds rubbish locks again", async () => {
  const { run, spoil } = await twoBooks();
  spoil(".locks/books", "rubbish ".repeat(100));
  expect((await run("import", { path: STORY })).status).toBe("unchanged");
});

test("wherever the index is overwritten or cut off, a search answers, and after the doctor as it did before", async () => {
  const { run, file, vault } = await twoBooks();
  const query = { query: "I am Daniel Carrick" };
  const expected = await run("search", query);
  const index = readFileSync(file(".index/books.sqlite"));
  const PAGE = 4096;
  const harms = fc.record({ page: fc.nat(index.length / PAGE - 1), cut: fc.boolean(), doctorFirst: fc.boolean() });
  for (const harm of fc.sample(fc.noBias(harms), rounds(10))) {
    const at = harm.page * PAGE;
    writeFileSync(
      file(".index/books.sqlite"),
      harm.cut ? index.subarray(0, at + 100) : Buffer.from(index).fill(0xa5, at, at + PAGE),
    );
    const fresh = await scratchNarrative({ vault });
    if (!harm.doctorFirst)
      expect((await fresh.run("search", query)).hits[0]!.citation, JSON.stringify(harm)).toMatch(/^ch\. 5/);
    expect((await fresh.run("doctor", { fix: true })).ok, JSON.stringify(harm)).toBe(true);
    expect(await fresh.run("search", query), JSON.stringify(harm)).toEqual(expected);
  }
});

describe("a vault of a newer format", () => {
  const refusal = { code: "unsupported", message: expect.stringMatching(/has format 2.*Update openclaw-narrative/) };

  test("is refused by whatever would read or write it, and not a byte of it changes", async () => {
    const { vault, spoil } = await twoBooks();
    spoil("vault.json", '{"format":2}');
    const before = stateOf(vault);
    const { run } = await scratchNarrative({ vault });
    const book = { book: CLERK };
    const requests = [
      ["import", { path: STORY }],
      ["search", { query: "tide" }],
      ["bookmark", { ...book, place: "ch:1" }],
      ["remove", { ...book, confirm: true }],
      ["notes", { action: "stats" }],
      ...["books", "reindex", "jobs", "progress"].map((name) => [name, {}]),
      ...["analyze", "characters", "next", "wiki", "picture"].map((name) => [name, book]),
    ];
    for (const [name, input] of requests)
      await expect(run(name as never, input as never), `${name}`).rejects.toMatchObject(refusal);
    expect((await run("doctor", { fix: true })).ok).toBe(false);
    expect(stateOf(vault)).toEqual(before);
  });

  test("is not written by a process that had it open before", async () => {
    const { run, vault, spoil } = await twoBooks();
    spoil("vault.json", '{"format":2}');
    const before = stateOf(vault);
    await expect(run("bookmark", { book: CLERK, place: "ch:1" })).rejects.toMatchObject(refusal);
    await expect(run("remove", { book: CLERK, confirm: true })).rejects.toMatchObject(refusal);
    await expect(run("reindex")).rejects.toMatchObject(refusal);
    expect(stateOf(vault)).toEqual(before);
  });
});
