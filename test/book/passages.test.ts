import fc from "fast-check";
import { expect, test } from "vitest";
import { boundedSentences, LONGEST_SENTENCE, passagesOf } from "../../src/book/passages.ts";
import { countWords } from "../../src/book/words.ts";
import { bookOf } from "../support/book.ts";

const sentencesOf = (text: string) => boundedSentences(text, { start: 0, end: text.length });

test("a passage closes at the first sentence end after enough words, and with its chapter", () => {
  const book = bookOf("Mr. Vane rowed out. It rained. He came back wet. Then he slept.", "天黑了。他回家了。");
  expect(passagesOf(book, 5).map(({ start, end }) => book.text.slice(start, end))).toEqual([
    "Chapter 1\n\nMr. Vane rowed out.",
    "It rained. He came back wet.",
    "Then he slept.",
    "Chapter 2\n\n天黑了。",
    "他回家了。",
  ]);
});

test("an endless sentence is cut at a comma, else between words, else anywhere", () => {
  const words = (text: string) => sentencesOf(text).map((sentence) => sentence.words);
  expect(words("and then the tide came in again, ".repeat(40))).toEqual([126, 126, 28]);
  expect(words("tide ".repeat(400))).toEqual([180, 180, 40]);
  expect(words("x".repeat(10_000))).toEqual([180, 70]);
});

const token = fc.constantFrom(
  "tide ",
  "Mara ",
  "it. ",
  "so, ",
  "\n\n",
  "\n",
  "海",
  "。",
  "𠮷",
  "ночь ",
  "“No!” ",
  "😀",
);
const run = fc.tuple(token, fc.constantFrom(1, 1, 2, 400)).map(([text, times]) => text.repeat(times));
const prose = fc.array(run, { maxLength: 30 }).map((runs) => runs.join(""));

test("passages hold every character once, in order, and stay inside a chapter", () => {
  fc.assert(
    fc.property(fc.array(prose, { minLength: 1, maxLength: 3 }), fc.integer({ min: 1, max: 80 }), (texts, least) => {
      const book = bookOf(...texts);
      const passages = passagesOf(book, least);
      const pieces = passages.map(({ start, end }) => book.text.slice(start, end));
      expect(pieces.join("").replace(/\s/g, "")).toBe(book.text.replace(/\s/g, ""));
      expect(pieces.filter((piece) => !piece.isWellFormed() || piece !== piece.trim())).toEqual([]);
      expect(pieces.filter((piece) => countWords(piece) >= least + LONGEST_SENTENCE)).toEqual([]);
      expect(
        passages.every((one) => book.chapters.some(({ start, end }) => start <= one.start && one.end <= end)),
      ).toBe(true);
    }),
  );
});

test("the text after a sentence does not move it", () => {
  fc.assert(
    fc.property(prose, prose, (read, unread) => {
      const settled = sentencesOf(read).slice(0, -1);
      expect(sentencesOf(read + unread).slice(0, settled.length)).toEqual(settled);
    }),
  );
});
