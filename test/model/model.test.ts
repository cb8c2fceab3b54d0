import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { halveList, halveSpan } from "../../src/model/pieces.ts";
import { inOrder, play, scratchModel } from "../support/model-server.ts";
import { MARA, who } from "./question.ts";

const passages = (amount: number) => Array.from({ length: amount }, (_, index) => who(`Passage ${index}.`));
const costing = (costUsd?: number) => () => play.withUsage(MARA, { inputTokens: 150, outputTokens: 50, costUsd });

describe("the cache", () => {
  test("pays once, across runs and for identical questions at one time", async () => {
    const { model, newRun, server } = await scratchModel(() => MARA);
    expect(await Promise.all([model.ask(who()), model.ask(who()), newRun().ask(who())])).toEqual([MARA, MARA, MARA]);
    const later = newRun();
    await later.ask(who());
    expect(server.requests).toHaveLength(1);
    expect(later.usage()).toEqual({ calls: 0, cachedCalls: 1, inputTokens: 0, outputTokens: 0 });
  });

  test("belongs to the model, and goes with the book", async () => {
    const { model, vault } = await scratchModel(() => MARA);
    const question = who("A passage.", { book: "tide" });
    await model.ask(question);
    const other = await scratchModel(() => MARA, { vault, setting: { name: "other" } });
    expect([model.cached(question), other.model.cached(question)]).toEqual([MARA, undefined]);
    vault.remove("books/tide");
    expect(model.cached(question)).toBeUndefined();
  });

  test("a damaged record is asked for again", async () => {
    const { model, vault } = await scratchModel(inOrder({ name: "First" }, MARA));
    await model.ask(who());
    vault.write(`replies/${vault.list("replies")[0]}`, '{"reply": {"na');
    expect(await model.ask(who())).toEqual(MARA);
  });

  test("a reply that is turned down is repaired, and never kept", async () => {
    const { model, server, vault } = await scratchModel(inOrder({ name: "TBD" }, { name: "TBD" }, MARA));
    const question = who("A passage.", { accept: ({ name }) => (name === "TBD" ? "That is no name." : undefined) });
    await expect(model.ask(question)).rejects.toThrow("That is no name.");
    expect(server.requests[1]!.problem).toBe("That is no name.");
    expect(vault.list("replies")).toEqual([]);
    expect(await model.ask(question)).toEqual(MARA);
  });

  test("one run's cancellation does not fail another that asks the same", async () => {
    const controller = new AbortController();
    const { model, newRun } = await scratchModel(
      (_, index) => {
        controller.abort();
        return index ? MARA : play.hang();
      },
      { signal: controller.signal },
    );
    const outcomes = await Promise.allSettled([model.ask(who()), newRun().ask(who())]);
    expect(outcomes).toMatchObject([{ reason: { code: "cancelled" } }, { value: MARA }]);
  });
});

describe("concurrency", () => {
  test("is bounded across runs", async () => {
    let [now, most] = [0, 0];
    const pair = Promise.withResolvers<void>();
    const { newRun } = await scratchModel(
      async () => {
        most = Math.max(most, ++now);
        if (now === 2) pair.resolve();
        await Promise.all([pair.promise, sleep(20)]);
        now--;
        return MARA;
      },
      { setting: { concurrency: 2 } },
    );
    await Promise.all(passages(6).map((question) => newRun().ask(question)));
    expect(most).toBe(2);
  });

  test("closing drops what is queued and keeps what is under way", async () => {
    const arrived = Promise.withResolvers<void>();
    const script = () => {
      arrived.resolve();
      return sleep(20, MARA);
    };
    const { model } = await scratchModel(script, { setting: { concurrency: 1 } });
    const asked = Promise.allSettled(passages(5).map((question) => model.ask(question)));
    await arrived.promise;
    await model.close();
    expect(model.estimate(passages(5))).toMatchObject({ calls: 4, cachedCalls: 1 });
    expect((await asked).filter(({ status }) => status === "rejected")).toHaveLength(4);
  });
});

