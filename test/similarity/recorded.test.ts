import { expect, test, vi } from "vitest";
import { recorded } from "../support/model-recordings.ts";
import { modelServer } from "../support/model-server.ts";
import { scratchNarrative } from "../support/scratch.ts";

// The first use of the encoder also encodes the ordinary stories, which a busy machine makes slow.
vi.setConfig({ testTimeout: 300_000 });

// The farther story shares the anchor's setting and words; the closer shares only its plot.
const anchor =
  "Old Maren keeps the lighthouse on a northern island. She takes in a shipwrecked boy, teaches him the lamp and comes to love him as a son. He reports her failing eyes to the harbour board and is given her post. Years later, dismissed in his turn, he knocks at her door, and she lets him in.";
const a =
  "Old Sunniva keeps the lighthouse on a northern island. In a storm the lamp fails while a ship is making for the harbour. She and a boy from the village burn her furniture on the rocks to warn it off. The ship is saved, and the harbour board gives them both a medal.";
const b =
  "A chef in Lima hires a girl from the streets and shows her all that he knows. She tells the owners that he has lost his sense of taste, and takes over his kitchen. When fashion changes she is fired too. She finds him at a market stall, and he hands her an apron.";

async function withModel(script) {
  return scratchNarrative({ model: { ...(await modelServer(script)).setting, concurrency: 6 } });
}

test("a model-written judgement goes by the plot, and quotes both stories", async () => {
  const { run } = await withModel(recorded("similarity", { by: ["first"] }));
  const { choice, votes, grounds } = await run("closer", { anchor, a, b });
  expect([choice, votes.length]).toEqual(["b", 2]);
  expect(grounds.reason).toMatch(/^Both/);
  expect(b).toContain(grounds.closer.text);
});

test("model-written judgements by aspect settle a split", async () => {
  const replay = recorded("similarity", { by: ["first"] });
  // Scripted, to force the split: a judge that always takes the first.
  const biased = {
    anchor: "-",
    first: "-",
    second: "-",
    comparison: "-",
    closer: "first",
    reason: "-",
    anchorQuote: "-",
    closerQuote: "-",
  };
  const { run } = await withModel((request, index) =>
    request.purpose === "similarity-judge" ? biased : replay(request, index),
  );
  const result = await run("closer", { anchor, a, b });
  expect([result.choice, result.votes.length, result.scores]).toEqual(["b", 8, undefined]);
});

test("model-written courses of action see past the setting", async () => {
  const { run } = await withModel(recorded("similarity"));
  expect(await run("closer", { anchor, a, b, method: "embedding" })).toMatchObject({ choice: "b", analyser: "model" });
});
