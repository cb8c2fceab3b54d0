import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { embedderFor } from "../../src/search/embedders.ts";
import { dot, embedText } from "../../src/search/token-table.ts";
import { bookOf } from "../support/book.ts";
import { scratchIndex } from "./support.ts";

const book = bookOf("The bread was warm.", "She sobbed all night.");
const meaning = (text: string) => [
  Number(/sob|grief/.test(text)),
  Number(/bread/.test(text)),
  Number(/xyzzy/.test(text)),
];
const KEY = "sk-test-never-shown";

async function embeddingServer() {
  const state = { status: 200, keys: new Set<unknown>(), texts: [] as string[] };
  const server = createServer(async (request, response) => {
    const { input } = (await json(request)) as { input: string[] };
    state.keys.add(request.headers.authorization);
    state.texts.push(...input);
    const data = input.map((text, index) => ({ index, embedding: meaning(text) })).reverse();
    response.writeHead(state.status, { "content-type": "application/json" });
    response.end(JSON.stringify(state.status === 200 ? { data } : { error: { message: `Bad key ${KEY}` } }));
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void server.close());
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
  return { state, setting: { provider: "openai", baseUrl, apiKey: KEY } as const };
}

test("built-in vectors put like with like", () => {
  const ship = embedText("The ship sailed across the sea");
  expect(dot(ship, ship)).toBeCloseTo(1);
  expect(dot(ship, embedText("a boat on the ocean"))).toBeGreaterThan(dot(ship, embedText("she baked a cake")) + 0.2);
  expect(embedText("海").some(Boolean)).toBe(false);
});

test("a key in the environment does not choose a hosted embedder", () => {
  vi.stubEnv("OPENAI_API_KEY", KEY);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(embedderFor().identity).toBe("builtin:1");
});

test("a hosted embedder finds a paraphrase, up to the horizon, and is sent each passage once", async () => {
  const { state, setting } = await embeddingServer();
  const { find, root } = scratchIndex(embedderFor(setting));
  expect(await find(book, "grief")).toHaveLength(1);
  expect(await find(book, "grief", book.text.length - 3)).toEqual([]);
  expect(await find(book, "xyzzy")).toEqual([]);
  expect(state.texts.filter((text) => text.includes("sobbed"))).toHaveLength(1);
  expect([...state.keys]).toEqual([`Bearer ${KEY}`]);
  expect(readFileSync(join(root, ".index/books.sqlite")).includes(KEY)).toBe(false);
});

test("while the service is down search says so and matches words, and afterwards it catches up", async () => {
  const { state, setting } = await embeddingServer();
  let time = 0;
  const { index, search } = scratchIndex(embedderFor(setting), undefined, () => new Date(time));
  state.status = 401;
  const notice =
    'The embedding service failed (it refused the key). Search matches words only for now. Check the "embeddings" setting.';
  expect(await index.update(book)).toEqual({ notice });
  expect(await search(book, "bread")).toMatchObject({ notice, hits: [{ citation: "ch. 1, ¶ 1" }] });
  [state.status, time] = [200, 60_000];
  expect(await search(book, "grief")).toEqual({ hits: [expect.objectContaining({ citation: "ch. 2, ¶ 1" })] });
});

const hostOf = (identity: string, vectorOf: (text: string) => number[]) =>
  embedderFor({ provider: "host" }, { identity, embed: async (texts) => texts.map(vectorOf) });

test("another embedder, or another width, gets vectors of its own", async () => {
  const { root, find } = scratchIndex();
  expect(await find(book, "grief")).toEqual([]);
  for (const embedder of [
    hostOf("a", meaning),
    hostOf("b", (text) => meaning(text).reverse()),
    hostOf("b", (text) => [0, ...meaning(text)]),
  ]) {
    expect((await scratchIndex(embedder, root).search(book, "grief")).hits).toMatchObject([{ citation: "ch. 2, ¶ 1" }]);
  }
});

test("a reply that is not vectors is a notice", async () => {
  const { notice } = await scratchIndex(hostOf("a", () => [Number.NaN])).search(book, "bread");
  expect(notice).toContain("its reply is not one vector for each text");
});

test("cancelled indexing goes on from where it stopped", async () => {
  const sent = vi.fn(meaning);
  const { index } = scratchIndex({ ...hostOf("a", (text) => sent(text)), batch: 1 });
  const stop = new AbortController();
  const work = { signal: stop.signal, progress: ({ done }: { done?: number }) => done === 1 && stop.abort() };
  await expect(index.update(book, work)).rejects.toMatchObject({ code: "cancelled" });
  expect(sent).toHaveBeenCalledTimes(1);
  await index.update(book);
  expect(sent).toHaveBeenCalledTimes(2);
});
