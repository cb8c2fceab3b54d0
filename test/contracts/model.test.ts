import { expect, test } from "vitest";
import { modelServer, play, type Script } from "../support/model-server.ts";
import { AUTHORED, DRAFT, withDraft } from "./support.ts";

const state = (emotional_tone: string, threat_level: number) => ({
  ...{ genre: "thriller", power_balance: "no", emotional_tone, dominant_fantasy_id: "escape" },
  ...{ threat_level, agency_level: 0.5 },
});

const firstReader: Script = ({ data }, at) => ({
  ...(!data.state && { opening_state: state("calm", 0) }),
  changes: [
    { change: `change ${at + 1}`, quote: data.module!.split("\n")[0] },
    { change: "a dragon comes", quote: "the dragon came down the sound" },
  ],
  post_state: state(`mood ${at + 1}`, (at + 1) / 5),
});

async function withModel(script: Script, contractText?: string) {
  const server = await modelServer(script);
  return { server, ...(await withDraft(contractText, { model: server.setting })) };
}
const FROM_DRAFT = { path: "draft.md", out: "contract.yaml" };

test("infer reads in order, keeps only changes that it can quote, and its first module does not fail", async () => {
  const { contract, data, server } = await withModel(firstReader);
  expect((await contract("infer", { ...FROM_DRAFT, estimate: true })).result.estimate.calls).toBe(4);
  const { result, text } = await contract("infer", FROM_DRAFT);
  expect(text).toContain("• change 2: “A man was asleep in the ticket shed.” (M002, ¶ 1)");
  expect(result.inferred[0].dropped).toBe(1);
  expect(server.requests[1]!.data).toMatchObject({ earlier: "change 1", state: expect.stringContaining("mood 1") });
  expect(server.requests[1]!.text).not.toContain("causeway");
  expect(data().modules[1]).toMatchObject({
    pre_state: state("mood 1", 0.2),
    post_state: state("mood 2", 0.4),
    expected_changes: ["change 2"],
    fantasy_id: "escape",
    inferred_by: "openai/test-model",
  });
  expect((await contract("assess")).text).toMatch(/^4 modules: 4 PASS, 0 WARN, 0 FAIL. The manuscript matches/);
  expect((await contract("infer")).result.inferred).toEqual([]);
  expect(server.requests).toHaveLength(4);
});

test("infer keeps what the author declared, with her comments, alias and keys", async () => {
  const { contract, data, read, server } = await withModel(firstReader, AUTHORED);
  const before = data();
  await contract("infer");
  const [first, second, third] = data().modules;
  expect(data()).toMatchObject({ ...before, modules: before.modules.with(2, {}) });
  expect(first.post_state).toMatchObject({ genre: "mystery", threat_level: 0.4, emotional_tone: "mood 1" });
  expect(second.pre_state).toEqual(first.post_state);
  expect(third).toMatchObject({ pre_state: second.post_state, expected_changes: ["change 3"] });
  expect(server.requests[0]!.data.declared).toContain("Oona is stranded");
  for (const kept of [...AUTHORED.match(/#.*/g)!, "page_range: 007", "finished: no", "pre_state: *stranded"]) {
    expect(read()).toContain(kept);
  }
});

test("a blank state that modules share is not filled for all of them at once", async () => {
  const shared = AUTHORED.replace("  pre_state:\n    genre: null", "  post_state: &blank\n    genre: null").replace(
    "  expected_changes: [Oona",
    "  post_state: *blank\n$&",
  );
  const { contract, data } = await withModel(firstReader, shared);
  await contract("infer");
  expect(
    data()
      .modules.map(({ post_state }) => post_state.emotional_tone)
      .join(),
  ).toBe("mood 1,mood 2,mood 3,mood 4");
});

test("a budget, a refusal or an edit in the meantime loses nothing", async () => {
  const { contract, read, write, server } = await withModel((request, at) => {
    if (at === 3) write("contract.yaml", `${read()}# typed meanwhile\n`);
    return request.data.module!.includes("causeway") ? play.refusal() : firstReader(request, at);
  }, AUTHORED);
  const before = read();
  await expect(contract("infer", { maxTokens: 2_500 })).rejects.toMatchObject({ code: "budget_reached" });
  expect(server.requests.length).toBeGreaterThan(0);
  await expect(contract("infer")).rejects.toThrow("was edited in the meantime");
  expect(read()).toBe(`${before}# typed meanwhile\n`);
  const { result } = await contract("infer");
  expect([result.refused, result.usage.cachedCalls, result.inferred.length]).toEqual([["M003"], 3, 3]);
});

test("a module too long for the model is read in pieces", async () => {
  const { contract, write, data } = await withModel((request, at) => (at ? firstReader(request, at) : play.cutOff()));
  write("draft.md", `# One\n## Scene 1\n${"Up she went.\n".repeat(20)}\n${"Down she came.\n".repeat(20)}`);
  await contract("infer", FROM_DRAFT);
  expect(data().modules).toMatchObject([
    { pre_state: state("calm", 0), post_state: state("mood 3", 0.6), expected_changes: ["change 2", "change 3"] },
  ]);
});

test("verify quotes where a change happens, and takes no invented quotation for proof", async () => {
  const checks = {
    "Oona is stranded": { shown: true, quote: "the ferry left without Oona" },
    "the brother: in danger?": { shown: true, quote: "Her brother lay bleeding on the floor" },
    "Oona acts": { shown: false, quote: "" },
  };
  const { contract, write, server } = await withModel(
    ({ items }) => ({
      checks: items.changes!.map(({ id, text }) => ({ id, reason: "She only waits.", ...checks[text] })),
    }),
    AUTHORED,
  );
  expect((await contract("assess", { verify: true, estimate: true })).result.estimate.calls).toBe(3);
  const { result, text, exitCode } = await contract("assess", { verify: true, rules: ["flat_arc"] });
  expect(result.verified.map(({ verdict }) => verdict)).toEqual(["shown", "unverified", "not_shown"]);
  expect(result.report.map(({ severity }) => severity)).toEqual(["PASS", "WARN", "PASS", "FAIL"]);
  expect(text).toContain(
    "PASS  M001  The Quay › Scene 1\n  ✓ Oona is stranded: “The ferry left without Oona” (M001, ¶ 1)",
  );
  expect(text).not.toContain("bleeding");
  expect(exitCode).toBe(1);
  write("draft.md", `${DRAFT}More.\n`);
  await expect(contract("assess", { verify: true })).rejects.toThrow('Run "sync" first');
  expect(server.requests).toHaveLength(3);
});
