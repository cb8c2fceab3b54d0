import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { progressLine } from "../../src/cli/progress.ts";
import { cli } from "../support/cli.ts";
import { STORY, scratchFile, scratchFolder } from "../support/scratch.ts";

test("--json prints what the library returns, and flags may stand anywhere", async () => {
  const vault = scratchFolder();
  const { id } = JSON.parse((await cli(["--vault", vault, "import", STORY, "--json"])).stdout);
  const found = await cli([
    "search",
    "crab's",
    "claw",
    "--book",
    id,
    "--limit",
    "1",
    "--json",
    "--no-model",
    "--vault",
    vault,
  ]);
  expect(found).toMatchObject({ code: 0 });
  expect(JSON.parse(found.stdout).hits).toMatchObject([{ book: id, text: expect.stringContaining("crab's claw") }]);
});

test("help lists the commands, with examples and exit codes", async () => {
  expect((await cli(["--help"])).stdout).toMatch(/search +Find the passages[\s\S]*Examples:[\s\S]*Exit codes:/);
  expect((await cli(["bookmark", "--help"])).stdout).toContain("narrative bookmark emma ch:12");
});

test.each([
  [["serch", "x"], 2, "Did you mean search?"],
  [["search"], 2, "Missing required argument 'query'"],
  [["search", "x", "--limit", "many"], 2, '"limit" is not valid for search'],
  [["text", "emma"], 3, 'No book in the vault matches "emma"'],
  [["import", "nowhere.txt"], 3, "nowhere.txt"],
])("%j is one line and an exit code, and leaves no vault", async (args, code, cause) => {
  const cwd = scratchFolder();
  const ended = await cli(args, { cwd });
  expect(ended).toMatchObject({ code, stdout: "", stderr: expect.stringMatching(/^narrative: [^\n]+\n$/) });
  expect(ended.stderr).toContain(cause);
  expect(readdirSync(cwd)).toEqual([]);
});

test("with --json an error is JSON too", async () => {
  const { stdout } = await cli(["text", "emma", "--json"], { cwd: scratchFolder() });
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    error: { code: "not_found", remedy: 'Add one with "import".' },
  });
});

test("escape codes in a title do not reach the terminal", async () => {
  const path = scratchFile("a.txt", "A quiet story.");
  const { stdout } = await cli(["import", path, "--title", "Red\x1b[31m", "--vault", scratchFolder()]);
  expect(stdout).toContain("Red");
  expect(stdout).not.toContain("\x1b");
});

test("progress shows only once the work has taken a while", () => {
  const lines: string[] = [];
  let now = 0;
  const progress = progressLine({ isTTY: false, write: (line: string) => lines.push(line) > 0 }, () => now);
  for (const [time, done] of [
    [100, 1],
    [1000, 2],
    [1100, 3],
    [7000, 4],
  ] as const) {
    now = time;
    progress.update({ step: "Indexing", done, total: 4 });
  }
  expect(lines).toEqual(["Indexing… 2/4\n", "Indexing… 4/4\n"]);
});
