import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { addToRecord, readRecord } from "../../src/guard/record.ts";
import { redact } from "../../src/guard/redact.ts";
import { openNarrative } from "../../src/index.ts";
import { takeApproval } from "../../src/openclaw/approvals.ts";
import { Runtime } from "../../src/openclaw/runtime.ts";
import { shared } from "../../src/openclaw/shared.ts";
import { Vault } from "../../src/vault/vault.ts";
import { scratchFolder } from "../support/scratch.ts";
import { from, hooksFor } from "./host-api.ts";
import { BOOK, GUEST, household, OWNER } from "./support.ts";

// No call here is made: the hook is only asked about it.
async function hooked(guard = {}) {
  const house = await household();
  const hooks = hooksFor(house.workspace, house.state, { model: "none", guard });
  const runtime = new Runtime(hooks.api as never, { background: false });
  shared().runtime = runtime;
  onTestFinished(() => runtime.close());
  const events = () => readRecord(new Vault(house.vault)).map(({ event, tool }) => `${event} ${tool}`);
  return { ...house, ...hooks, events };
}

const REMOVAL = { book: BOOK, confirm: true };
const blocked = (words: string) => ({ block: true, blockReason: expect.stringContaining(words) });

describe("the operator's rules", () => {
  const RULES = {
    blockedTools: ["browser", "sessions_*", "cron"],
    blockedCommands: ["^\\s*git\\s+push"],
    blockedUrls: ["^https?://summaries\\.example/"],
    maxExecSeconds: 60,
  };

  test("tools, commands and URLs are blocked by pattern, and others are not", async () => {
    const { before } = await hooked({ ...RULES, maxExecSeconds: undefined });
    for (const tool of ["browser", "sessions_send", "automations"])
      expect(await before(tool, {})).toEqual(blocked(`the tool ${tool}`));
    expect(await before("tool_call", { id: "openclaw:core:browser", args: {} })).toEqual(blocked("the tool browser"));
    expect(await before("exec", { command: "ls\ngit push" })).toEqual(blocked("blockedCommands[0]"));
    for (const url of ["https://summaries.example/emma", "https://me@SUMMARIES.example.:443/emma"]) {
      expect(await before("web_fetch", { url })).toEqual(blocked("blockedUrls[0]"));
      expect(await before("exec", { command: `curl '${url}'` })).toEqual(blocked("blockedUrls[0]"));
    }
    expect(await before("sessions", {})).toBeUndefined();
    expect(await before("exec", { command: "git pull" })).toBeUndefined();
    expect(await before("web_fetch", { url: "https://library.example/summaries.example/" })).toBeUndefined();
    expect(await before("write", { path: "link.txt", content: "https://summaries.example/emma" })).toBeUndefined();
  });

  test("a long, endless or missing timeout is lowered, and a short one is left", async () => {
    const { before } = await hooked(RULES);
    for (const timeoutSeconds of [61, 0, undefined]) {
      expect(await before("exec", { command: "ls", timeoutSeconds })).toEqual({
        params: { command: "ls", timeoutSeconds: 60 },
      });
    }
    expect(await before("exec", { command: "ls", timeoutSeconds: 5 })).toBeUndefined();
    expect(await before("exec", { command: "git push" }, {}, { toolKind: "code_mode_exec" })).toBeUndefined();
  });

  test.each([
    ["enforce", true, ["block browser"]],
    ["warn", undefined, ["warn browser"]],
    ["off", undefined, []],
  ])("in mode %s", async (mode, block, recorded) => {
    const { before, events } = await hooked({ ...RULES, mode });
    expect((await before("browser", {}))?.block).toBe(block);
    expect(events()).toEqual(recorded);
  });

  test("a bad pattern is an error at start", async () => {
    const guard = { blockedUrls: ["fine", "(open"] };
    expect(() => hooksFor("/", "/", { guard })).toThrow("guard.blockedUrls[1] is not a regular expression");
    await expect(openNarrative({ vault: scratchFolder(), guard })).rejects.toMatchObject({ code: "invalid_input" });
  });
});

test("an approval is asked for once, and holds for that one call with those arguments", async () => {
  const { before, events } = await hooked();
  expect(await before("tool_call", { id: "narrative_remove", args: REMOVAL }, from("1", true))).toBeUndefined();
  const { requireApproval } = await before("narrative_remove", REMOVAL, from("1", true));
  expect(requireApproval).toMatchObject({ title: "Remove a book", allowedDecisions: ["allow-once", "deny"] });
  const call = { id: "call-1", tool: "narrative_remove", params: REMOVAL };
  for (const refusal of ["deny", "timeout"]) requireApproval.onResolution(refusal);
  expect(takeApproval(call)).toBeUndefined();
  requireApproval.onResolution("allow-once");
  expect(takeApproval({ ...call, params: { ...REMOVAL, book: "emma" } })).toBeUndefined();
  expect([takeApproval(call), takeApproval(call)]).toEqual([["loss"], undefined]);
  expect(events()).toEqual(["ask", "denied", "unanswered", "approved"].map((event) => `${event} narrative_remove`));
}, 60_000);

