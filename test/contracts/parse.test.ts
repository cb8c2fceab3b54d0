import { createHash } from "node:crypto";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { modulesOf, withHeadings } from "../../src/contracts/modules.ts";
import { scratchFile } from "../support/scratch.ts";
import { AUTHORED, DRAFT, withDraft } from "./support.ts";

const PARSE = { path: "draft.md", out: "contract.yaml" };

test("parse writes Novel Testbed's keys in its order, the fingerprint, and a copy of the manuscript", async () => {
  const { contract, data, read, write } = await withDraft();
  const draft = `${DRAFT}\n## Scene: no\n\nno\n### A note\n${"𝒶".repeat(130)}\n`;
  write("draft.md", Buffer.from(`\ufeff${draft.replaceAll("\n", "\r\n")}`, "utf16le"));
  await contract("parse", PARSE);
  const { source, modules } = data();
  expect(source).toEqual({
    original_path: "draft.md",
    copied_path: "source.md",
    sha256: createHash("sha256").update(draft).digest("hex"),
    generated_at: expect.stringMatching(/^20.*Z$/),
  });
  expect(read("source.md")).toBe(draft);
  expect(modules.map((one) => `${one.module_id} ${one.module_type}`).join()).toBe(
    "M001 scene,M002 scene,M003 exposition,M004 scene,M005 other",
  );
  const labels = { genre: null, power_balance: null, emotional_tone: null, dominant_fantasy_id: null };
  const blank = { ...labels, threat_level: null, agency_level: null, notes: {} };
  expect(Object.entries(modules[4])).toEqual([
    ["module_id", "M005"],
    ["module_title", "Scene: no"],
    ["chapter", "The Causeway"],
    ["page_range", null],
    ["module_type", "other"],
    ["fantasy_id", null],
    ["pre_state", blank],
    ["post_state", blank],
    ["expected_changes", []],
    ["anchors", { start: "no", end: "𝒶".repeat(120) }],
  ]);
});

test("prose outside any module gets one, and the author's own lines stay as they are", async () => {
  const { contract, read, write } = await withDraft();
  write("draft.md", "---\ntitle: X\n---\nA *dedication*.\n## Scene early\nSoon.\n# One\nLoose.\n***\nMore.\n");
  await contract("segment", { path: "draft.md", out: "out.md" });
  expect(read("out.md")).toBe(
    "---\ntitle: X\n---\n# draft\n\n## Scene 1\n\nA *dedication*.\n## Scene early\nSoon.\n# One\n## Scene 1\n\nLoose.\n## Scene 2\n\nMore.\n",
  );
});

test("no order of headings and prose loses a line, and segmenting twice changes nothing", () => {
  const line = fc.constantFrom("# Chapter", "## Scene", "### Deep", "", "* * *", "prose", "#tag");
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const segmented = withHeadings(lines.join("\n"), "Title");
      const prose = (all: string[]) => all.filter((one) => /prose|Deep|tag/.test(one));
      expect(prose(modulesOf(segmented).flatMap(({ body }) => body.split("\n")))).toEqual(prose(lines));
      expect(withHeadings(segmented, "Title")).toBe(segmented);
    }),
  );
});

test("any importable file is divided at its chapters and scene breaks", async () => {
  const { contract, write, read } = await withDraft();
  const body = "<h2>Chapter 1</h2><p>It began.</p><hr><p># 9 was shut.</p><h2>Chapter 2</h2><p>It ended.</p>";
  write("tale.html", `<html><body><h1>A Tale</h1><p>For my aunt, who asked.</p>${body}</body></html>`);
  await contract("segment", { path: "tale.html", out: "out.md" });
  expect(modulesOf(read("out.md")).map(Object.values)).toEqual([
    ["Front matter", "Front matter", "A Tale\n\nFor my aunt, who asked."],
    ["Chapter 1", "Scene 1", "It began."],
    ["Chapter 1", "Scene 2", "\\# 9 was shut."],
    ["Chapter 2", "Scene 1", "It ended."],
  ]);
  await contract("parse", { path: "tale.html" });
  const { result } = await contract("assess", { path: "tale.html" });
  expect([result.fingerprint, ...result.report.map(({ severity }) => severity)].join()).toBe(
    "matches,PASS,WARN,WARN,WARN",
  );
});

