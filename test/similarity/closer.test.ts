import { expect, test, vi } from "vitest";
import { byPurpose, modelServer } from "../support/model-server.ts";
import { STORY, scratchFile, scratchNarrative } from "../support/scratch.ts";
import { HEIST, renamed, SAILOR, SUITOR } from "./support.ts";

// The first use of the encoder also encodes the ordinary stories, which a busy machine makes slow.
vi.setConfig({ testTimeout: 300_000 });

const trio = (anchor: string, a: string, b: string) => ({ anchor: { text: anchor }, a: { text: a }, b: { text: b } });

test.each([undefined, "embedding", "semantic", "structural"])(
  "the method %s finds the like plot in either place, whatever the names",
  async (method) => {
    const { run } = await scratchNarrative();
    const result = await run("closer", { ...trio(SUITOR, SAILOR, HEIST), method });
    expect(result).toMatchObject({ choice: "a", tie: false, method: method ?? "blend", analyser: "built-in" });
    const swapped = await run("closer", { ...trio(renamed(SUITOR), HEIST, SAILOR), method });
    expect(swapped).toMatchObject({ choice: "b", scores: { b: expect.closeTo(result.scores.a, 2) } });
    expect((await run("closer", { ...trio(SAILOR, SUITOR, HEIST), method })).scores.a).toBe(result.scores.a);
  },
);

test("neither shared names nor length make a story closer, and the process is left as it was", async () => {
  const handlers = () => ["uncaughtException", "unhandledRejection"].map((event) => process.listenerCount(event));
  const before = handlers();
  const { run } = await scratchNarrative();
  const plain = await run("closer", trio(SUITOR, HEIST, SAILOR));
  const namesakes = HEIST.replaceAll("Victor", "Edmund").replaceAll("Kane", "Hale").replaceAll("Saul", "Finch");
  expect((await run("closer", trio(SUITOR, namesakes, SAILOR))).scores.a).toBeCloseTo(plain.scores.a, 2);
  expect((await run("closer", trio(SUITOR, `${HEIST} `.repeat(4), SAILOR))).scores.a).toBeLessThan(
    plain.scores.a + 0.05,
  );
  expect(await run("closer", trio(SUITOR, HEIST, HEIST))).toMatchObject({ choice: "a", tie: true });
  expect(handlers()).toEqual(before);
});

test("stories in another language are compared by their wording, and the result says so", async () => {
  const { run } = await scratchNarrative();
  const stories = trio(
    "Старый рыбак поймал в море золотую рыбку и отпустил её обратно в море.",
    "Молодой солдат вернулся с войны домой и женился на дочери мельника.",
    "Бедный рыбак поймал в реке говорящую щуку и отпустил её обратно в реку.",
  );
  expect(await run("closer", stories)).toMatchObject({ choice: "b", notice: expect.stringContaining("English") });
});

test("what is not there says how to get it", async () => {
  const { run } = await scratchNarrative();
  const ask = (more) => run("closer", { ...trio(SUITOR, SAILOR, HEIST), ...more });
  await expect(ask({ method: "judge" })).rejects.toMatchObject({ code: "needs_model" });
  await expect(ask({ method: "gat" })).rejects.toThrow('Run "train gat FILE"');
  await expect(ask({ weights: "learned" })).rejects.toThrow('Run "train weights FILE"');
  await expect(ask({ weights: "learned", method: "blend" })).rejects.toThrow("Only the semantic method has weights.");
});

test("similar ranks the library as far as each bookmark, and vectors are exported", async () => {
  const { run } = await scratchNarrative();
  for (const [title, text] of Object.entries({ Heist: HEIST, Sailor: SAILOR, Suitor: SUITOR })) {
    await run("import", { path: scratchFile(`${title}.txt`, text) });
  }
  const { ranking } = await run("similar", { story: { book: "suitor" } });
  expect(ranking.map(({ book }) => book)).toEqual(["sailor", "heist"]);
  expect((await run("similar", { story: { book: "suitor" } })).ranking).toEqual(ranking);
  expect((await run("similar", { story: SUITOR, among: [HEIST, "sailor"], limit: 1 })).ranking).toMatchObject([
    { book: "sailor" },
  ]);

  const vectorOf = async (story) => (await run("story-vectors", { stories: [story] })).stories[0].vector;
  const whole = await vectorOf("heist");
  expect(whole).toHaveLength(512);
  expect(Math.hypot(...whole)).toBeCloseTo(1, 3);
  await run("bookmark", { book: "heist", place: "the police arrest Victor." });
  expect(await vectorOf("heist")).toEqual(await vectorOf(HEIST.slice(0, HEIST.indexOf(" Victor is furious"))));
  await run("bookmark", { book: "heist", place: "start" });
  expect((await run("story-vectors")).stories.map(({ book }) => book)).toEqual(["sailor", "suitor"]);
});

