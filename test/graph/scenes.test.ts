import { expect, test } from "vitest";
import { renderQuote } from "../../src/book/quote.ts";
import { graphOf } from "../../src/graph/graph.ts";
import { eventsSection, renderSection } from "../../src/graph/sections.ts";
import { bookOf } from "../support/book.ts";
import { causesIn, eventsIn, novelOf, taleOf } from "./support.ts";

test.each([
  ["The battle began at dawn.", ["The battle begins"]],
  ["They ate before the battle began.", []],
  ["The door opened and their visitor entered. It was Mrs. Cole.", ["Mrs. Cole pays a visit"]],
  ["One of them had the best hat. It was Mrs. Cole.", []],
  ['"It is hopeless," Tom Ash confessed.', []],
  ["Ann Bell was born in a mill.", []],
])("in a novel, %j tells of %j", (sentence, events) => {
  expect(eventsIn(novelOf(sentence))).toEqual(events);
});

test("a chapter that opens on the road to a main place is a visit to it", () => {
  const talk = Array(10).fill("There was a fair at Elmwood.").join(" ");
  const graph = novelOf(talk, "Ann Bell, as they drove along, looked out for the roofs of Elmwood. Ann Bell smiled.");
  expect(eventsIn(graph)).toEqual(["Ann Bell comes to Elmwood"]);
});

test("the small deeds of a novel's first scenes are no events", () => {
  const scene = `${'"Tea?" said Ann Bell.\n\n"Please," said Tom Ash.\n\n'.repeat(3)}Ann Bell poured the tea.`;
  expect(eventsIn(graphOf(bookOf(scene, "It rained.")))).toEqual([]);
});

test("words that only point back are no cause, and events that share a quotation share an entry", () => {
  const graph = taleOf("Because of that page Tom Ash was dismissed from the mill, and he was tried at York.");
  expect(causesIn(graph)).toEqual([]);
  expect(eventsSection(graph, 9).entries.map(({ statement }) => statement)).toEqual(["Tom Ash is dismissed and tried"]);
});

test("a quotation cut from a long sentence loses its joining words, and shows the cuts", () => {
  const rain = "the rain fell on the roofs and on the lanes and on the fields ".repeat(3).trim();
  const graph = novelOf(
    `All week ${rain}; and on the last day of that wet week Tom Ash married Ann Bell in the old church; ${rain}.`,
  );
  expect(renderSection(eventsSection(graph, 1))).toContain(
    "“…on the last day of that wet week Tom Ash married Ann Bell in the old church…”",
  );
});

test.each([
  ["It rained.", "“It rained.”"],
  ["‘Tea?’ said Ann.", "‘Tea?’ said Ann."],
  ["Ann said, “Tea?”", "Ann said, “Tea?”"],
])("%s is never set in doubled marks", (text, shown) => {
  expect(renderQuote({ text, start: 0, end: text.length, citation: "ch. 1" })).toBe(`${shown} (ch. 1)`);
});
