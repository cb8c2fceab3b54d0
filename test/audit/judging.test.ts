import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { longBook, withBook } from "../answers/support.ts";
import { modelServer, play, type Script } from "../support/model-server.ts";
import { projectPath } from "../support/scratch.ts";
import { auditor, claimOf, costliestAuditor, refuted, SILENT, STANDS } from "./scripts.ts";

const SWIMS = "Margaret swam daily.";
const NEVER = "She had never learned to swim";

async function judged(script: Script, given: object = {}, path?: string) {
  const server = await modelServer(script);
  const { run, book } = await withBook({ model: { ...server.setting, retries: 0 } }, path);
  const again = (more = {}) => run("audit", { book, backstory: SWIMS, ...given, ...more });
  const asked = (purpose: string) => server.requests.filter((request) => request.purpose === purpose);
  return { ...(await again()), again, asked, server };
}

const instead =
  (purpose: string, reply: object, rest: Script): Script =>
  (request, index) =>
    request.purpose === purpose ? reply : rest(request, index);

test("a located contradiction that survives a second look convicts, and is not paid for twice", async () => {
  const { result, text, again } = await judged(auditor(() => refuted("she had never learned to swim")));
  expect(result).toMatchObject({
    verdict: "inconsistent",
    rule: "one_contradiction",
    decisive: [0],
    claims: [{ text: SWIMS, verdict: "contradicted", evidence: [{ text: NEVER, citation: "ch. 1, ¶ 2" }] }],
    usage: { calls: 3 },
  });
  expect(text).toContain(
    `1. Contradicted (fact, confidence 0.9): ${SWIMS}\n   The book says otherwise.\n   “${NEVER}”`,
  );
  expect((await again()).result.usage).toMatchObject({ calls: 0, cachedCalls: 3 });
});

test.each([
  [[0.8, 0.1], "one_contradiction"],
  [[0.79, 0.6], "two_contradictions"],
  [[0.79, 0.59], "no_contradiction"],
])("contradictions at %j give %s", async ([first, second], rule) => {
  const review = (claim: string) => ({ ...STANDS, confidence: claim.includes("swam") ? first : second });
  const { result } = await judged(
    auditor(() => refuted(NEVER), review),
    { backstory: `${SWIMS} She dived for pearls.` },
  );
  expect(result.rule).toBe(rule);
});

test("a claim and what it implies, refuted by the same words, count once", async () => {
  const claims = [claimOf(SWIMS), claimOf(SWIMS, { text: "Margaret can swim.", implied: true })];
  const script = auditor(
    () => refuted(NEVER),
    () => ({ ...STANDS, confidence: 0.7 }),
  );
  const { result } = await judged(instead("audit-claims", { claims }, script));
  expect(result).toMatchObject({ verdict: "consistent", claims: [{ verdict: "contradicted" }, { implied: true }] });
});

test("a second look clears a claim that only a mistaken speaker denies", async () => {
  const review = () => ({ ...STANDS, outcome: "corrected", quotes: ["The lamp was lit."] });
  const script = auditor(() => refuted("He fell asleep and let the lamp die"), review);
  const { result } = await judged(script, { backstory: "Daniel kept the lamp burning." });
  expect(result).toMatchObject({
    verdict: "consistent",
    claims: [{ verdict: "not_addressed", dismissed: "corrected" }],
  });
  expect(result.claims[0].evidence).toHaveLength(2);
});

test.each<[string, Script]>([
  ["an invented quotation", auditor(() => refuted("Margaret sank like a stone"))],
  ["a quotation from past the horizon", auditor(() => refuted("He offered to teach her to swim"))],
  ["a refusal", instead("audit-judge", play.refusal(), auditor())],
  ["a claim left out", instead("audit-judge", { judgements: [] }, auditor())],
  [
    "a failed second look",
    instead(
      "audit-second-look",
      play.serverError(),
      auditor(() => refuted(NEVER)),
    ),
  ],
  [
    "an excuse with no quotation",
    auditor(
      () => refuted(NEVER),
      () => ({ ...STANDS, outcome: "lying" }),
    ),
  ],
  ["a model that is down", () => play.serverError()],
])("%s is unverified, never consistent", async (_, script) => {
  const { result, exitCode, text } = await judged(script, { upto: "ch:4" });
  expect([result.verdict, result.rule, exitCode]).toEqual(["unverified", "not_all_judged", 7]);
  expect(text).toContain(result.claims[0].failure);
});