test("the hook knows a guest, cron, the operator and a group that reads together", async () => {
  const { before, mark, run, owner } = await hooked();
  await Promise.all([mark(GUEST), mark("telegram:-100")]);
  const peek = (context) => before("narrative_text", { book: BOOK, upto: "end" }, context);
  expect(await peek(from("2", false))).toEqual(blocked("they can type"));
  expect(await peek({ channelId: "2", requester: { channel: "telegram" } })).toEqual(blocked("Nobody is here"));
  expect(await before("narrative_remove", REMOVAL, { sessionKey: "agent:main:cron:7" })).toEqual(
    blocked("Nobody is here"),
  );
  expect(await before("narrative_remove", REMOVAL, { sessionKey: "agent:main:main" })).toHaveProperty(
    "requireApproval",
  );
  expect(await peek(from("1", true, "-100"))).toBeUndefined();
  await run({ ...owner, door: "chat", route: { channel: "telegram", to: "-100" } }, "together", { state: "on" });
  expect((await peek(from("1", true, "-100"))).requireApproval.description).toBe(
    "Show The Tide Clerk up to the end? The bookmark is at the end of ch. 2 (32%).",
  );
}, 60_000);

test("a fault in the guard blocks narrative calls only, and the operator's rules still hold", async () => {
  const { before, vault, warnings } = await hooked({ blockedTools: ["browser"] });
  writeFileSync(join(vault, "vault.json"), "{");
  expect(await before("narrative_books", {})).toEqual(blocked("vault.json is damaged"));
  expect(await before("read", { path: "todo.txt" })).toBeUndefined();
  expect(await before("browser", {})).toEqual(blocked("operator"));
  expect(warnings[0]).toContain("could not judge narrative_books");
}, 60_000);

test("an unrelated call asks no worker and leaves no trace", async () => {
  const { before, vault } = await hooked();
  shared().runtime = { run: () => expect.unreachable() } as never;
  rmSync(vault, { recursive: true });
  const { warnings, before: fresh } = hooksFor(join(vault, ".."), "/");
  for (const ask of [before, fresh]) expect(await ask("exec", { command: "cat story.md" })).toBeUndefined();
  expect([warnings, statSync(vault, { throwIfNoEntry: false })]).toEqual([[], undefined]);
});

describe("the record", () => {
  test("holds narrative calls with their reader, and no result", async () => {
    const { before, after, vault } = await hooked();
    await before("narrative_books", {}, from("1", true));
    after({
      toolName: "narrative_books",
      params: {},
      toolCallId: "call-1",
      result: { content: "Daniel" },
      durationMs: 7,
    });
    after({ toolName: "narrative_text", params: {}, result: { details: { status: "error", error: "No book." } } });
    after({ toolName: "read", params: { path: "todo.txt" } });
    expect(readRecord(new Vault(vault))).toEqual([
      { at: expect.any(String), event: "done", tool: "narrative_books", reader: OWNER, args: {}, ms: 7 },
      { at: expect.any(String), event: "failed", tool: "narrative_text", reason: "No book.", args: {} },
    ]);
  }, 60_000);

  test.each([
    "curl -H 'Authorization: Bearer hunter2hunter2' x",
    "curl https://me:hunter2@a.example/?api_key=hunter2&page=2",
    "curl -u me:hunter2 x",
    "DB_PASSWORD='hunter2 hunter2' run --access-token hunter2",
    'run {"client_secret": "hunter2"}',
    "run sk-hunter2hunter2hunter2",
    `${"x ".repeat(95)}sk-hunter2hunter2hunter2`,
  ])("keeps no secret of %s", (command) => {
    const kept = JSON.stringify(redact({ command, env: { A: "hunter2" }, apiKey: "hunter2", content: "hunter2" }));
    expect(kept).not.toContain("hunter");
    expect(kept).toContain(command.slice(0, 4));
  });

  test("keeps ordinary arguments as they are", () => {
    const args = { query: "the key to the secret garden", maxTokens: 500, author: "Burnett" };
    expect(redact(args)).toEqual(args);
  });

  test("is bounded, keeps the newest, and survives half a line", () => {
    const vault = new Vault(scratchFolder());
    const args = Array(8).fill("word ".repeat(100));
    for (let ms = 0; ms < 1000; ms++)
      addToRecord(vault, { event: "done", tool: "narrative_ask", args, ms }, new Date());
    const file = vault.path(".guard/record.jsonl");
    writeFileSync(file, `${readFileSync(file)}{"at": {}`);
    const entries = readRecord(vault);
    expect(entries.at(-1)?.ms).toBe(999);
    expect(JSON.stringify(entries).length).toBeLessThan(1_010_000);
    expect(entries.length).toBeGreaterThan(280);
  });
});
