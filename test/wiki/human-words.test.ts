import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseNote } from "../../src/vault/front-matter.ts";
import { scratchFile } from "../support/scratch.ts";
import { filesIn, withWiki } from "./support.ts";

const END = "<!-- narrative:end -->";

test("words around and inside the block, and front matter with its comments, outlast a rebuild", async () => {
  const { edit, read, wiki } = await withWiki({ upto: "ch:2" });
  edit("Margaret Thorne", (text) =>
    text
      .replace(/role: .*/, "role: antagonist # I insist\nisbn: 0071")
      .replace("<!-- narrative:begin", "Above.\n$&")
      .replace("## Who\n", "$&Inside.\n")
      .concat("Below.\n"),
  );
  await wiki();
  await wiki();
  const text = read("Margaret Thorne");
  expect(text).toContain("role: antagonist # I insist\nisbn: 0071\n");
  expect(text).toContain("---\nAbove.\n<!-- narrative:begin");
  expect(text.slice(text.indexOf(END))).toBe(`${END}\n\nInside.\n\nBelow.\n`);
  expect(text).toContain("[[Chapter 6 (The Tide Clerk)|Chapter 6]]");
});

test("a note that a person renames stays so, and links follow it", async () => {
  const { note, folder, wiki, read, lint } = await withWiki({ upto: "ch:2" });
  const mine = join(folder, "Meg.md");
  renameSync(note("Margaret Thorne"), mine);
  await wiki();
  await wiki();
  expect(readFileSync(mine, "utf8")).toContain("Chapter 6");
  expect(read("Chapter 1")).toContain("[[Meg|Margaret Thorne]]");
  expect((await lint()).findings).toEqual([]);
});

test("when two people prove to be one, words on either stay within a link of the other", async () => {
  const { run, book, edit, read, wiki, lint } = await withWiki();
  edit("Mr. Harkness", (text) => `${text}A bully.\n`);
  edit("Josiah Thorne", (text) => `${text}A coward.\n`);
  await run("correct", { book, action: "merge", names: ["Mr. Harkness", "Josiah Thorne"] });
  await wiki();
  const both = [read("Mr. Harkness"), read("Josiah Thorne")];
  expect(both).toEqual([expect.stringContaining("A bully."), expect.stringContaining("A coward.")]);
  expect(both.map((text) => /- (merged_\w+)/.exec(text)?.[1]).sort()).toEqual(["merged_from", "merged_into"]);
  expect((await lint()).findings).toEqual([]);
});

const NAMED_LATER = `# Names\n\n## Chapter 1\n\n${"Nora walked to the mill. Nora said that it was late. ".repeat(3)}\n\n## Chapter 2\n\n${'"I am here," said Nora Vance. Nora Vance sat down. '.repeat(4)}\n`;

test("a note follows its character to a fuller name, unless a person links to the old one", async () => {
  const free = await withWiki({ upto: "ch:1" }, {}, scratchFile("names.md", NAMED_LATER));
  const old = free.note("Nora");
  free.edit("Nora", (text) => `${text}Mine.\n`);
  await free.wiki();
  expect([existsSync(old), free.read("Nora Vance")]).toEqual([false, expect.stringContaining("Mine.")]);

  const linked = await withWiki({ upto: "ch:1" }, {}, scratchFile("names.md", NAMED_LATER));
  await linked.run("notes", { action: "write", text: "See [[Nora (Names)]]." });
  await linked.wiki();
  expect(linked.read("Nora")).toContain("# Nora Vance");
  expect((await linked.lint()).findings).toEqual([]);
});

test.each([
  ["bad YAML", (text: string) => text.replace("type: Chapter", "type: [Chapter")],
  ["code for front matter", (text: string) => text.replace("---", "---js")],
  ["half a block", (text: string) => text.replace(END, "")],
  ["no end to its front matter", () => "---\ntitle: Mine\n"],
])("a note with %s is reported and left as it is", async (_, damage) => {
  const { edit, read, wiki, lint } = await withWiki({ upto: "ch:2" });
  edit("Chapter 1", damage);
  const before = read("Chapter 1");
  expect(await wiki()).toMatchObject({ skipped: 1, broken: [{ path: expect.stringContaining("Chapter 1 (") }] });
  expect(read("Chapter 1")).toBe(before);
  expect((await lint()).findings.map(({ rule }) => rule)).toEqual(["broken-note"]);
});

