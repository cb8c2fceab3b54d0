import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { manuscriptFromPath } from "../../src/book/manuscript.ts";
import type { Quote } from "../../src/book/quote.ts";
import { graphOf } from "../../src/graph/graph.ts";
import { nodesOf } from "../../src/graph/story-graph.ts";
import { bookOf } from "../support/book.ts";
import { STORY } from "../support/scratch.ts";
import { eventsIn } from "./support.ts";

const story = await manuscriptFromPath(STORY);
const horizons = fc.integer({ min: 0, max: story.text.length });

function quotesIn(value: unknown): Quote[] {
  if (typeof value !== "object" || value === null) return [];
  return "citation" in value ? [value as Quote] : Object.values(value).flatMap(quotesIn);
}

describe("at any horizon", () => {
  test("every node and edge has the book's own words for it, in order and none from later", () => {
    fc.assert(
      fc.property(horizons, (horizon) => {
        const graph = graphOf(story, horizon);
        for (const { text, start, end } of quotesIn(graph)) {
          expect(end).toBeLessThanOrEqual(horizon);
          expect(text).toBe(story.text.slice(start, end));
        }
        for (const { evidence } of [...graph.nodes, ...graph.edges]) {
          expect(evidence[0].text).not.toBe("");
          expect(evidence).toEqual(evidence.toSorted((a, b) => a.start - b.start));
        }
        const ids = graph.nodes.map(({ id }) => id);
        expect(new Set(ids).size).toBe(ids.length);
        expect(ids).toEqual(expect.arrayContaining(graph.edges.flatMap(({ source, target }) => [source, target])));
      }),
      { numRuns: 30 },
    );
  });

  test.each([1, 2, 3, 4, 5])("the graph after chapter %i is that of the book cut off there", (number) => {
    const { end } = story.chapters.find((chapter) => chapter.number === number)!;
    const cut = { ...story, text: story.text.slice(0, end), chapters: story.chapters.filter((one) => one.end <= end) };
    expect(graphOf(story, end)).toEqual(graphOf(cut));
  });
});

test("the late identity is absent before its reveal and present after it", () => {
  const reveal = story.text.indexOf("I am Daniel Carrick");
  const revelations = (horizon: number) =>
    eventsIn(graphOf(story, horizon)).filter((label) => label.includes("proves"));
  expect(revelations(reveal)).toEqual([]);
  expect(revelations(story.text.length)).toEqual(["Mr. Lowe proves to be Daniel Carrick"]);
});

test("a theme is an idea that recurs, not a word that is frequent in one place", () => {
  const filler = "The road ran on between the hedges and the fields. ".repeat(80);
  const graph = graphOf(
    bookOf(
      `He swore revenge. ${filler}`,
      `${filler} Vengeance is slow, and revenge is cold. ${"Money, money and riches. ".repeat(9)}`,
      `${filler} ${filler} At last he was avenged.`,
    ),
  );
  expect(nodesOf(graph, "theme")).toMatchObject([
    {
      label: "revenge",
      manifestations: ["revenge", "vengeance", "avenged"],
      mentionsByChapter: [1, 2, 1],
      highlight: { text: "Vengeance is slow, and revenge is cold." },
    },
  ]);
});

test("another language gets a notice and no guesses", () => {
  const graph = graphOf({ ...bookOf("Marie sah die Stadt. Marie die Lehrerin war froh. Marie died."), language: "de" });
  expect(graph.notice).toContain("The built-in analyser is for English.");
  expect(graph.nodes.filter(({ kind }) => kind === "event" || kind === "theme")).toEqual([]);
});

test("German nouns are not taken for people", () => {
  const text = "Dann sah Anna, dass der Nebel kam, und im Nebel stand Johann. ".repeat(3);
  const { nodes } = graphOf({ ...bookOf(text), language: "de" });
  expect(nodes.map(({ label }) => label).sort()).toEqual(["Anna", "Johann"]);
});

test("a text with no full stop is quoted in short pieces", () => {
  const graph = graphOf(bookOf("then Mr. Ash met Miss Bell and Miss Bell wept ".repeat(500)));
  const lengths = quotesIn(graph).map(({ text }) => text.length);
  expect(lengths.length).toBeGreaterThan(0);
  expect(Math.max(...lengths)).toBeLessThan(400);
});
