import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withBook } from "../answers/support.ts";
import { cli } from "../support/cli.ts";
import { modelServer } from "../support/model-server.ts";
import { scratchFile } from "../support/scratch.ts";
import { auditor } from "./scripts.ts";

const LIE = "Margaret was born in 1860.";

test("with no model, claims are split, named, tied to their span and laid beside evidence", async () => {
  const { run, book } = await withBook();
  const backstory =
    "# Meg\n\n- She feared the water; her hair was red.\n- She hid the book, and she wept because her father lied.\n\nHer mother sang. She was born in 1820.";
  const { result, text, exitCode } = await run("audit", { book, backstory, character: "Meg" });
  expect(result.claims.map((claim) => [claim.text, claim.category])).toEqual([
    ["Meg feared the water", "trait"],
    ["Meg’s hair was red.", "physical"],
    ["Meg hid the book, and she wept because her father lied.", "relationship"],
    ["Meg’s mother sang.", "relationship"],
    ["She was born in 1820.", "event"],
  ]);
  for (const { source } of result.claims) expect(result.backstory.slice(source.start, source.end)).toBe(source.text);
  expect(result.claims[0].evidence.map((quote) => quote.text).join()).toContain("afraid of the water");
  expect([result.verdict, result.rule, result.usage.calls, exitCode]).toEqual(["unverified", "no_model", 0, 7]);
  expect(text).toContain("NARRATIVE_MODEL");
});

test("an audit of a part of a book says so, and uses nothing later", async () => {
  const { run, book } = await withBook();
  await run("bookmark", { book, place: "ch:3" });
  const { result, text } = await run("audit", { book, backstory: "Margaret never married." });
  expect(result.verdict).toBe("unverified");
  for (const { end } of result.claims[0].evidence) expect(end).toBeLessThanOrEqual(result.horizon.position);
  for (const shown of [text, readFileSync(result.paths.report, "utf8")]) {
    expect(shown).toMatch(/up to the end of ch\. 3 .*later pages were not checked/);
  }
  expect((await run("audit", { book, backstory: "Margaret never married.", upto: "end" })).result.verdict).toBe(
    "inconsistent",
  );
});

test("the report sets each claim beside its quotes, and keeps markup as text", async () => {
  const { run, book } = await withBook();
  const { result, files } = await run("audit", { book, backstory: `${LIE} She had a <b>[cat](x)</b>.` });
  const report = readFileSync(files[0]!, "utf8");
  expect(files).toEqual([result.paths.report]);
  expect(report).toContain(`### 1. ${LIE}\n\n**Contradicted (timeline, confidence 0.9).** The backstory has 1860`);
  expect(report).toContain("at thirty-two she slept there still.\n>\n> — ch. 1, ¶ 2");
  expect(report).not.toMatch(/<b>|\[cat\]/);
});

test("thresholds come from the settings, and from the input before them", async () => {
  const { run, book } = await withBook({ audit: { convictOne: 0.95 } });
  expect((await run("audit", { book, backstory: LIE })).result.verdict).toBe("unverified");
  expect((await run("audit", { book, backstory: LIE, convictOne: 0.5 })).result.verdict).toBe("inconsistent");
});

test("a file is read in any encoding, and from chat only inside the readable folders", async () => {
  const { run, book, folder } = await withBook();
  writeFileSync(join(folder, "meg.txt"), Buffer.from(`\ufeff${LIE}\r\n`, "utf16le"));
  const chat = { door: "chat" as const, owner: false, readable: [folder] };
  for (const given of [{ backstory: "meg.txt" }, { path: "meg.txt" }]) {
    expect((await run("audit", { book, ...given }, chat)).result).toMatchObject({
      backstory: LIE,
      verdict: "inconsistent",
    });
  }
  const outside = scratchFile("meg.txt", LIE);
  for (const given of [{ backstory: outside }, { path: outside }]) {
    await expect(run("audit", { book, ...given }, chat)).rejects.toMatchObject({ code: "forbidden" });
  }
  await expect(run("audit", { book, backstory: "meg.txt" })).rejects.toMatchObject({ code: "invalid_input" });
});

