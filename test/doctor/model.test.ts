import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { twoBooks } from "../faults/support.ts";
import { modelServer, play, TEST_KEY } from "../support/model-server.ts";
import { scratchNarrative } from "../support/scratch.ts";

async function findings(options, input = {}) {
  const report = await (await scratchNarrative(options)).run("doctor", input);
  return report.findings.filter(({ checkId }) => checkId.startsWith("model/"));
}

test("the model is called only for a probe, each time, and nothing is written", async () => {
  const server = await modelServer(() => ({ ready: true }));
  const { run, vault } = await scratchNarrative({ model: server.setting });
  await run("doctor", { fix: true });
  expect(server.requests).toHaveLength(0);
  for (const _ of [1, 2]) expect((await run("doctor", { probe: true })).ok).toBe(true);
  expect([server.requests.length, existsSync(vault)]).toEqual([2, false]);
});

test("a probe that fails says why after one try, and does not show the key", async () => {
  const server = await modelServer(() => play.rateLimit());
  const found = await findings({ model: server.setting }, { probe: true });
  expect(found).toMatchObject([
    { checkId: "model/connection", severity: "error", message: expect.stringMatching(/limit/) },
  ]);
  expect(JSON.stringify(found)).not.toContain(TEST_KEY);
  expect(server.requests).toHaveLength(1);
});

test.each([
  [{ model: { provider: "anthropic", name: "m" } }, "warning", "anthropic/m has no API key."],
  [{ model: { provider: "host" } }, "error", "only inside OpenClaw"],
  [{ model: { provider: "openai", name: "m", apiKey: "k" }, budget: { usd: 2 } }, "info", "The budget is in dollars"],
  [{ embeddings: { provider: "openai" } }, "warning", "The embedding service has no API key."],
  [{ embeddings: { provider: "host" } }, "warning", "no embedding model"],
])("%j is found wanting with no call", async (options, severity, words) => {
  expect((await findings(options)).at(-1)).toMatchObject({ severity, message: expect.stringContaining(words) });
});

test("a fix buys no vectors, and a probe finds an embedding service that fails", async () => {
  const { vault, spoil } = await twoBooks();
  spoil(".index/books.sqlite");
  const server = await modelServer(() => "It has no route for embeddings.");
  const { run } = await scratchNarrative({ vault, embeddings: { provider: "openai", baseUrl: server.baseUrl } });
  expect((await run("doctor", { fix: true })).ok).toBe(true);
  expect(existsSync(`${vault}/.index/books.sqlite`)).toBe(false);
  expect((await run("doctor", { probe: true })).findings.at(-1)).toMatchObject({
    checkId: "model/embeddings",
    message: expect.stringContaining("HTTP 404"),
  });
});
