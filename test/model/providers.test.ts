import { globSync, readFileSync, statSync } from "node:fs";
import { inspect } from "node:util";
import { completeSimple } from "openclaw/plugin-sdk/llm";
import { describe, expect, test, vi } from "vitest";
import { locateQuote } from "../../src/book/locate.ts";
import { connectModel } from "../../src/model/connect.ts";
import { Model } from "../../src/model/model.ts";
import type { HostModel } from "../../src/model/providers/host.ts";
import type { ModelChoice } from "../../src/model/settings.ts";
import { Vault } from "../../src/vault/vault.ts";
import { bookOf } from "../support/book.ts";
import { inOrder, modelServer, play, type Script, TEST_KEY } from "../support/model-server.ts";
import { scratchFolder } from "../support/scratch.ts";
import { MARA, who } from "./question.ts";

/** OpenClaw's own transport, cut down to what `api.runtime.llm.complete` passes on to a plugin. */
function hostAt(baseUrl: string): HostModel {
  const cost = { input: 0, output: 0, cacheRead: 0, cacheWrite: 0 };
  const about = { id: "test-model", name: "Test", api: "openai-completions", provider: "local", baseUrl };
  const model = { ...about, cost, reasoning: false, input: ["text"], contextWindow: 100_000, maxTokens: 30_000 };
  return {
    name: "local/test-model",
    async complete({ systemPrompt, messages, maxTokens, responseFormat }, signal) {
      const turns = messages.map(({ role, content }) =>
        role === "user"
          ? { role, content, timestamp: 0 }
          : { ...about, role, content: [{ type: "text", text: content }], stopReason: "stop", usage: { cost } },
      );
      const options = { apiKey: TEST_KEY, maxTokens, responseFormat, signal };
      const { content, stopReason, usage } = await completeSimple(model, { systemPrompt, messages: turns }, options);
      const text = content.map((part) => (part.type === "text" ? part.text : "")).join("");
      return { text, stopReason, usage: { inputTokens: usage.input, outputTokens: usage.output } };
    },
  };
}

