import { describe, expect, test } from "vitest";
import { describeHorizon, resolveHorizon } from "../../src/book/position.ts";
import { cite, quoteAt } from "../../src/book/quote.ts";
import { bookOf } from "../support/book.ts";

const book = bookOf("Ann came home.\n\nBob had gone.", "The letter lay unopened.", "She burnt it.");
const readUpTo = (upto, bookmark?) => book.text.slice(0, resolveHorizon(book, upto, bookmark));

describe("a horizon", () => {
  test("at a chapter takes in the whole of it, and not the next heading", () => {
    expect(readUpTo("ch:1")).toBe("Chapter 1\n\nAnn came home.\n\nBob had gone.\n\n");
    expect(readUpTo("Chapter 1")).toBe(readUpTo("ch:1"));
  });

  test("at a percentage does not end inside a word", () => {
    expect(readUpTo("16%")).toBe("Chapter 1\n\nAnn ");
    expect(readUpTo("0%")).toBe("");
    expect(readUpTo("100%")).toBe(book.text);
  });

  test("defaults to the bookmark on an unfinished book, else to the end", () => {
    expect(resolveHorizon(book, undefined, 25)).toBe(25);
    expect(resolveHorizon(book, undefined, 0)).toBe(0);
    expect(readUpTo(undefined)).toBe(book.text);
    expect(readUpTo("end", 25)).toBe(book.text);
    expect(readUpTo(10_000)).toBe(book.text);
  });

  test.each([
    ["ch:9", "The book has no chapter 9. Choose one from 1 to 3."],
    ["bookmark", "There is no bookmark"],
    ["120%", '"120%" is not a place in a book.'],
    ["soon", '"soon" is not a place in a book.'],
  ])("of %s is refused", (upto, message) => {
    expect(() => resolveHorizon(book, upto)).toThrow(message);
  });

  test("is described without anything that lies past it", () => {
    expect(describeHorizon(book, resolveHorizon(book, "ch:1")).label).toBe("the end of ch. 1 (41%)");
    expect(describeHorizon(book, 30).label).toBe("ch. 1, ¶ 2 (29%)");
    expect(describeHorizon(book, book.text.length)).toMatchObject({ label: "the end", whole: true });
  });
});

describe("a citation", () => {
  test("counts paragraphs from after the heading", () => {
    const start = book.text.indexOf("Bob");
    expect(quoteAt(book, { start, end: start + 3 })).toEqual({
      text: "Bob",
      start,
      end: start + 3,
      citation: "ch. 1, ¶ 2",
    });
  });

  test("gives the page where there are pages, and the title where there is no number", () => {
    const chapters = [{ ...book.chapters[0]!, title: "Prologue", number: undefined }];
    const pages = [
      { number: 7, start: 0 },
      { number: 8, start: 20 },
    ];
    expect(cite({ text: book.text, chapters, pages }, 27)).toBe("Prologue, ¶ 2, p. 8");
  });
});
