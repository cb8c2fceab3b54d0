import { appendFileSync, existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import type { Caller } from "../../src/jobs/caller.ts";
import { Engine } from "../../src/operations/engine.ts";
import { writeBookmark } from "../../src/vault/bookmarks.ts";
import { openBook } from "../../src/vault/books.ts";
import { Vault } from "../../src/vault/vault.ts";
import { markdown } from "../support/savings.ts";
import { STORY, scratchFile, scratchNarrative } from "../support/scratch.ts";

const book = "the-tide-clerk";
const REVISED = markdown.replace("She was born", "A new paragraph.\n\nShe was born");

async function withStory() {
  const narrative = await scratchNarrative();
  const imported = await narrative.run("import", { path: STORY });
  const vault = new Vault(narrative.vault);
  const engine = new Engine({ vault: narrative.vault, settings: {} });
  onTestFinished(() => engine.close());
  return {
    ...narrative,
    imported,
    file: (name: string) => vault.path(`books/${book}/${name}`),
    readTo: (chapter: number) =>
      writeBookmark(vault, openBook(vault, book), "local", imported.chapters[chapter]!.end, new Date()),
    as: (caller: Partial<Caller>, name: string, input: object) =>
      engine.run(name, input, { door: "cli", reader: "local", owner: true, folder: "/", ...caller }),
  };
}

describe("import", () => {
  test("says what came in, and names no chapter", async () => {
    const { as } = await withStory();
    const outcome = await as({}, "import", {
      path: scratchFile("b.md", "# Salt\n\nby Ada Quill\n\n## He Dies\n\nHe died.\n\n## She Weds\n\nShe wed."),
    });
    expect(outcome.render()).toBe("Imported Salt by Ada Quill: 2 chapters, 12 words. Its id is salt.");
  });

  test("the same book again changes nothing, however it was saved", async () => {
    const { run, imported, file } = await withStory();
    const record = readFileSync(file("book.json"), "utf8");
    const path = scratchFile("copy.txt", Buffer.from(markdown.replaceAll("\n", "\r\n"), "utf16le"));
    expect(await run("import", { path })).toEqual({ ...imported, status: "unchanged" });
    expect(readFileSync(file("book.json"), "utf8")).toBe(record);
  });

  test("books with one title all survive, also when imported at once", async () => {
    const { run } = await scratchNarrative();
    const add = (title: string, author: string, text: string) =>
      run("import", { path: scratchFile("a.txt", text), title, author });
    await add("Война и мир", "Ада Перо", "Один.");
    await add("Война и мир", "Бо Рид", "Два.");
    await Promise.all(["One.", "Two.", "Two.", "Three."].map((text) => add("Dantès’ Tide!", "Ada Quill", text)));
    await add("../?", "Ada Quill", "Four.");
    const ids = (await run("books")).books.map(({ id }) => id);
    expect(ids).toEqual(["book", "dantes-tide", "dantes-tide-2", "dantes-tide-3", "война-и-мир", "война-и-мир-рид"]);
    expect((await run("text", { book: "война-и-мир-рид" })).text).toBe("Два.");
  });

  test("overrides correct a book that is there, and last", async () => {
    const { run } = await withStory();
    const details = { title: "Tides", author: "Ada Quill", language: "fr" };
    expect(await run("import", { path: STORY, ...details })).toMatchObject({
      id: book,
      revision: 1,
      status: "updated",
    });
    const redivided = await run("import", { path: STORY, headingPattern: "Water$" });
    expect([redivided.status, redivided.chapters.length]).toEqual(["revised", 3]);
    expect(await run("import", { path: STORY })).toMatchObject({ ...details, revision: 2, status: "unchanged" });
    await expect(run("import", { path: STORY, language: "Elvish!" })).rejects.toThrow("not a language code");
  });

  test("a changed file is a new book unless it is said to be a revision", async () => {
    const { run } = await scratchNarrative();
    const path = scratchFile("draft.md", markdown);
    await run("import", { path });
    writeFileSync(path, REVISED);
    expect(await run("import", { path })).toMatchObject({
      id: `${book}-2`,
      warnings: [expect.stringContaining('"revises"')],
    });
  });

  test("a revision keeps notes and moves bookmarks", async () => {
    const { run, readTo, file } = await withStory();
    readTo(2);
    writeFileSync(file("book.md"), readFileSync(file("book.md"), "utf8").replace("---\n", "---\nrating: 5\n"));
    appendFileSync(file("book.md"), "\nWho is Lowe?\n");
    writeFileSync(file("mine.md"), "Mine.");
    const revised = await run("import", { path: scratchFile("new.md", REVISED), revises: "tide" });
    expect(revised).toMatchObject({ id: book, revision: 2, status: "revised" });
    const moved = JSON.parse(readFileSync(file("bookmarks/local.json"), "utf8"));
    expect(moved).toMatchObject({ revision: 2, position: revised.chapters[2]!.end });
    expect(readFileSync(file("book.md"), "utf8")).toMatch(/rating: 5.*revision: 2.*Who is Lowe\?/s);
    expect(readFileSync(file("mine.md"), "utf8")).toBe("Mine.");
  });

  test("a bookmark that a crash left in the old revision is still right", async () => {
    const { run, readTo, file } = await withStory();
    readTo(2);
    const stale = readFileSync(file("bookmarks/local.json"));
    await run("import", { path: scratchFile("new.md", REVISED), revises: book });
    writeFileSync(file("bookmarks/local.json"), stale);
    expect((await run("books")).books[0]!.progress!.label).toMatch(/^the end of ch. 2 /);
  });

  test("a crash before the record is written leaves no book, and importing again mends what is missing", async () => {
    const { run, file } = await withStory();
    rmSync(file("book.json"));
    rmSync(file("book.md"));
    expect((await run("books")).books).toEqual([]);
    expect(await run("import", { path: STORY })).toMatchObject({ id: book, status: "added" });
    rmSync(file("text/1.txt"));
    await run("import", { path: STORY });
    expect(existsSync(file("text/1.txt"))).toBe(true);
  });

  test("goes on past a bad file and lists it", async () => {
    const { as, run } = await withStory();
    const [bad, good] = [scratchFile("bad.txt", ""), scratchFile("salt.txt", "It rained.")];
    const outcome = await as({}, "import", { path: bad, more: [good, STORY] });
    expect(outcome.result).toMatchObject({
      id: "salt",
      others: [{ id: book }],
      failed: [{ path: bad, error: { code: "unreadable" } }],
    });
    expect(outcome.exitCode).toBe(4);
    expect(outcome.render()).toContain(`1 file could not be imported:\n  ${bad} is empty`);
    await expect(run("import", { path: bad, more: [bad] })).rejects.toThrow("None of the 2 files was imported");
    await expect(run("import", { path: good, more: [STORY], title: "One" })).rejects.toThrow("fits one book");
  });

  test("from chat, neither a path nor a link in a folder leads outside what may be read", async () => {
    const { as } = await withStory();
    const folder = dirname(scratchFile("1.txt", "It rained."));
    const guest = { door: "tool", owner: false, readable: [folder] } as const;
    symlinkSync(folder, join(folder, "loop"));
    expect((await as(guest, "import", { path: folder })).result).toMatchObject({ words: 2 });
    await expect(as(guest, "import", { path: folder, revises: book })).rejects.toThrow("Only the owner");
    symlinkSync(STORY, join(folder, "2.md"));
    for (const path of [STORY, folder])
      await expect(as(guest, "import", { path })).rejects.toMatchObject({ code: "forbidden" });
  });
});

test("books shows how far the reader has got", async () => {
  const { as, readTo } = await withStory();
  readTo(2);
  expect((await as({}, "books", {})).render()).toMatch(
    /^The Tide Clerk \(the-tide-clerk\): 6 chapters, [\d,]+ words; read to the end of ch. 2 \(\d+%\)$/,
  );
  expect((await as({ reader: "telegram:1" }, "books", {})).result).toMatchObject({ books: [{ progress: null }] });
});

test("chapters shows no title past the horizon", async () => {
  const { run, readTo } = await withStory();
  readTo(2);
  const { chapters, ahead } = await run("chapters", { book });
  expect([chapters.at(-1)!.title, ahead]).toEqual(["Chapter 2: The Lamp Boy", 4]);
  expect((await run("chapters", { book, upto: "end" })).chapters).toHaveLength(7);
});

describe("text", () => {
  test("stops at the horizon", async () => {
    const { run, readTo } = await withStory();
    readTo(1);
    expect((await run("text", { book })).text).toMatch(/knocked it over\.\n\n$/);
    expect(await run("text", { book, chapter: 3 })).toMatchObject({ text: "", withheld: true, citation: null });
    expect((await run("text", { book, chapter: 3, upto: "end" })).text).toMatch(/^Chapter 3: Soundings/);
    await expect(run("text", { book, start: 9, end: 2 })).rejects.toThrow('"start" (9) lies past "end" (2)');
  });

  test("comes to a chat in pieces that make up the whole", async () => {
    const { as, run } = await withStory();
    const pieces: string[] = [];
    for (let start: number | null = 0; start !== null; ) {
      const outcome = await as({ door: "chat" }, "text", { book, start });
      const { text, next } = outcome.result as { text: string; next: number | null };
      expect(outcome.render().endsWith(`ask again with start ${next}.]`)).toBe(next !== null);
      pieces.push(text);
      start = next;
    }
    expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThanOrEqual(3000);
    expect(pieces.join("")).toBe((await run("text", { book })).text);
  });
});

test("remove deletes only a book that the owner names exactly and confirms", async () => {
  const { run, as, file } = await withStory();
  await expect(run("remove", { book })).rejects.toThrow("would delete The Tide Clerk (the-tide-clerk)");
  await expect(run("remove", { book: "tide", confirm: true })).rejects.toThrow(
    "only part of a title, and would delete The Tide Clerk",
  );
  await expect(as({ owner: false }, "remove", { book, confirm: true })).rejects.toThrow("Only the owner");
  expect(existsSync(file("book.json"))).toBe(true);
  expect(await run("remove", { book: "The Tide Clerk", confirm: true })).toEqual({ id: book, title: "The Tide Clerk" });
  expect(existsSync(file(""))).toBe(false);
});