test("a refuted claim convicts although another could not be judged", async () => {
  const script = auditor((claim) => refuted(claim === SWIMS ? NEVER : "words that are not there"));
  const { result } = await judged(script, { backstory: `${SWIMS} She kept a gull.` });
  expect(result).toMatchObject({ verdict: "inconsistent", dropped: 1, claims: [{}, { verdict: "unverified" }] });
});

test("a sentence that the model passes over is still judged, and a claim that it makes up is not", async () => {
  const claims = [claimOf("She kept a gull."), claimOf("She robbed a bank.")];
  const { result } = await judged(instead("audit-claims", { claims }, auditor()), {
    backstory: `${SWIMS} She kept a gull.`,
  });
  expect(result.claims.map(({ text }) => text)).toEqual([SWIMS, "She kept a gull."]);
  expect(result.dropped).toBe(1);
});

test("reasoning comes out only beside a quotation, and with no name from later pages", async () => {
  const judge = (claim: string) =>
    claim === SWIMS
      ? refuted(NEVER, { reasoning: "Not even at Valparaíso." })
      : { ...SILENT, reasoning: "She marries him." };
  const { result } = await judged(auditor(judge), { backstory: `${SWIMS} She kept a gull.`, upto: "ch:2" });
  expect(JSON.stringify(result)).not.toMatch(/Valpara|marries/);
});

test("a long backstory goes in rounds, several claims a call, and a cut-off call is divided", async () => {
  const backstory = Array.from({ length: 40 }, (_, at) => `Margaret counted ${at} gulls on the roof.`).join(" ");
  const script: Script = (request, index) =>
    request.items.claims?.length === 5 ? play.cutOff("x".repeat(20_000)) : auditor()(request, index);
  const { result, asked } = await judged(script, { backstory });
  expect(asked("audit-claims")).toHaveLength(2);
  expect(result.verdict).toBe("consistent");
  expect(result.claims.map(({ text }) => text).join(" ")).toBe(backstory);
});

const LONG = [
  '"Good day," said Mr. Wren. "It is cold," said Mr. Wren. He kept bees.',
  "Mr. Wren dived from the weir and reached the far shore.",
  "A heron stood in the reeds.",
  "The tale of the weir was a lie: no one ever dived there or reached the shore.",
];

test("the judge gets what the refuting search finds, and the second look what comes later", async () => {
  const claims = [claimOf("He feared water.", { refute: "dived reached shore" })];
  const script = instead(
    "audit-claims",
    { claims },
    auditor(() => refuted("dived from the weir")),
  );
  const { asked } = await judged(script, { backstory: "He feared water.", character: "Wren" }, longBook(...LONG));
  expect(asked("audit-judge")[0]!.user.split(LONG[1]!)).toHaveLength(2);
  expect(asked("audit-second-look")[0]!.user).toContain(LONG[3]);
});

test("thorough sends an undecided claim to whole chapters", async () => {
  const farFromAnyHit = "for the whole of that day, number 0a31.";
  const script = auditor((_, { user }) => (user.includes(farFromAnyHit) ? refuted(farFromAnyHit) : SILENT));
  const { result, again } = await judged(script, { backstory: "Mr. Wren kept bees." }, longBook(...LONG));
  expect(result.verdict).toBe("consistent");
  expect((await again({ depth: "thorough" })).result.verdict).toBe("inconsistent");
});

test("an estimate spends nothing, and a spent budget stops the audit instead of giving a verdict", async () => {
  const { result, again, server } = await judged(auditor(), { estimate: true });
  expect(result.estimate.calls).toBe(2);
  await expect(again({ estimate: false, maxTokens: 100 })).rejects.toMatchObject({ code: "budget_reached" });
  expect(server.requests).toEqual([]);
});

test("twenty claims stay within 60,000 input tokens, even if each gets a second look", async () => {
  const backstory = readFileSync(projectPath("fixtures/backstories/dantes-twenty-claims.txt"), "utf8");
  const chapters = [...backstory.trim().split("\n"), ...backstory.trim().split("\n").reverse()];
  const { result, asked } = await judged(costliestAuditor(), { backstory }, longBook(...chapters));
  expect(asked("audit-second-look").flatMap(({ items }) => items.claims!)).toHaveLength(20);
  expect(result.usage.inputTokens).toBeLessThanOrEqual(60_000);
}, 120_000);
