import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { parseNote } from "../../src/vault/front-matter.ts";
import { STORY, scratchFile } from "../support/scratch.ts";
import { withWiki } from "./support.ts";

const brief = ({ findings }) =>
  findings.map(
    ({ rule, severity, path, message }) =>
      `${rule} ${severity} ${basename(path).replace(/ \(.*|\.md/, "")}: ${message}`,
  );

test("dead links, one-way relations and orphans", async () => {
  const { edit, folder, lint, run, book } = await withWiki();
  writeFileSync(
    join(folder, "Lonely.md"),
    "See [[chapter 1 (the tide clerk)#Relations]] and [[./chapters/Chapter 2 (The Tide Clerk)]].\n```\n[[In code]]\n```\n",
  );
  edit("Chapter 1", (text) => `${text}- echoes [[Chapter 5 (The Tide Clerk)]]\nOnly an alias: [[Margaret Thorne]].\n`);
  expect(brief(await lint())).toEqual([
    'one-way-link warning Chapter 1: "echoes" leads to Chapter 5 (The Tide Clerk), which has no link back.',
    'dead-link error Chapter 1: There is no note "Margaret Thorne".',
    "orphan warning Lonely: No note of this wiki links to it.",
  ]);
  expect((await run("lint", { book })).exitCode).toBe(1);
});

test("an edited schema is kept, and the notes are held to it", async () => {
  const { edit, lint, wiki, run, book } = await withWiki({ upto: "ch:2" });
  edit("Chapter schema", (text) =>
    text.replace("schema:\n", "$&  tide?: number, in feet\n  weather?(enum): [fair, foul]\n  unused?: string\n"),
  );
  edit(
    "Chapter 1",
    (text) =>
      `${text}- [tide] high (ch. 1)\n- [weather] Fair\n- [smell] tar\n- [x] a task\n- follows [[Mr. Lowe (The Tide Clerk)]]\n`,
  );
  edit("Chapter 2", (text) => `${text}- [weather] grim\n- [smell] soup\n- [x] a task\n`);
  await wiki({ upto: "ch:2" });
  expect(brief(await lint())).toEqual([
    'schema warning Chapter 1: "tide" is "high", which is no number.',
    'schema warning Chapter 1: "follows" must lead to a Chapter, and Mr. Lowe (The Tide Clerk) is of type character.',
    'schema warning Chapter 2: "weather" is "grim", and must be fair or foul.',
    'drift warning Chapter schema: "smell" is in 2 of 2 notes, but not in this schema.',
    'drift warning Chapter schema: "unused" is in this schema, but in none of its notes.',
  ]);
  expect([(await run("lint", { book })).exitCode, (await run("lint", { book, strict: true })).exitCode]).toEqual([
    0, 1,
  ]);
  edit("Chapter schema", (text) =>
    text.replace("tide?", "tide").replace("validation: warn", "validation: strict\n  frontmatter:\n    read: boolean"),
  );
  expect(brief(await lint())).toEqual(
    expect.arrayContaining([
      'schema error Chapter 2: "tide" is missing. Add a line such as "- [tide] …".',
      'schema error Chapter 2: The front matter lacks "read".',
    ]),
  );
});

test("quotations that the book no longer has, or has elsewhere", async () => {
  const { edit, lint, run, book, wiki } = await withWiki();
  edit(
    "Chapter 1",
    (text) => `${text}- [idea] "It has not moved" (ch. 1)\n- [idea] “the soup was excellent” (ch. 3, ¶ 2)\n`,
  );
  const misplaced = "stale-quote error Chapter 1: “the soup was excellent” is in ch. 2, not in ch. 3.";
  expect(brief(await lint())).toEqual([misplaced]);
  await run("import", {
    path: scratchFile("second.md", readFileSync(STORY, "utf8").replace("for eleven years", "for twelve years")),
    revises: book,
  });
  expect(brief(await lint())).toContain(
    "stale-quote error Chapter 1: “Margaret Thorne had written down the sea twice a day for…” is not in the book, as far as it has been read.",
  );
  await wiki();
  expect(brief(await lint())).toEqual([misplaced]);
});

test("report pages gather what is contested, open or doubtful, and keep a person's words", async () => {
  const { edit, read, lint, folder } = await withWiki({ upto: "ch:2" });
  edit(
    "Mr. Lowe",
    (text) =>
      `${text}- [status] alive\n- [status] dead\n- [question] Why the glove? (ch. 2)\n- [trait] A spy #low-confidence\n`,
  );
  expect((await lint()).reports.map(({ entries }) => entries)).toEqual([1, 1, 1]);
  expect(read("Contradictions")).toContain(
    "## [[Mr. Lowe (The Tide Clerk)|Mr. Lowe]]\n\n- status is given as ‘alive’ and as ‘dead’",
  );
  expect(read("Low confidence")).toContain("- A spy");
  edit("Open questions", (text) => `${text}Ask the club.\n`);
  writeFileSync(join(folder, "Mine.md"), "- [question] Why did he come back?\n");
  await lint();
  expect(read("Open questions")).toMatch(/Why the glove\? \(ch\. 2\).*Why did he come back.*Ask the club/s);
  // Mine.md does not say how far it goes, so the page that repeats it cannot either.
  expect([read("Open questions"), read("Contradictions")].map((text) => "upto" in parseNote(text).data)).toEqual([
    false,
    true,
  ]);
});

test("a reader is not shown the findings of a wiki that is ahead of them", async () => {
  const { run, book, lint } = await withWiki();
  await run("bookmark", { book, place: "ch:1" });
  await expect(lint()).rejects.toMatchObject({ code: "not_found" });
});