const verdict = (closer: string, more = {}) => ({
  anchor: "A refused suitor returns.",
  first: "One story.",
  second: "Another.",
  comparison: "They differ.",
  closer,
  reason: "Both tell of a refused suitor.",
  anchorQuote: "Edmund proposes to Clara, but Clara refuses him",
  closerQuote: "Marco proposes to Lucy, and Lucy refuses him",
  ...more,
});
const placeOfSailor = ({ data }) => (data.first === SAILOR ? "first" : "second");

async function judged(script) {
  const server = await modelServer(script);
  return { server, ...(await scratchNarrative({ model: server.setting })) };
}

test("with a model the judge is asked in both orders, and its quotations are located", async () => {
  const { run, server } = await judged((request) => verdict(placeOfSailor(request)));
  expect((await run("closer", { ...trio(SUITOR, HEIST, SAILOR), estimate: true })).estimate.calls).toBe(2);
  expect(await run("closer", trio(SUITOR, HEIST, SAILOR))).toMatchObject({
    choice: "b",
    method: "judge",
    analyser: "model",
    grounds: { reason: "Both tell of a refused suitor.", closer: { start: SAILOR.indexOf("Marco proposes") } },
    usage: { calls: 2 },
  });
  expect(server.requests.map(({ data }) => data.first).sort()).toEqual([SAILOR, HEIST]);
});

test("a reason whose quotation is not in the story is dropped", async () => {
  const { run } = await judged((request) =>
    verdict(placeOfSailor(request), { closerQuote: "They all lived on the moon" }),
  );
  expect(await run("closer", trio(SUITOR, HEIST, SAILOR))).not.toHaveProperty("grounds");
});

test("a split is judged again by aspect, and a split there by the blend", async () => {
  const aspects = (forTheme) =>
    byPurpose({
      "similarity-judge": verdict("first"),
      "similarity-theme-aspect": (request) => ({ comparison: "Alike.", closer: forTheme(request) }),
      "similarity-action-aspect": { comparison: "Alike.", closer: "first" },
      "similarity-outcome-aspect": { comparison: "Alike.", closer: "neither" },
    });
  const forHeist = await judged(aspects(({ data }) => (data.first === HEIST ? "first" : "second")));
  const result = await forHeist.run("closer", trio(SUITOR, SAILOR, HEIST));
  expect(result).toMatchObject({ choice: "b", usage: { calls: 8 } });
  expect(result.votes.map(({ choice }) => choice)).toEqual(["a", "b", "b", "b", "a", "b", "tie", "tie"]);
  const undecided = await judged(aspects(() => "neither"));
  expect(await undecided.run("closer", trio(SUITOR, HEIST, SAILOR))).toMatchObject({
    choice: "b",
    tie: false,
    scores: {},
  });
});

test("the judge sees nothing past the bookmark, and gives no reason of its own for an unfinished book", async () => {
  const { run, server } = await judged((request) =>
    verdict(placeOfSailor(request), { anchorQuote: request.data.anchor.split(" ").slice(40, 52).join(" ") }),
  );
  const { id } = await run("import", { path: STORY });
  const { bookmark } = await run("bookmark", { book: id, place: "ch:2" });
  const { grounds } = await run("closer", { anchor: id, a: SAILOR, b: HEIST });
  expect(Object.keys(grounds)).toEqual(["anchor", "closer"]);
  const { text } = await run("text", { book: id, end: bookmark.position });
  for (const { data } of server.requests) expect(text).toContain(data.anchor.trim());
});

test("a long story is shown to the judge as an outline", async () => {
  const { run, server } = await judged((request) => verdict(placeOfSailor(request)));
  await run("closer", trio(`${SUITOR}\n\n`.repeat(100), SAILOR, HEIST));
  expect(server.requests[0].data.anchor).toContain("Main events, in order:");
  expect(server.requests[0].data.anchor.length).toBeLessThan(16_000);
});

test("with a model, embedding uses the course of action and not the story's words", async () => {
  const breakout = ["A prisoner digs a tunnel.", "The prisoner escapes."];
  const { run } = await judged(({ data }) => ({ steps: data.story === SAILOR ? ["A cook bakes a cake."] : breakout }));
  expect(await run("closer", { ...trio(SUITOR, SAILOR, HEIST), method: "embedding" })).toMatchObject({
    choice: "b",
    analyser: "model",
    scores: { b: 1 },
    usage: { calls: 3 },
  });
});
