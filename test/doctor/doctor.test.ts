import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLERK, stateOf, twoBooks } from "../faults/support.ts";
import { cli } from "../support/cli.ts";
import { projectPath, scratchFile, scratchNarrative } from "../support/scratch.ts";

const DRAFT = ".0b0e7c1e-58a4-4c53-9d0a-3f6f3c1f2a10.tmp";
const LIVE_DRAFT = DRAFT.replace("0b0e", "1111");
const brief = (findings) => findings.map(({ checkId, severity }) => `${checkId} ${severity}`);
const NO_MODEL = "model/connection info";

test("a sound vault passes every check that can be made outside OpenClaw", async () => {
  const { run, vault } = await twoBooks();
  await run("wiki", { book: CLERK });
  await run("next", { book: CLERK });
  const report = await run("doctor");
  expect(report).toMatchObject({ ok: true, vault, fixed: [] });
  expect(brief(report.findings)).toEqual([NO_MODEL]);
  expect(report.checks.map(({ checkId, status }) => `${checkId} ${status}`)).toEqual([
    "sqlite/extensions passed",
    "vault/format passed",
    "vault/access passed",
    "vault/books passed",
    "vault/records passed",
    "vault/leftovers passed",
    "index/integrity passed",
    "model/connection passed",
    "model/embeddings passed",
    "host/tools skipped",
    "host/schedules skipped",
  ]);
});

test("a damaged job hinders no other", async () => {
  const { run, file, spoil } = await twoBooks();
  mkdirSync(file("jobs"));
  spoil("jobs/read-1.json");
  spoil("jobs/read-2.json", "{}");
  expect(await run("jobs")).toEqual({ jobs: [] });
  await expect(run("jobs", { id: "read-2" })).rejects.toThrow("read-2.json is damaged");
});

test("no vault is no fault, and even a fix makes none", async () => {
  const { run, vault } = await scratchNarrative();
  const report = await run("doctor", { fix: true });
  expect([report.ok, brief(report.findings), existsSync(vault)]).toEqual([
    true,
    ["vault/format info", NO_MODEL],
    false,
  ]);
});

test("it changes nothing unasked, and a fix makes the safe repairs only", async () => {
  const { run, vault, file, spoil } = await twoBooks();
  await run("bookmark", { book: CLERK, place: "ch:2" });
  for (const folder of ["jobs", ".obsidian"]) mkdirSync(file(folder));
  const bookmark = `books/${CLERK}/bookmarks/local.json`;
  const spoilt = [bookmark, "books/log/text/1.txt", "jobs/read-1.json", ".index/books.sqlite", ".obsidian/app.json"];
  for (const name of [...spoilt, `books/${DRAFT}`, LIVE_DRAFT]) spoil(name);
  utimesSync(file(`books/${DRAFT}`), 0, 0);
  rmSync(file("vault.json"));
  const before = stateOf(vault);

  const { ok, findings } = await run("doctor");
  expect(stateOf(vault)).toEqual(before);
  const safe = ["vault/format warning", "vault/records warning", "vault/leftovers warning", "index/integrity warning"];
  const left = ["vault/books error", "vault/records error", NO_MODEL];
  expect([ok, brief(findings.filter(({ fixable }) => fixable))]).toEqual([false, safe]);

  const fixing = await run("doctor", { fix: true });
  expect([brief(fixing.fixed), brief(fixing.findings)]).toEqual([safe, left]);
  expect(brief((await run("doctor")).findings)).toEqual(left);
  for (const kept of [bookmark, "books/log/text/1.txt", "jobs/read-1.json.damaged", LIVE_DRAFT]) {
    expect(readFileSync(file(kept), "utf8")).toBe('{"cut of');
  }
  expect(await run("jobs")).toEqual({ jobs: [] });
});

test.each([
  ['{"format":2}', /has format 2/, /^Update openclaw-narrative/],
  ['{"form', /vault\.json is damaged/, /^Restore it from a backup/],
  ['{"format":"new"}', /vault\.json is damaged/, /^Restore it from a backup/],
])("a vault marked %s is reported, and not looked into or touched", async (marker, message, fixHint) => {
  const { vault, spoil } = await twoBooks();
  spoil("vault.json", marker);
  const before = stateOf(vault);
  const { findings, checks } = await (await scratchNarrative({ vault })).run("doctor", { fix: true });
  expect(findings[0]).toMatchObject({ checkId: "vault/format", severity: "error", fixable: false });
  expect([findings[0]!.message, findings[0]!.fixHint]).toEqual([
    expect.stringMatching(message),
    expect.stringMatching(fixHint),
  ]);
  expect(checks).toContainEqual({ checkId: "vault/books", status: "skipped", reason: "vault/format failed" });
  expect(stateOf(vault)).toEqual(before);
});

test("an index that is missing or was killed in mid-write is no fault, and a fix catches it up", async () => {
  const { run, file, vault } = await twoBooks();
  const killedWriter = `
    const db = new (require("better-sqlite3"))(process.argv[1]);
    db.exec("pragma cache_size = 1; begin; delete from books; create table big as select randomblob(1e6)");
    process.kill(process.pid, "SIGKILL");`;
  const harms = {
    "was being written": () =>
      spawnSync(process.execPath, ["-e", killedWriter, file(".index/books.sqlite")], { cwd: projectPath("") }),
    "lacks 2 books": () => rmSync(file(".index"), { recursive: true }),
  };
  for (const [words, harm] of Object.entries(harms)) {
    harm();
    const before = stateOf(vault);
    const { ok, findings } = await run("doctor");
    expect([ok, findings[0]!.message]).toEqual([true, expect.stringContaining(words)]);
    expect(stateOf(vault)).toEqual(before);
    await run("doctor", { fix: true });
    expect(brief((await run("doctor")).findings)).toEqual([NO_MODEL]);
  }
});

test("it exits with 0 when all is well, 1 on a finding, and 2 when it cannot complete its checks", async () => {
  const { vault, spoil, file } = await twoBooks();
  const doctor = (...flags: string[]) => cli(["doctor", "--vault", vault, ...flags]);
  spoil(".index/books.sqlite");
  const found = await doctor();
  expect(found.code).toBe(1);
  expect(found.stdout).toContain("index/integrity: failed\n  warning: The index of the books is damaged.");
  expect(found.stdout).toMatch(/\nFound 1 warning\. "doctor --fix" repairs 1\.\n$/);
  expect(await doctor("--fix")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/\nRepaired 1 thing\. All is well\.\n$/),
  });

  rmSync(file("books"), { recursive: true });
  spoil("books");
  const stopped = await doctor("--json");
  expect(stopped.code).toBe(2);
  expect(JSON.parse(stopped.stdout).checks).toContainEqual({ checkId: "vault/books", status: "incomplete" });
});

test("SQLite that does not load, and a file where the vault should be, are findings", async () => {
  const vault = join(scratchFile("a-file", ""), "vault");
  const { code, stdout } = await cli(["doctor", "--json", "--vault", vault], { env: { NODE_OPTIONS: "--no-addons" } });
  expect([code, brief(JSON.parse(stdout).findings)]).toEqual([
    1,
    ["sqlite/extensions error", "vault/format error", NO_MODEL],
  ]);
});
