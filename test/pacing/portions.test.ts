import fc from "fast-check";
import { expect, test } from "vitest";
import { storySpan } from "../../src/book/book.ts";
import { messagesOf } from "../../src/pacing/messages.ts";
import { portionsAfter, sizeOf } from "../../src/pacing/portions.ts";
import { bookOf } from "../support/book.ts";
import { STORY, scratchNarrative } from "../support/scratch.ts";

const token = fc.constantFrom(
  ...["The ", "tide ", "Mr. Lowe ", "came. ", '"Why?" ', "so, ", "\n\n", "\n", "海", "。", "𠮷", "<&>", "*_"],
  "x".repeat(150),
);
const chapter = fc.array(token, { maxLength: 400, size: "max" }).map((tokens) => tokens.join(""));
const books = fc
  .tuple(fc.array(chapter, { minLength: 3, maxLength: 6 }), fc.boolean(), fc.boolean())
  .map(([texts, front, back]) => {
    const book = bookOf(...texts);
    if (front) book.chapters[0]!.kind = "front";
    if (back) book.chapters.at(-1)!.kind = "back";
    return book;
  });
const textsOf = (book, size: number) =>
  [...portionsAfter(book, undefined, size)].map(({ start, end }) => book.text.slice(start, end));

test("the portions, joined, are exactly the story, and none is blank, broken or overlong", () => {
  fc.assert(
    fc.property(books, fc.integer({ min: 100, max: 3000 }), (book, size) => {
      const { start, end } = storySpan(book);
      const texts = textsOf(book, size);
      expect(texts.join("")).toBe(book.text.slice(start, end));
      expect(texts.filter((text) => !text.trim() || !text.isWellFormed() || text.trim().length > 2 * size)).toEqual([]);
    }),
  );
});

test("a portion's messages fit a channel even when escaped, and hold all its words", () => {
  const unspaced = (text: string) => text.replace(/\s/g, "");
  fc.assert(
    fc.property(books, (book) => {
      const messages = messagesOf(book, { start: 0, end: book.text.length });
      for (const message of messages) {
        expect(message.replaceAll("&", "&amp;").replace(/[<>]/g, "&lt;").length).toBeLessThan(4000);
        expect(message.isWellFormed()).toBe(true);
      }
      expect(unspaced(messages.map((message) => message.replace(/^.*/, "")).join(""))).toBe(unspaced(book.text));
    }),
    { numRuns: 30 },
  );
});

test("a portion ends with its chapter if it can, else a paragraph, else a sentence, and never with a heading", () => {
  const sentence = "The keeper and Mr. Lowe climbed the stair. ";
  const paragraph = (sentences: number) => sentence.repeat(sentences).trim();
  const book = bookOf(paragraph(2), `${paragraph(4)}\n\n${paragraph(10)}`);
  expect(textsOf(book, 200)).toEqual([
    `Chapter 1\n\n${paragraph(2)}\n\n`,
    `Chapter 2\n\n${paragraph(4)}\n\n`,
    sentence.repeat(5),
    paragraph(5),
  ]);
});

test("minutes become characters at the book's own word length", () => {
  const book = { text: "four ".repeat(1000), words: 1000, language: "en" };
  expect(sizeOf(book, { minutes: 2 })).toBe(2300);
  expect(sizeOf({ text: "海".repeat(1000), words: 1000, language: "ja" }, { minutes: 2 })).toBe(800);
  expect(sizeOf(book)).toBe(800);
});

test("through the library, next walks from the story's first word to its last, and then has nothing", async () => {
  const narrative = await scratchNarrative();
  const imported = await narrative.run("import", { path: STORY });
  const portions = [await narrative.run("next", { book: imported.id })];
  while (!portions.at(-1)!.done) portions.push(await narrative.run("next"));

  const { text } = await narrative.run("text", { book: imported.id, ...storySpan(imported) });
  expect(portions.map((portion) => portion.text).join("")).toBe(text);
  expect(portions[0]).toMatchObject({ citation: "ch. 1, ¶ 1", sent: false, text: expect.stringMatching(/^Chapter 1/) });
  expect(portions.filter((portion) => !/[.!?]["”]?\s*$/.test(portion.text))).toEqual([]);
  expect(await narrative.run("next")).toMatchObject({ text: "", done: true });
});