test("a note saved as UTF-16 with CRLF is rebuilt like any other", async () => {
  const { note, read, wiki } = await withWiki({ upto: "ch:2" });
  writeFileSync(note("Chapter 2"), `\ufeff${read("Chapter 2")}Très bien.\n`.replaceAll("\n", "\r\n"), "utf16le");
  await wiki();
  const text = read("Chapter 2");
  expect(text).toContain("- precedes [[Chapter 3 (The Tide Clerk)|Chapter 3]]\r\n");
  expect(text.slice(text.indexOf(END))).toBe(`${END}\r\n\r\nTrès bien.\r\n`);
});

test("a canvas that a person has changed is theirs; one that Obsidian has only saved is not", async () => {
  const { first, wiki } = await withWiki({ upto: "ch:3" });
  const [web, themes] = first.canvases;
  const canvas = JSON.parse(readFileSync(web, "utf8"));
  const mine = JSON.stringify({
    ...canvas,
    nodes: [...canvas.nodes, { id: "a", type: "text", text: "Mine", x: 9, y: 9, width: 9, height: 9 }],
  });
  writeFileSync(web, mine);
  writeFileSync(themes, JSON.stringify(JSON.parse(readFileSync(themes, "utf8"))));
  expect((await wiki()).canvases.slice(0, 2)).toEqual([web.replace("web (", "web 2 ("), themes]);
  expect(readFileSync(web, "utf8")).toBe(mine);
});

const EDITS: Record<string, (text: string, words: string) => string> = {
  below: (text, words) => `${text}${words}\n`,
  above: (text, words) => text.replace("<!-- narrative:begin", `${words}\n$&`),
  inside: (text, words) => text.replace(END, `- [idea] ${words}\n$&`),
  onALine: (text, words) => text.replace(/^# .*/m, `$& ${words}`),
  afterTheMarker: (text, words) => text.replace(END, `$&${words}`),
  key: (text, words) => text.replace(/^---\n/, `$&${words}: kept\n`),
  comment: (text, words) => text.replace(/^type: .*/m, `$& # ${words}`),
  title: (text, words) => text.replace(/^title: (?!human).*/m, `title: ${words}`),
  alias: (text, words) => text.replace("aliases:\n", `$&  - ${words}\n`),
  noMarkers: (text, words) => `${text.replace(/<!-- narrative:.*?-->/g, "")}${words}\n`,
  broken: (text, words) => `${text.replace(END, "")}${words}\n`,
};

const MERGES = [
  ["Mrs. Pascoe", "Margaret Thorne"],
  ["Mr. Harkness", "Josiah Thorne"],
];

const step = fc.record({
  act: fc.constantFrom(...Object.keys(EDITS), "rename", "copy", "merge", "rebuild", "rebuild", "rebuild"),
  pick: fc.nat(),
});

test("no sequence of edits, renames, merges and rebuilds loses a person's words", { timeout: 120_000 }, async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 40 }), async (steps) => {
      const { folder, wiki, run, book } = await withWiki({ upto: "ch:2" });
      const written: string[] = [];
      mkdirSync(join(folder, "mine"));
      for (const [at, { act, pick }] of steps.entries()) {
        const paths = Object.keys(filesIn(folder)).filter((path) => /^(characters|themes|mine)/.test(path));
        const [file, mine, words] = [
          join(folder, paths[pick % paths.length]!),
          join(folder, `mine/${at}.md`),
          `human${at}x`,
        ];
        const acts = {
          rename: () => renameSync(file, mine),
          copy: () => copyFileSync(file, mine),
          rebuild: () => wiki({ upto: `ch:${2 + Math.floor((5 * at) / steps.length)}` }),
          merge: () => run("correct", { book, action: "merge", names: MERGES[pick % 2], upto: "ch:2" }),
        };
        if (act in acts) await acts[act]();
        else writeFileSync(file, EDITS[act]!(readFileSync(file, "utf8"), words));
        if (act in EDITS && readFileSync(file, "utf8").includes(words)) written.push(words);
      }
      const { broken } = await wiki();
      const files = filesIn(folder);
      expect(written.filter((words) => !Object.values(files).some((text) => text.includes(words)))).toEqual([]);
      for (const { problem } of broken) expect(problem).toContain("marker");
      for (const text of Object.values(files)) expect(() => parseNote(text)).not.toThrow();
    }),
    { numRuns: 5, endOnFailure: true },
  );
});
