import { setImmediate } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { connectModel } from "../../src/model/connect.ts";
import { Connection } from "../../src/model/connection.ts";
import { retryAfterMs } from "../../src/model/failures.ts";
import { Model } from "../../src/model/model.ts";
import { ProviderFailure } from "../../src/model/provider.ts";
import { hostFailure } from "../../src/model/providers/host.ts";
import { requestFor } from "../../src/model/question.ts";
import { Vault } from "../../src/vault/vault.ts";
import { loopbackOnly } from "../support/loopback-only.ts";
import { modelServer, play, scratchModel } from "../support/model-server.ts";
import { scratchFolder } from "../support/scratch.ts";
import { MARA, who } from "./question.ts";

const modelOf = (...given: Parameters<typeof connectModel>) =>
  new Model(connectModel(...given)!, { vault: new Vault(scratchFolder()) });

describe.each(["openai", "anthropic"] as const)("%s", (provider) => {
  const setting = { provider };

  test.each([
    [play.error(404, "No model is called test-model."), /was not found .*No model is called.* Check the model's name/],
    [play.error(400, "API key not valid."), /did not accept the API key/],
    [play.error(429, "insufficient_quota"), /has no credit left/],
    [play.error(400, "The prompt is too long."), /^The request is too long/],
    [play.error(400, "Blocked by the content filter."), /declined to answer/],
    [play.rateLimit(3600), /is rate-limited \(it asks for a wait of 60 minutes/],
    [play.webPage(), /was not found \(the answer was not a model's reply\).*baseUrl/],
  ])("names cause and remedy at once: %#", async (reply, message) => {
    const { model, server } = await scratchModel(() => reply, { setting });
    await expect(model.ask(who())).rejects.toThrow(message);
    expect(server.requests).toHaveLength(1);
  });

  test("names an address that does not answer", async () => {
    const { model } = await scratchModel(play.dropConnection, { setting });
    await expect(model.ask(who())).rejects.toThrow(/test-model at 127\.0\.0\.1:\d+ cannot be reached .*baseUrl/);
  });

  test("takes key and address from the environment, and works with no key", async () => {
    const { baseUrl, requests } = await modelServer(() => MARA);
    const prefix = provider.toUpperCase();
    const environment = { [`${prefix}_BASE_URL`]: baseUrl, [`${prefix}_API_KEY`]: "from-environment\n" };
    await modelOf({ provider, name: "m", baseUrl }, { environment: {} }).ask(who());
    await modelOf({ provider, name: "m" }, { environment }).ask(who());
    const keys = requests.map(({ headers }) => headers["x-api-key"] ?? headers.authorization?.replace("Bearer ", ""));
    expect(keys).toEqual([provider === "openai" ? undefined : "none", "from-environment"]);
  });

  test("with no key it can estimate, and asking says which variable to set", async () => {
    const send = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("Nothing may be sent."));
    onTestFinished(() => send.mockRestore());
    const model = modelOf({ provider, name: "m" }, { environment: {} });
    expect(model.estimate([who()]).calls).toBe(1);
    await expect(model.ask(who())).rejects.toThrow(`has no API key. Set ${provider.toUpperCase()}_API_KEY`);
    expect(send).not.toHaveBeenCalled();
  });
});

test("an older compatible endpoint gets max_tokens and JSON mode, and that is remembered", async () => {
  const { model, server } = await scratchModel(({ body }) => {
    if (body.max_completion_tokens) return play.error(422, "Extra inputs are not permitted: max_completion_tokens");
    return body.response_format.type === "json_schema" ? play.error(400, "json_schema is unavailable") : MARA;
  });
  await model.ask(who());
  await model.ask(who("Another passage."));
  expect(server.requests).toHaveLength(4);
  expect(server.requests[3]!.body).toMatchObject({ max_tokens: 100, response_format: { type: "json_object" } });
});

test("a rate limit holds back the other calls too", async () => {
  const provider = { name: "m", place: "here", complete: vi.fn(async () => ({ text: "", ending: "complete" })) };
  provider.complete.mockRejectedValueOnce(new ProviderFailure("rate_limit", "Slow down", 30_000));
  const connection = new Connection(provider);
  const controller = new AbortController();
  const call = () => connection.complete(requestFor(who()), { abort: controller.signal, stop: controller.signal });
  const first = call();
  await setImmediate();
  const both = Promise.allSettled([first, call()]);
  await setImmediate();
  controller.abort();
  expect(await both).toMatchObject([{ reason: { code: "cancelled" } }, { reason: { code: "cancelled" } }]);
  expect(provider.complete).toHaveBeenCalledOnce();
});

test("Retry-After is read as seconds, milliseconds or a date", () => {
  vi.useFakeTimers({ now: new Date("2030-01-01T00:00:00Z") });
  onTestFinished(() => void vi.useRealTimers());
  const waits = [
    { "retry-after": "2" },
    { "retry-after": "2", "retry-after-ms": "1500" },
    { "retry-after": "Tue, 01 Jan 2030 00:00:30 GMT" },
    { "retry-after": "soon" },
  ].map((headers) => retryAfterMs(new Headers(headers)));
  expect(waits).toEqual([2000, 1500, 30_000, undefined]);
});

test.each([
  ["LLM_COMPLETION_NOT_AUTHORIZED", "Plugin LLM completion denied", "forbidden"],
  ["LLM_COMPLETION_FAILED", "No model configured for agent main.", "needs_model"],
  ["LLM_RUNTIME_UNAVAILABLE", "The runtime is gone", "model_failed"],
])("the host's %s is classified after crossing a thread", async (code, message, expected) => {
  const complete = async () => structuredClone(hostFailure(Object.assign(new Error(message), { code })));
  const model = modelOf(undefined, { host: { name: "local/m", complete }, backoffMs: 1 });
  await expect(model.ask(who())).rejects.toMatchObject({
    code: expected,
    message: expect.stringContaining(message.slice(0, 15)),
  });
});

test("the host's cached input and cost are counted, and a model is named only if the settings do", async () => {
  const usage = { inputTokens: 10, cacheReadTokens: 90, outputTokens: 5, costUsd: 0.25 };
  const host = { name: "local/m", complete: vi.fn(async (_: object) => ({ text: '{"name":"Mara"}', usage })) };
  const model = modelOf(undefined, { host });
  await model.ask(who());
  await modelOf({ provider: "host", name: "local/other" }, { host }).ask(who());
  expect(model.usage()).toEqual({ calls: 1, cachedCalls: 0, inputTokens: 100, outputTokens: 5, costUsd: 0.25 });
  expect(host.complete.mock.calls.map(([request]) => request.model)).toEqual([undefined, "local/other"]);
});

test("tests can reach loopback only", async () => {
  const send = vi.fn(async () => new Response("sent"));
  await expect(loopbackOnly(send)("https://provider.invalid/v1")).rejects.toThrow("may not reach provider.invalid");
  await loopbackOnly(send)("http://127.0.0.1/v1");
  expect(send).toHaveBeenCalledOnce();
});
