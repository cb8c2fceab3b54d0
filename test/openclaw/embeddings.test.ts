import { json } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { hostEmbeddings } from "../../src/openclaw/embeddings.ts";
import { Engine } from "../../src/operations/engine.ts";
import { listen } from "../gateway/support/loopback.ts";
import { STORY, scratchFolder } from "../support/scratch.ts";

const caller = { door: "library", reader: "local", owner: true, folder: "/" } as const;

/** An engine whose embeddings go through OpenClaw's own provider, as `memory.search` configures it. */
async function searchWith(search?: object) {
  const config = { memory: { search } };
  const host = hostEmbeddings({ runtime: { config: { current: () => config } } } as never);
  const settings = { model: "none", embeddings: { provider: "host" } } as const;
  const engine = new Engine({ vault: scratchFolder(), settings, host: host as never });
  onTestFinished(() => engine.close());
  await engine.run("import", { path: STORY }, caller);
  return async (query: string) => (await engine.run("search", { query, limit: 1, full: true }, caller)).render();
}

test("the host's embedder finds a passage that shares no word with the query", async () => {
  const endpoint = await listen(async (request, response) => {
    const { input } = (await json(request)) as { input: string[] };
    const data = [input]
      .flat()
      .map((text, index) => ({ index, embedding: /oranges|citrus/.test(text) ? [1, 0] : [0, 1] }));
    response.setHeader("content-type", "application/json").end(JSON.stringify({ data }));
  });
  onTestFinished(() => endpoint.close());
  const remote = { baseUrl: `${endpoint.url}/v1`, apiKey: "x" };
  const search = await searchWith({ provider: "openai-compatible", model: "e", remote });
  expect(await search("citrus")).toContain("She had oranges aboard");
});

test("a host with no embedder leaves search to its keywords, and says so", async () => {
  expect(await (await searchWith())("oranges")).toMatch(/She had oranges aboard[\s\S]*matches words only/);
});
