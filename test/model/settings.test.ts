import { Check } from "@sinclair/typebox/value";
import { expect, test } from "vitest";
import { connectModel } from "../../src/model/connect.ts";
import { ModelSettingSchema, modelFromEnvironment, needsModel } from "../../src/model/settings.ts";
import { estimateTokens } from "../../src/model/tokens.ts";
import { addUsage, emptyUsage, renderEstimate, renderUsage } from "../../src/model/usage.ts";

test("the setting is none or a provider", () => {
  const given = ["none", { provider: "host" }, { provider: "openai", name: "m", apiKey: "k" }, "m", { provider: "x" }];
  expect(given.map((setting) => Check(ModelSettingSchema, setting))).toEqual([true, true, true, false, false]);
});

test("a key in the environment chooses no model", () => {
  const environment = { OPENAI_API_KEY: "key", ANTHROPIC_API_KEY: "key" };
  expect(modelFromEnvironment(environment)).toBe("none");
  expect(connectModel(undefined, { environment })).toBeUndefined();
});

test("NARRATIVE_MODEL chooses one, and each service gets its own key only", () => {
  const from = (NARRATIVE_MODEL: string, more = {}) =>
    modelFromEnvironment({ NARRATIVE_MODEL, OPENAI_API_KEY: "o", ...more });
  const prices = { input: 0.5, output: 15 };
  expect(from("anthropic/m", { NARRATIVE_PRICES: "0.5/15" })).toEqual({ provider: "anthropic", name: "m", prices });
  expect(from("openrouter/a/b", { OPENROUTER_API_KEY: "r" })).toMatchObject({ name: "a/b", apiKey: "r" });
  expect(from("ollama/m:8b")).toMatchObject({ provider: "openai", name: "m:8b", apiKey: "" });
  expect(() => from("m")).toThrow("PROVIDER/NAME");
  expect(() => from("openai/m", { NARRATIVE_PRICES: "cheap" })).toThrow("INPUT/OUTPUT");
});

test.each([
  [{ provider: "host" }, "only inside OpenClaw"],
  [{ provider: "openai" }, "Set model.name."],
  [{ provider: "openai", name: "m", baseUrl: "no address" }, "not a plain web address"],
  [{ provider: "openai", name: "m", apiKey: "one\ntwo" }, "Copy the key again"],
] as const)("%j is explained", (setting, message) => {
  expect(() => connectModel(setting, { environment: {} })).toThrow(message);
});

test("with no model, the error says how to set one at each door", () => {
  expect(needsModel("Reading").message).toMatch(/^Reading needs a model.*OpenClaw.*NARRATIVE_MODEL.*openNarrative/);
});

test("usage and estimates fit on a line, with a cost only where all of it is known", () => {
  const unpriced = { calls: 3, cachedCalls: 1, inputTokens: 12_400, outputTokens: 900 };
  const priced = { ...unpriced, costUsd: 0.0507 };
  expect(renderUsage(priced)).toBe(
    "Used 3 model calls, 12,400 tokens in and 900 out, $0.0507; 1 reply from the cache.",
  );
  expect(renderUsage(emptyUsage())).toBe("Used no model calls.");
  expect(renderEstimate({ ...unpriced, cachedCalls: 0 })).toBe(
    "Would use about 3 model calls, 12,400 tokens in and 900 out. Set the model's prices to see the cost.",
  );
  expect(addUsage(priced, emptyUsage())).toEqual(priced);
  expect(addUsage(priced, unpriced)).not.toHaveProperty("costUsd");
});

test("tokens are estimated by script", () => {
  expect(["The tide came in", "Пришёл прилив", "潮が満ちた。", ""].map(estimateTokens)).toEqual([4, 7, 6, 0]);
});
