// The before_tool_call hook on calls that have nothing to do with books, beside a library that is being read.
import assert from "node:assert";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openNarrative } from "../../dist/index.js";
import { registerGuard } from "../../dist/openclaw/guard.js";
import { NOVEL, percentile, report, scratch, timed } from "../support/figures.ts";

const [BOOKS, ROUNDS] = [100, 2000];
const UNRELATED: [string, object][] = [
  ["read", { path: "src/app.ts" }],
  ["write", { path: "src/new/page.ts", content: "export {};\n".repeat(2000) }],
  ["apply_patch", { input: "*** Begin Patch\n*** Update File: src/app.ts\n@@\n-a\n+b\n*** End Patch" }],
  ["exec", { command: "git status --short && npm test -- --run src/app.test.ts 2>&1 | tail -n 20" }],
  ["exec", { command: "cd src && grep -rn TODO . | sort > /tmp/todo.txt; wc -l ../*.json" }],
  ["web_fetch", { url: "https://library.example/catalogue" }],
  ["tool_call", { id: "openclaw:core:memory_search", args: { query: "the dentist" } }],
];

const state = scratch();
const workspace = join(state, "workspace");
mkdirSync(join(workspace, "src"), { recursive: true });
writeFileSync(join(workspace, "src/app.ts"), "");
const { run, close } = await openNarrative({ vault: join(workspace, "narrative"), model: "none" });
const paths = Array.from({ length: BOOKS - 1 }, (_, number) => join(workspace, `tale-${number}.txt`));
for (const path of paths) writeFileSync(path, `It rained on ${path} all day, and then it stopped.`);
for (const path of [NOVEL, ...paths]) {
  await run("bookmark", { book: (await run("import", { path })).id, place: "30%", reader: "telegram:1" });
}
await close();

type Hook = (event: object, context: object) => Promise<{ block?: boolean } | undefined>;
const hooks = new Map<string, Hook>();
registerGuard({
  pluginConfig: { guard: { blockedTools: ["browser"], blockedCommands: ["git push"], blockedUrls: ["summaries"] } },
  logger: { warn: assert.fail },
  on: (name: string, hook: Hook) => hooks.set(name, hook),
  runtime: {
    config: { current: () => ({}) },
    agent: { resolveAgentWorkspaceDir: () => workspace },
    state: { resolveStateDir: () => state },
  },
} as never);
const context = { agentId: "main", requester: { channel: "telegram", senderId: "1", senderIsOwner: true } };

async function timeOf(toolName: string, params: object, block?: true): Promise<number> {
  const { ms, value } = await timed(() => hooks.get("before_tool_call")?.({ toolName, params }, context));
  if (value?.block !== block) throw new Error(`${toolName} got ${JSON.stringify(value)}.`);
  return ms;
}

report(`First call after an import, ${BOOKS} books`, await timeOf("read", { path: "src/app.ts" }), "ms");
const [unrelated, peeking]: [number[], number[]] = [[], []];
for (let round = 0; round < ROUNDS; round++) for (const call of UNRELATED) unrelated.push(await timeOf(...call));
for (let round = 0; round < BOOKS; round++) peeking.push(await timeOf("read", { path: NOVEL }, true));
report(`Unrelated call, median of ${unrelated.length.toLocaleString("en")}`, percentile(unrelated, 0.5), "ms");
report("Unrelated call, p99", percentile(unrelated, 0.99), "ms", { most: 1 });
report("Blocked read of the novel, median", percentile(peeking, 0.5), "ms");