describe.each(["openai", "anthropic", "host"] as const)("%s", (provider) => {
  async function open(script: Script, more: Partial<ModelChoice> = {}, backoffMs = 1) {
    const server = await modelServer(script);
    const setting = provider === "host" ? { provider, ...more } : { ...server.setting, provider, ...more };
    const connection = connectModel(setting, { host: hostAt(server.baseUrl), backoffMs })!;
    const vault = new Vault(scratchFolder());
    const controller = new AbortController();
    const model = new Model(connection, { vault, signal: controller.signal });
    return { model, requests: server.requests, vault, controller };
  }

  test("sends the prompt, the schema and the limit, and reports the tokens used", async () => {
    const { model, requests } = await open(() => play.withUsage(MARA, { inputTokens: 120, outputTokens: 7 }));
    expect(await model.ask(who())).toEqual(MARA);
    expect(model.usage()).toEqual({ calls: 1, cachedCalls: 0, inputTokens: 120, outputTokens: 7 });
    const { purpose, data, body, system } = requests[0]!;
    expect({ purpose, data }).toEqual({ purpose: "who", data: { passage: "Mara rang the bell." } });
    expect(system).toContain('{"name": string, "quotes"?: [string, ...] (at most 3 items)}');
    expect(body.max_completion_tokens ?? body.max_tokens).toBe(100);
    const { schema } = body.response_format?.json_schema ?? body.output_config.format;
    expect(schema).toMatchObject({ additionalProperties: false, properties: { name: { type: "string" } } });
  });

  test("waits out a 429", async () => {
    // The host hides Retry-After from plugins, so there the wait is our own backoff.
    const { model, requests } = await open(inOrder(play.rateLimit(0.2), MARA), {}, provider === "host" ? 200 : 1);
    expect(await model.ask(who())).toEqual(MARA);
    expect(requests[1]!.at - requests[0]!.at).toBeGreaterThanOrEqual(195);
    expect(model.usage().calls).toBe(1);
  });

  test("tries again after a 500 and a dropped connection", async () => {
    const { model, requests } = await open(inOrder(play.dropConnection(), play.error(500, "Oops"), MARA));
    expect(await model.ask(who())).toEqual(MARA);
    expect(requests).toHaveLength(3);
  });

  test("gives up on a server that keeps failing", async () => {
    const { model, requests } = await open(play.serverError, { retries: 2 });
    await expect(model.ask(who())).rejects.toMatchObject({ code: "model_failed" });
    expect(requests).toHaveLength(3);
  });

  test("times out", async () => {
    const { model } = await open(play.hang, { timeoutSeconds: 0.05 });
    await expect(model.ask(who())).rejects.toThrow(/did not answer in time \(0.05 s\)\. .* model\.timeoutSeconds\.$/);
  });

  test("stops when cancelled", async () => {
    const { model, requests, controller } = await open(play.hang);
    const asking = model.ask(who());
    await vi.waitUntil(() => requests.length, { timeout: 60_000, interval: 5 });
    controller.abort();
    await expect(asking).rejects.toMatchObject({ code: "cancelled" });
  });

  test("never takes a cut-off reply, even one that parses", async () => {
    const { model, requests } = await open(inOrder(play.cutOff({ name: "Ma" }), MARA));
    expect(await model.ask(who())).toEqual(MARA);
    expect(requests[1]!.system).toContain("ran out of room");
  });

  test("fails when cut off twice", async () => {
    const { model, requests } = await open(() => play.cutOff('{"name": "Mara", "quotes": ["Mara ra'));
    await expect(model.ask(who())).rejects.toThrow(/for who was cut off/);
    expect(requests).toHaveLength(2);
  });

  test("reports a refusal as one, with no second call", async () => {
    const { model, requests } = await open(() => play.refusal());
    await expect(model.ask(who())).rejects.toMatchObject({ code: "model_refused" });
    expect(requests).toHaveLength(1);
  });

  test("finds the JSON among prose", async () => {
    const { model } = await open(() => 'Here {as asked}:\n```json\n{"name": "Mara"}\n```\nAnything else?');
    expect(await model.ask(who())).toEqual(MARA);
    expect(model.usage().calls).toBe(1);
  });

  test("repairs a malformed reply once", async () => {
    const { model, requests } = await open(inOrder({ person: "Mara" }, MARA, { person: "Mara" }));
    expect(await model.ask(who())).toEqual(MARA);
    expect(requests[1]!.problem).toBe("name: missing");
    await expect(model.ask(who("Another passage."))).rejects.toThrow(/no usable reply for who in two tries/);
    expect(requests).toHaveLength(4);
  });

  test("a true quotation is located and an invented one is not", async () => {
    const book = bookOf("Mara rang the bell, and the “harbour” woke.");
    const quotes = ['and the "harbour" woke', "Mara burned the ledger at dawn"];
    const { model } = await open(() => ({ ...MARA, quotes }));
    const reply = await model.ask(who(book.text));
    expect(reply.quotes!.map((quote) => locateQuote(book, quote, book.chapters[0]!)?.text)).toEqual([
      "and the “harbour” woke",
      undefined,
    ]);
  });

  test("goes on without the schema where it is rejected", async () => {
    const { model, requests } = await open(({ body }) =>
      body.response_format || body.output_config ? play.error(400, "This model takes no schema.") : MARA,
    );
    expect(await model.ask(who())).toEqual(MARA);
    const before = requests.length;
    await model.ask(who("Another passage."));
    expect(requests).toHaveLength(before + 1);
  });

  test("keeps the key out of errors and the vault", async () => {
    const { model, vault } = await open(inOrder(MARA, play.error(401, `Incorrect API key:\n${TEST_KEY}`)));
    await model.ask(who());
    const error = await model.ask(who("Another passage.")).catch((thrown) => thrown);
    expect(error.message).toMatch(provider === "host" ? /see the gateway's log/ : /did not accept the API key/);
    const files = globSync(`${vault.root}/**`).filter((path) => statSync(path).isFile());
    expect(files).toHaveLength(2);
    expect([inspect(error, { depth: 9 }), ...files.map((path) => readFileSync(path))].join()).not.toContain(TEST_KEY);
  });
});
