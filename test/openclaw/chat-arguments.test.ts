import { expect, test } from "vitest";
import { parseChatArguments } from "../../src/openclaw/chat-arguments.ts";
import { findOperation } from "../../src/operations/catalogue.ts";

const parse = (name: string, text: string) => parseChatArguments(findOperation(name), text);

test.each([
  ["search", "the lamp was lit", { query: "the lamp was lit" }],
  ["search", "don't go --book tide clerk --limit 2", { query: "don't go", book: "tide clerk", limit: 2 }],
  ["search", "--full lamp —upto=ch:2", { query: "lamp", full: true, upto: "ch:2" }],
  ["search", "1863", { query: "1863" }],
  ["search", 'a " b', { query: 'a " b' }],
  ["search", "x --aliases Meg “Miss Thorne”", { query: "x", aliases: ["Meg", "Miss Thorne"] }],
  ["bookmark", "“tide clerk” in the coal hole", { book: "tide clerk", place: "in the coal hole" }],
  ["bookmark", "35% --book tide clerk", { book: "tide clerk", place: "35%" }],
])("%s %s", (name, text, input) => {
  expect(parse(name, text)).toEqual(input);
});

test("an unknown flag is refused with a pointer to the help", () => {
  expect(() => parse("search", "lamp --uptoo 3")).toThrow(
    'search does not take "--uptoo". See /narrative help search.',
  );
});
