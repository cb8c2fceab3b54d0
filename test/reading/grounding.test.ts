import { expect, test } from "vitest";
import { Grounding } from "../../src/reading/grounding.ts";
import { bookOf } from "../support/book.ts";

const book = bookOf(
  "The lamp was lit. Nobody saw it burn.\n\nShe didn't trust the clerk.",
  "The clerk had put it out.",
);
const firstChapter = () => new Grounding(book, [book.chapters[0]]);

test.each([
  ['She says "the LAMP was lit", and I believe her.', "She says “The lamp was lit” (ch. 1, ¶ 1), and I believe her."],
  ["I like “Nobody saw it burn.” It is bare.", "I like “Nobody saw it burn” (ch. 1, ¶ 1). It is bare."],
  ["So 'She didn't trust the clerk' is odd.", "So “She didn't trust the clerk” (ch. 1, ¶ 2) is odd."],
  ["See “Nobody saw it burn” (ch. 9, ¶ 9).", "See “Nobody saw it burn” (ch. 1, ¶ 1)."],
  ["The “lamp” is a “red herring”.", "The “lamp” is a red herring."],
  ["It's the boys' lamp, and I'd say it's theirs.", "It's the boys' lamp, and I'd say it's theirs."],
  ["So ““The lamp was lit.” Nobody saw” it.", "So “The lamp was lit. Nobody saw” (ch. 1, ¶ 1) it."],
  ["It ends well. It says “the lamp was never", "It ends well."],
  ["One thought.\n\nAnother.", "One thought.\n\nAnother."],
])("%s", (written, expected) => {
  expect(firstChapter().prose(written)).toBe(expected);
});

test.each([
  "I am hooked. It says “the lamp was not lit” outright. I read on.",
  "I am hooked. It says “The moon fell. Nobody cared at all.” I read on.",
  "I am hooked. “The clerk had put it out”, it seems. I read on.",
  "I am hooked. It says «a line of my own making». I read on.",
])("a sentence whose quotation has not been read is dropped: %s", (written) => {
  const grounding = firstChapter();
  expect(grounding.prose(written)).toBe("I am hooked. I read on.");
  expect(grounding).toMatchObject({ quotes: [], dropped: 1 });
});