describe("the budget", () => {
  test("is never passed, and the next run goes on for free", async () => {
    const { model, newRun, server } = await scratchModel(costing(), { budget: { tokens: 700 } });
    const outcomes = await Promise.allSettled(passages(6).map((question) => model.ask(question)));
    expect(outcomes.at(-1)).toMatchObject({ reason: { code: "budget_reached" } });
    expect(model.usage()).toEqual({ calls: 3, cachedCalls: 0, inputTokens: 450, outputTokens: 150 });
    const next = newRun({ budget: { tokens: 5000 } });
    await Promise.all(passages(6).map((question) => next.ask(question)));
    expect(next.usage()).toMatchObject({ calls: 3, cachedCalls: 3 });
    expect(server.requests).toHaveLength(6);
  });

  test.each([
    ["configured prices", undefined, { prices: { input: 500, output: 500 } }],
    ["reported costs", 0.1, {}],
  ])("in dollars is kept with %s", async (_, reported, setting) => {
    const { model } = await scratchModel(costing(reported), { budget: { usd: 0.35 }, setting });
    const outcomes = await Promise.allSettled(passages(6).map((question) => model.ask(question)));
    expect(outcomes.at(-1).reason.message).toMatch(/^The budget of \$0\.35 has no room .* \(\$0\.30 used\)/);
    expect(model.usage()).toMatchObject({ calls: 3, costUsd: 0.3 });
  });

  test("in dollars stops after one call whose cost is unknown", async () => {
    const { model, server } = await scratchModel(costing(), { budget: { usd: 5 } });
    await expect(Promise.all(passages(4).map((question) => model.ask(question)))).rejects.toThrow("model.prices");
    expect(server.requests).toHaveLength(1);
  });
});

test("an estimate makes no call, and prices what is not cached", async () => {
  const { model, server } = await scratchModel(() => MARA, { setting: { prices: { input: 0, output: 10 } } });
  await model.ask(who());
  const estimate = model.estimate([who(), who("word ".repeat(800))]);
  expect(estimate).toMatchObject({ calls: 1, cachedCalls: 1, outputTokens: 50, costUsd: 0.0005 });
  expect(estimate.inputTokens).toBeGreaterThan(1000);
  expect(estimate.inputTokens).toBeLessThan(1200);
  expect(server.requests).toHaveLength(1);
});

test("a model that spends its allowance on thinking is given room for it from then on", async () => {
  const { model, server } = await scratchModel(({ body }) =>
    body.max_completion_tokens > 100 ? MARA : play.cutOff("", { outputTokens: 100 }),
  );
  for (const question of passages(2)) await model.ask(question);
  expect(server.requests.map(({ body }) => body.max_completion_tokens)).toEqual([100, 16_100, 16_100]);
});

describe("pieces", () => {
  const letters = { question: (piece: string[]) => who(piece.join("")), divide: halveList<string> };

  test("are divided in order until they fit, and a second run pays for none of it", async () => {
    const { model, newRun, server } = await scratchModel(({ data }) =>
      data.passage!.length > 2 ? play.cutOff() : { name: data.passage },
    );
    for (const run of [model, newRun()]) {
      const parts = await Array.fromAsync(run.askInPieces([..."abcde"], letters));
      expect(parts.map(({ reply }) => reply.name)).toEqual(["ab", "c", "de"]);
    }
    expect(server.requests.map(({ data }) => data.passage)).toEqual(["abcde", "abc", "ab", "c", "de"]);
  });

  test("are divided when the request is too long, and fail when they cannot be", async () => {
    const { model, server } = await scratchModel(() => play.error(400, "Maximum context length exceeded."));
    await expect(Array.fromAsync(model.askInPieces([..."ab"], letters))).rejects.toThrow("too long");
    expect(server.requests.map(({ data }) => data.passage)).toEqual(["ab", "a"]);
  });

  test.each([
    [`${"One two. ".repeat(20)}\n\n${"Three four. ".repeat(30)}`, [182, 542]],
    ["One two. ".repeat(50), [225, 450]],
    ["海".repeat(500), [250, 500]],
    ["Too short to halve.", [19]],
  ])("a span is halved at its best break: %#", (text, ends) => {
    expect(halveSpan(text, { start: 0, end: text.length }).map(({ end }) => end)).toEqual(ends);
  });
});
