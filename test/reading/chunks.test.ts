import fc from "fast-check";
import { expect, test } from "vitest";
import { defaultChunkWords, planChunks } from "../../src/reading/chunks.ts";
import { bookOf } from "../support/book.ts";

const paragraph = (words: number) => `${Array(words).fill("word").join(" ")}.`;
const paragraphs = (number: number) => Array(number).fill(paragraph(50)).join("\n\n");
const shape = (book, aim: number) => planChunks(book, aim).map(({ words, endsAt }) => `${words} ${endsAt}`);

test("short chapters are read together, and a somewhat long one is kept whole", () => {
  const book = bookOf(paragraphs(5), paragraphs(5), paragraphs(14));
  expect(shape(book, 500)).toEqual(["504 chapter", "702 chapter"]);
});

test("a long chapter is cut at its scenes rather than at its middle", () => {
  const book = bookOf(`${paragraphs(7)}\n\n* * *\n\n${paragraphs(13)}`);
  expect(shape(book, 500)).toEqual(["355 scene", "650 chapter"]);
});

test("with no scenes it is cut at paragraphs, and with no paragraphs at sentences", () => {
  expect(shape(bookOf(paragraphs(20)), 500)).toEqual(["502 paragraph", "500 chapter"]);
  const unbroken = bookOf(paragraphs(20).replaceAll("\n\n", " "));
  expect(planChunks(unbroken, 520).map(({ endsAt }) => endsAt)).toEqual(["sentence", "chapter"]);
});

test("matter before, between and after the volumes is in no chunk", () => {
  const book = bookOf("Contents.", "One.", "More contents.", "Two.", "Notes.");
  const kinds = ["front", "body", "front", "body", "back"] as const;
  const chapters = book.chapters.map((chapter, index) => ({ ...chapter, kind: kinds[index] }));
  const texts = planChunks({ ...book, chapters }, 500).map(({ start, end }) => book.text.slice(start, end).trim());
  expect(texts).toEqual(["Chapter 2\n\nOne.", "Chapter 4\n\nTwo."]);
});

test("a novel has about thirty chunks, a story few, and an epic no larger ones", () => {
  expect([3000, 90_000, 900_000].map(defaultChunkWords)).toEqual([1000, 3000, 12_000]);
});

test("chunks cover the story once, in order, and none is far over the aim", () => {
  const chapter = fc.array(fc.integer({ min: 1, max: 400 }), { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(fc.array(chapter, { minLength: 1, maxLength: 8 }), fc.integer({ min: 100, max: 900 }), (sizes, aim) => {
      const book = bookOf(...sizes.map((words) => words.map(paragraph).join("\n\n")));
      const chunks = planChunks(book, aim);
      expect(chunks.map(({ start, end }) => book.text.slice(start, end)).join("")).toBe(book.text);
      for (const { words } of chunks) expect(words).toBeLessThanOrEqual(aim * 1.6);
    }),
  );
});