test("a book in the vault has its contract there, but not for a reader who is part of the way through", async () => {
  const { run, book, vault, contract } = await withDraft();
  const { result, files } = await run("contract", { action: "parse", book: "tide" });
  expect(files).toEqual([join(vault, "books", book, "contract", "contract.yaml")]);
  expect(readFileSync(result.path, "utf8")).toContain('chapter: "Chapter 6: Low Water"');
  await run("bookmark", { book, place: "ch:2" });
  await expect(run("contract", { action: "assess", book })).rejects.toThrow("you have read up to the end of ch. 2");
  await expect(contract("assess", { path: result.path })).rejects.toMatchObject({ code: "forbidden" });
  expect((await contract("assess", { path: result.path, upto: "end" })).result.fingerprint).toBe("matches");
});

test("nothing of the author's is written over: not a contract, a source.md or the manuscript", async () => {
  const { contract, read, write, data } = await withDraft();
  write("contract.yaml", AUTHORED);
  write("source.md", "My sources.");
  await expect(contract("parse", PARSE)).rejects.toThrow("is there already");
  await expect(contract("assess", { out: "draft.md" })).rejects.toThrow("is there already");
  await expect(contract("segment", { path: "draft.md", out: "source.md" })).rejects.toThrow("is there already");
  expect(read()).toBe(AUTHORED);
  expect((await contract("parse", { ...PARSE, force: true })).text).toContain("contract.yaml.bak");
  expect([read("contract.yaml.bak"), read("source.md"), read("draft.md")]).toEqual([AUTHORED, "My sources.", DRAFT]);
  expect(data().source.copied_path).toBe("source-2.md");
});

test("a tool reads only its own folders, whatever a contract names, and writes only in the vault", async () => {
  const { contract, read, write, folder, vault, at } = await withDraft();
  const tool = { door: "tool", owner: false, readable: [folder] };
  const secret = scratchFile("secret.md", DRAFT);
  symlinkSync(secret, at("link.md"));
  for (const input of [{ path: secret }, { path: "link.md" }, PARSE]) {
    await expect(contract("parse", input, tool)).rejects.toMatchObject({ code: "forbidden" });
  }
  const pointing = AUTHORED.replace("source: {}", `source: {original_path: ${secret}, copied_path: link.md}`);
  write("contract.yaml", pointing);
  await expect(contract("sync", {}, tool)).rejects.toThrow("cannot be found");
  const { result, text } = await contract("sync", { manuscript: "draft.md" }, tool);
  expect(result.path.startsWith(join(vault, "contracts"))).toBe(true);
  expect(text).toContain("Only the vault is written to from a chat");
  expect([read(), existsSync(at("source.md"))]).toEqual([pointing, false]);
  expect((await contract("assess", { path: result.path }, tool)).result.fingerprint).toBe("matches");
});

test.each([
  ["assess", { path: null }, "has nothing to work on"],
  ["parse", {}, "takes a manuscript"],
  ["parse", { path: "draft.md", book: "tide" }, "two manuscripts"],
  ["parse", { path: "draft.md", out: "draft.md" }, "ends in .yaml"],
  ["sync", { verify: true }, '"verify" belongs to assess'],
  ["assess", { path: "draft.md" }, "has no contract in the vault"],
  ["assess", {}, "does not exist"],
  ["infer", { path: "draft.md" }, "needs a model"],
])("%s with %j is refused", async (action, input, message) => {
  await expect((await withDraft()).contract(action, input)).rejects.toThrow(message);
});

test("a book's name may stand where a file would, and the bookmark still holds", async () => {
  const { contract, run, book, vault } = await withDraft();
  const { result } = await contract("parse", { path: "tide" });
  expect(result.path).toBe(join(vault, "books", book, "contract", "contract.yaml"));
  await run("bookmark", { book, place: "ch:2" });
  await expect(contract("assess", { path: "tide" })).rejects.toThrow("A contract covers all of The Tide Clerk");
});
