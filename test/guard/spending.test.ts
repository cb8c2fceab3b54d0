import { expect, onTestFinished, test } from "vitest";
import { Allowance } from "../../src/guard/allowance.ts";
import { catalogue } from "../../src/operations/catalogue.ts";
import { Vault } from "../../src/vault/vault.ts";
import { pacing } from "../pacing/support.ts";
import { play, startModelServer } from "../support/model-server.ts";
import { scratchFolder } from "../support/scratch.ts";
import { BOOK, household } from "./support.ts";

const MEANING = { meaning: "He keeps the light.", quote: "trimmed the wick" };

async function modelSaying(reply, more = {}) {
  const server = await startModelServer(() => reply);
  onTestFinished(() => server.close());
  return { server, model: { provider: "openai", name: "m", apiKey: "x", baseUrl: server.baseUrl, ...more } as const };
}

async function paying(guard, more = {}) {
  const { server, model } = await modelSaying(play.refusal(), more);
  return { server, ...(await household({ model, guard })) };
}

const WORK = {
  analyze: { book: BOOK },
  ask: { book: BOOK, question: "Who keeps the ledger?" },
  read: { book: BOOK },
  recap: { book: BOOK },
  audit: { book: BOOK, backstory: "Margaret was born at sea." },
  compare: { a: BOOK, b: { text: "A clerk counts the tides until the sea takes his ledger." } },
  wiki: { book: BOOK },
  essay: { theme: "duty", books: [BOOK] },
};

test("work above the budget asks the owner and is refused for cron, and nothing is spent to find that out", async () => {
  const { judged, run, owner, guest, cron, server } = await paying({ askAboveTokens: 100 });
  for (const [name, input] of Object.entries(WORK)) {
    const answers = [
      await judged(owner, name, input),
      await judged(guest, name, input),
      await judged(cron, name, input),
    ];
    expect(answers, name).toEqual([["spend?"], ["spend"], ["spend"]]);
    expect(await judged(owner, name, { ...input, estimate: true })).toEqual([]);
    await expect(run(owner, name, input)).rejects.toThrow(/about [\d,]+ tokens, which needs the owner's approval/);
  }
  expect(server.requests).toEqual([]);
}, 60_000);

test("whatever takes a limit on spending can also be estimated", () => {
  const limited = catalogue.filter(({ input }) => "maxTokens" in input.properties);
  expect(limited.length).toBeGreaterThan(8);
  expect(limited.filter(({ input }) => !("estimate" in input.properties))).toEqual([]);
});

test("work goes ahead below the budget, within a lower limit, once approved, or with a limit that the owner typed", async () => {
  expect(await (await paying({})).judged((await household()).owner, "read", WORK.read)).toEqual([]);
  const { judged, run, owner, typed, server } = await paying({ askAboveTokens: 1000 });
  expect(await judged(owner, "read", { ...WORK.read, maxTokens: 1000 })).toEqual([]);
  expect(await judged(owner, "read", { ...WORK.read, maxTokens: 900_000 })).toEqual(["spend?"]);
  await expect(run(typed(owner), "read", WORK.read)).rejects.toThrow(/\/sequential-read with --max-tokens \d+0000/);
  expect(server.requests).toEqual([]);
  await expect(run(typed(owner), "read", { ...WORK.read, maxTokens: 900_000 })).rejects.toMatchObject({
    code: "model_refused",
  });
  await expect(run({ ...owner, approved: ["spend"] }, "read", WORK.read)).rejects.toMatchObject({
    code: "model_refused",
  });
});

test("a budget in dollars goes by the model's prices, and one question covers spoilers and cost", async () => {
  const { judged, owner, mark } = await paying({ askAboveUsd: 0.5 }, { prices: { input: 100, output: 100 } });
  expect(await judged(owner, "read", { ...WORK.read, maxUsd: 0.4 })).toEqual([]);
  await mark(owner.reader);
  expect(await judged(owner, "read", { ...WORK.read, upto: "end" })).toEqual(["spoilers?", "spend?"]);
});

test("resuming a session is no way round the budget", async () => {
  const { run, owner, server } = await paying({ askAboveTokens: 1000 });
  await run(owner, "reflect", { book: BOOK });
  await expect(run(owner, "readings", { action: "resume" })).rejects.toThrow("needs the owner's approval");
  expect(server.requests).toEqual([]);
});

test("a guest's work must fit the day's budget, and the owner has none", async () => {
  const { judged, run, guest, owner, typed } = await paying({ dailyTokens: 1000 });
  await expect(run(typed(guest), "read", WORK.read)).rejects.toMatchObject({
    code: "budget_reached",
    message: expect.stringContaining("daily budget has 1,000 left"),
  });
  expect([await judged(guest, "search", { query: "tide" }), await judged(owner, "read", WORK.read)]).toEqual([[], []]);
});

test("commands and scheduled interpretations draw on one budget, for each reader and each day", async () => {
  const { server, model } = await modelSaying(play.withUsage(MEANING, { inputTokens: 4000, outputTokens: 900 }));
  const { addBook, daily, fire, ann, bob, entries } = pacing({ model, guard: { dailyTokens: 5000 } });
  await addBook();
  await daily(undefined, { interpret: true });
  await fire(1);
  expect(server.requests).toHaveLength(1);
  expect((await ann("next")).notice).toContain("The daily budget of 5,000 tokens has no room");
  expect((await bob("next", { book: "log", size: 240, interpret: true })).interpretation.text).toBe(MEANING.meaning);
  await fire(2);
  expect(server.requests).toHaveLength(3);
  expect(entries()).toEqual([1, 2, 3]);
});

test("calls under way count against the day, and what they did not use comes back", async () => {
  const vault = new Vault(scratchFolder());
  const allowance = () => new Allowance(vault, "telegram:2", 1000, () => new Date("2027-03-01"));
  const most = { inputTokens: 400, outputTokens: 200 };
  const reply = Promise.withResolvers<typeof most>();
  const first = allowance().spend(most, () => reply.promise);
  await expect(allowance().spend(most, async () => most)).rejects.toMatchObject({ code: "budget_reached" });
  reply.resolve({ inputTokens: 100, outputTokens: 50 });
  await first;
  await expect(allowance().spend(most, () => Promise.reject(new Error("down")))).rejects.toThrow("down");
  expect(allowance().left()).toBe(850);
});
