import { expect, test } from "vitest";
import { mergeQuestion } from "../../src/pacing/recap/summarise.ts";
import { bookOf } from "../support/book.ts";
import { recorded } from "../support/model-recordings.ts";
import { modelServer, scratchModel } from "../support/model-server.ts";
import { STORY, scratchNarrative } from "../support/scratch.ts";

async function reading(place: string) {
  const narrative = await scratchNarrative({ model: (await modelServer(recorded("pacing", { by: "order" }))).setting });
  await narrative.run("import", { path: STORY });
  await narrative.run("bookmark", { book: "tide", place });
  return narrative;
}

test("a model-written interpretation rests on words of its portion", async () => {
  const { interpretation, start, end } = await (await reading("start")).run("next", { interpret: true });
  expect(interpretation!.text).toContain("Margaret");
  expect(interpretation!.quote.start).toBeGreaterThanOrEqual(start);
  expect(interpretation!.quote.end).toBeLessThanOrEqual(end);
});

test("a model-written recap runs from the first chapter to the last one read, with every quotation found", async () => {
  const { analyser, points, dropped } = await (await reading("ch:4")).run("recap");
  expect([analyser, dropped]).toEqual(["model", 0]);
  expect([points[0], points.at(-1)].map((point) => point!.quote.citation.slice(0, 5))).toEqual(["ch. 1", "ch. 4"]);
});

test("a model-written merge keeps the order, and reaches both ends of its notes", async () => {
  const notes = [
    "Ada takes over the lighthouse from her dying uncle.",
    "She finds that a page of his log has been cut out.",
    "The supply boat is late, and she lives on biscuit.",
    "The boatman, Piers, tells her that a brig was lost on the night of the missing page.",
    "She whitewashes the stair.",
    "Ada finds the page in the lamp room: her uncle had let the light go out.",
    "Piers admits that his brother was on the brig.",
    "Ada sends the page to the inquiry, though it will cost her the post.",
  ];
  const { model } = await scratchModel(recorded("pacing", { by: "order" }));
  const sources = (await model.ask(mergeQuestion(bookOf(""), notes, 3))).points.map(({ source }) => source);
  expect(sources).toEqual(sources.toSorted());
  expect(sources[0]).toBeLessThanOrEqual(2);
  expect(sources.at(-1)).toBeGreaterThanOrEqual(7);
});