test("bad input is refused, and a mistyped file name is never audited as text", async () => {
  const { run, book } = await withBook();
  const refusals: [object, string][] = [
    ...["meg.txt", "meg", "my notes.tx", "notes/about meg", "MY NOTES.TXT"].map((backstory): [object, string] => [
      { backstory },
      "not_found",
    ]),
    [{}, "invalid_input"],
    [{ backstory: " … " }, "invalid_input"],
    [{ backstory: LIE, path: "meg.txt" }, "invalid_input"],
    [{ backstory: LIE, upto: 0 }, "invalid_input"],
    [{ backstory: LIE, character: "Heathcliff" }, "not_found"],
    [{ backstory: LIE.repeat(3000) }, "too_large"],
    [{ path: scratchFile("empty.txt", "") }, "unreadable"],
  ];
  for (const [given, code] of refusals) {
    await expect(
      run("audit", { book, ...given }, { door: "cli" }),
      JSON.stringify(given).slice(0, 80),
    ).rejects.toMatchObject({ code });
  }
});

test("the command's exit code tells the three verdicts apart", async () => {
  const { book, vault } = await withBook();
  const { baseUrl } = await modelServer(auditor());
  const env = { NARRATIVE_MODEL: "openai/test-model", OPENAI_BASE_URL: baseUrl, OPENAI_API_KEY: "test" };
  const audit = (...args: string[]) => cli(["audit", book, "--vault", vault, "--backstory", ...args], { env });
  expect((await audit(scratchFile("about meg", LIE), "--no-model")).code).toBe(1);
  expect((await audit("Margaret kept a gull.", "--no-model")).code).toBe(7);
  expect((await audit("Margaret kept a gull.")).code).toBe(0);
}, 120_000);

test("from a chat, with a model, it is a job whose result and report are sent back", async () => {
  const server = await modelServer(auditor());
  const sent: unknown[] = [];
  const host = { modelName: async () => undefined, send: async (message) => void sent.push(message) } as never;
  const { run, book, engine } = await withBook({ model: server.setting }, undefined, { background: true, host });
  const chat = { door: "tool" as const, route: { channel: "telegram", to: "1001" } };
  await expect(run("audit", { book, backstory: "meg.txt" }, chat)).rejects.toMatchObject({ code: "not_found" });
  const { result } = await run("audit", { book, backstory: "Margaret kept a gull." }, chat);
  expect(server.requests).toEqual([]);
  await engine.takeUpJob(result.job.id);
  expect(sent).toMatchObject([
    { text: expect.stringContaining("Consistent with The Tide Clerk."), files: [expect.stringMatching(/\.md$/)] },
  ]);
});

test("a table of contents is no evidence, since it names later chapters", async () => {
  const contents = "## Contents\n\nChapter 1: The Quay\n\nChapter 2: Oona Drowns";
  const chapters = "## Chapter 1: The Quay\n\nOona missed the ferry.\n\n## Chapter 2: Oona Drowns\n\nThe tide came in.";
  const server = await modelServer(auditor());
  const path = scratchFile("oona.md", `# Oona\n\n${contents}\n\n${chapters}\n`);
  const { run, book } = await withBook({ model: server.setting }, path);
  const input = { book, backstory: "Oona drowned at the ferry.", upto: "ch:1" };
  const { result, text } = await run("audit", { ...input, builtIn: true });
  expect(result.claims[0].evidence.map((quote) => quote.text)).toEqual([
    "Chapter 1: The Quay\n\nOona missed the ferry.",
  ]);
  expect(server.requests).toEqual([]);
  expect(text).not.toContain("NARRATIVE_MODEL");
  await run("audit", input);
  const shown = server.requests.map((request) => request.text).join();
  expect(shown).toContain("Oona missed the ferry.");
  expect(shown).not.toContain("Oona Drowns");
});
