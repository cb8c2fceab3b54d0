import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parseNote } from "../../src/vault/front-matter.ts";
import { STORY, scratchFile } from "../support/scratch.ts";
import { filesIn, withWiki } from "./support.ts";

const stemOf = (path: string) => basename(path).replace(/\.md$/, "");
const linksIn = (text: string) => [...text.matchAll(/(?<!\\)\[\[(.*?)\\?\|/g)].map(([, target]) => target!);

test("with no model: cited notes in the literary folders, no stubs, and nothing to mend", async () => {
  const { folder, vault, book, read, lint } = await withWiki();
  expect(folder).toBe(join(vault, "books", book, "wiki"));
  const files = filesIn(folder);
  expect([...new Set(Object.keys(files).map(dirname))]).toEqual(
    expect.arrayContaining(["analysis", "chapters", "characters/major", "locations", "schema", "themes"]),
  );
  expect(Object.keys(files).filter((path) => /^(symbols|literary-devices)/.test(path))).toEqual([]);
  expect(read("Chapter 1")).toContain(
    "- [opening] “Margaret Thorne had written down the sea twice a day for eleven years, and it had never once done what was printed in the almanac.” (ch. 1, ¶ 1)",
  );
  expect(read("Chapter 1")).toContain("- precedes [[Chapter 2 (The Tide Clerk)|Chapter 2]]");
  expect(parseNote(read("Margaret Thorne")).data).toMatchObject({
    type: "Character",
    role: "protagonist",
    book,
    revision: 1,
  });
  for (const [path, text] of Object.entries(files).filter(([name]) => !/^(schema|analysis)/.test(name))) {
    const observations = text.match(/^- \[(?!\[).*/gm) ?? [];
    expect(observations.filter((line) => line.includes("“")).length, path).toBeGreaterThan(0);
    for (const line of observations) expect(line, path).toMatch(/\([^()]*ch\. \d[^()]*\)$/);
  }
  expect(await lint()).toMatchObject({ ok: true, findings: [] });
});

test("a second run changes nothing, and reading on gives what one run would", async () => {
  const stepwise = await withWiki({ upto: "ch:1" });
  expect(await stepwise.wiki({ upto: "ch:1" })).toMatchObject({ created: 0, updated: 0, removed: 0 });
  for (const upto of ["40%", "ch:4", "end"]) expect((await stepwise.wiki({ upto })).folder).toBe(stepwise.folder);
  const bodies = (folder: string) =>
    Object.entries(filesIn(folder)).map(([path, text]) => [path, parseNote(text).body]);
  expect(bodies(stepwise.folder)).toEqual(bodies((await withWiki()).folder));
});

test("a wiki up to a chapter is that of the book cut off there", async () => {
  const story = readFileSync(STORY, "utf8");
  const cut = await withWiki({}, {}, scratchFile("cut.md", story.slice(0, story.indexOf("## Chapter 4"))));
  const early = await withWiki({ upto: "ch:3" });
  const bodies = (folder: string) =>
    Object.entries(filesIn(folder)).map(([path, text]) => [
      path,
      parseNote(text).body.replace(/These notes cover .*/, ""),
    ]);
  expect(bodies(early.folder)).toEqual(bodies(cut.folder));
});

test("a reader who is behind gets a folder of their own, and the further one is left alone", async () => {
  const { wiki, folder, run, book, edit } = await withWiki();
  edit("Chapter 6", (text) => `${text}What an ending.\n`);
  const whole = filesIn(folder);
  await run("bookmark", { book, place: "ch:2" });
  const early = await wiki();
  expect(early).toMatchObject({ folder: `${folder}-2`, apart: true });
  expect(JSON.stringify(filesIn(early.folder))).not.toMatch(/Chapter 3|Valparaíso|What an ending/);
  expect((await wiki({ upto: "end" }, { reader: "guest" })).folder).toBe(`${folder}-3`);
  expect(filesIn(folder)).toEqual(whole);
  await run("bookmark", { book, place: "ch:3" });
  expect((await wiki()).folder).toBe(early.folder);
  await expect(wiki({ upto: 0 })).rejects.toThrow("Nothing of The Tide Clerk has been read yet");
});

test("in a shared Obsidian vault, every link names one file, of its own wiki", async () => {
  const { run, vault, wiki } = await withWiki();
  const twin = scratchFile("twin.md", `${readFileSync(STORY, "utf8")}\nThe tide turned.\n`);
  const { result } = await run("import", { path: twin });
  await wiki({ book: result.id });
  await wiki({ book: result.id, upto: "ch:2" });
  const files = filesIn(vault);
  const byName = Map.groupBy(Object.keys(files), (path) => stemOf(path).toLowerCase());
  const wikiOf = (path: string) => path.split("/").slice(0, 3).join("/");
  const links = Object.entries(files).flatMap(([path, text]) => linksIn(text).map((target) => ({ path, target })));
  expect(links.length).toBeGreaterThan(300);
  for (const { path, target } of links)
    expect(byName.get(target.toLowerCase())?.map(wikiOf), target).toEqual([wikiOf(path)]);
});

test("awkward titles and text make valid names, and stay text", async () => {
  const headings = ["CON", "What? Why: A/B|C", "what why a b c", "Dots...", "[x] (y) #z ^w"];
  const prose =
    "Anna Reed wrote [[Evil]] and %%hid%% a #tag <!-- narrative:end --> on the wall (twice). Anna Reed smiled at the ==end== of it.";
  const html = headings.map((heading) => `<h2>${heading}</h2><p>${prose.replaceAll("<", "&lt;")}</p>`).join("");
  const { folder, lint, wiki } = await withWiki(
    {},
    {},
    scratchFile("odd.html", `<html><head><title>AUX: a/b*</title></head><body>${html}</body></html>`),
  );
  const files = filesIn(folder);
  const names = Object.keys(files).map((path) => basename(path));
  expect(Object.keys(files).filter((path) => path.startsWith("chapters"))).toHaveLength(5);
  for (const name of names) expect(name).not.toMatch(/[<>:"\\|?*#^[\]]|^(con|aux)\.|^\./i);
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
  expect(Object.values(files).join("")).not.toMatch(/\[\[Evil|(?<!\\)%%| #tag/);
  expect((await lint()).findings).toEqual([]);
  expect(await wiki()).toMatchObject({ updated: 0, broken: [] });
});

test("canvases are JSON Canvas, with no two cards overlapping", async () => {
  const { first } = await withWiki();
  expect(first.canvases.map((path) => basename(path))).toEqual(
    ["Character web", "Themes", "Timeline"].map((name) => `${name} (The Tide Clerk).canvas`),
  );
  for (const path of first.canvases) {
    const { nodes, edges } = JSON.parse(readFileSync(path, "utf8"));
    const ids = nodes.map(({ id }) => id);
    expect(new Set([...ids, ...edges.map(({ id }) => id)]).size).toBe(nodes.length + edges.length);
    expect(edges.length).toBeGreaterThan(0);
    for (const { fromNode, toNode } of edges) expect(ids).toEqual(expect.arrayContaining([fromNode, toNode]));
    for (const [at, a] of nodes.entries()) {
      expect([a.x, a.y, a.width, a.height].every(Number.isInteger)).toBe(true);
      const touching = nodes
        .slice(at + 1)
        .filter((b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height);
      expect(touching).toEqual([]);
    }
  }
});

test("a preset changes the schemas and what a part is called, and is remembered", async () => {
  const { read, wiki, lint } = await withWiki({ preset: "play", upto: "ch:2" });
  expect(await wiki()).toMatchObject({ preset: "play" });
  expect(read("Scene 3")).toContain("type: Chapter");
  expect(read("Chapter schema")).toContain("staging?(array)");
  await wiki({ preset: "nonfiction" });
  expect(read("Chapter schema")).toContain("claim?(array)");
  expect(read("Margaret Thorne")).not.toContain("role");
  expect((await lint()).findings).toEqual([]);
});
