import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { Engine } from "../../src/operations/engine.ts";
import { STORY, scratchFile, scratchFolder, scratchNarrative } from "../support/scratch.ts";

const book = "the-tide-clerk";

async function withStory(path = STORY) {
  const narrative = await scratchNarrative();
  const { chapters } = await narrative.run("import", { path });
  const made = async (input: object) => readFileSync((await narrative.run("picture", { book, ...input })).path);
  return { ...narrative, chapters, made };
}

test.each(["page", "png", "json", "graphml"])(
  "the %s does not depend on what lies past the horizon",
  async (format) => {
    const text = readFileSync(STORY, "utf8");
    // As long as the true ending, since the heading says what share has been read.
    const ending = text.slice(text.indexOf("## Chapter 3")).replaceAll("Lowe", "Zorn").replaceAll("Carrick", "Quillon");
    const retitled = ending.replace(/(?<=^## Chapter \d: )./gm, "X").replace("\n\n## Chapter 6", "\n\nIn Chapter 6");
    const other = scratchFile("other.md", text.slice(0, text.indexOf("## Chapter 3")) + retitled);
    const [ours, theirs] = [await withStory(), await withStory(other)];
    expect(theirs.chapters.length).toBe(ours.chapters.length - 1);
    const input = { format, upto: "ch:2" };
    expect((await ours.made(input)).equals(await theirs.made(input))).toBe(true);
    expect((await ours.made({ format })).equals(await theirs.made({ format }))).toBe(false);
  },
);

test("the bookmark is the default horizon, and each horizon has its own file", async () => {
  const { run, vault } = await withStory();
  const whole = await run("picture", { book });
  expect(whole.path).toBe(join(vault, "books", book, "pictures", "the-tide-clerk.html"));
  await run("bookmark", { book, place: "ch:2" });
  const early = await run("picture", { book });
  expect(basename(early.path)).toBe(`the-tide-clerk-upto-${early.horizon.position}.html`);
  expect(readFileSync(whole.path, "utf8")).toContain('"label":"ch. 3"');
  expect(readFileSync(early.path, "utf8")).not.toContain("ch. 3");
});

test("pictures of earlier horizons do not pile up, and the whole book's is kept", async () => {
  const { run } = await withStory();
  const { path } = await run("picture", { book, format: "json" });
  for (let upto = 100; upto <= 1500; upto += 100) await run("picture", { book, format: "json", upto });
  const kept = readdirSync(dirname(path));
  expect(kept).toHaveLength(13);
  expect(kept).toEqual(expect.arrayContaining(["the-tide-clerk.json", "the-tide-clerk-upto-1500.json"]));
  expect(kept).not.toContain("the-tide-clerk-upto-100.json");
});

test("the JSON is what the graph operation gives", async () => {
  const { run, made } = await withStory();
  expect(JSON.parse(String(await made({ format: "json" })))).toEqual(await run("graph", { book }));
});

test("out names a file, whose extension picks the format, or a folder", async () => {
  const { run } = await withStory();
  const folder = scratchFolder();
  const { path } = await run("picture", { book, out: join(folder, "new", "web.PNG") });
  expect(readFileSync(path).toString("latin1", 1, 4)).toBe("PNG");
  expect((await run("picture", { book, out: folder })).path).toBe(join(folder, "the-tide-clerk.html"));
  await expect(run("picture", { book, out: join(path, "below.html") })).rejects.toThrow(/Cannot write .*below\.html/);
});

test.each(["chat", "tool"] as const)("a %s gets a PNG, and cannot choose a path", async (door) => {
  const { vault } = await withStory();
  const engine = new Engine({ vault, settings: {} });
  const folder = scratchFolder();
  const caller = { door, reader: "telegram:1", owner: true, folder, route: { channel: "telegram", to: "1" } };
  const { files } = await engine.run("picture", { book }, caller);
  expect(files.map((file) => basename(file))).toEqual(["the-tide-clerk.png"]);
  await expect(engine.run("picture", { book, out: "web.png" }, caller)).rejects.toMatchObject({ code: "forbidden" });
  expect(readdirSync(folder)).toEqual([]);
});

test("a tool, which may attach no page, gives the command that does", async () => {
  const { vault } = await withStory();
  const engine = new Engine({ vault, settings: {} });
  const caller = { reader: "telegram:1", owner: true, folder: vault, route: { channel: "telegram", to: "1" } };
  const input = { book, format: "page", upto: 900 };
  const byTool = await engine.run("picture", input, { ...caller, door: "tool" });
  expect(byTool.files).toEqual([]);
  expect(byTool.render()).toContain("/narrative picture the-tide-clerk --format page --upto 900");
  const { files } = await engine.run("picture", input, { ...caller, door: "chat" });
  expect(files.map((file) => basename(file))).toEqual(["the-tide-clerk-upto-900.html"]);
});

test("a story of one chapter can still be slid through", async () => {
  const flat = readFileSync(STORY, "utf8").replace(/^## .*\n/gm, "");
  const { made } = await withStory(scratchFile("flat.md", flat));
  expect(String(await made({}))).toMatch(/id="slider" type="range" min="0" max="(8|9)"/);
});

test("a PNG says so when its font lacks the book's script", async () => {
  const { run } = await scratchNarrative();
  const { id } = await run("import", { path: scratchFile("草枕.txt", "山路を登りながら、こう考えた。") });
  expect((await run("picture", { book: id, format: "png" })).notice).toContain("font lacks");
});
