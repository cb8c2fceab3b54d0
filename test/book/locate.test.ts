import fc from "fast-check";
import { expect, test } from "vitest";
import { locateQuote } from "../../src/book/locate.ts";
import { bookOf } from "../support/book.ts";

const book = bookOf(
  "“I didn’t see the grey boat,” said Renée—and she turned away. To-morrow Anna would carry twelve heavy baskets down to the harbour.",
  "He was not at all sorry for the trouble he had caused. The fine came to 1,500 crowns in the end, and it was impossible to pay it in one year.",
  "Старый смотритель не зажёг фонарь в ту холодную ночь.\n\n那天晚上，林海没有把船上的灯点亮，就回家了。",
);
const whole = { start: 0, end: book.text.length };
const locate = (quotation: string) => locateQuote(book, quotation, whole)?.text;

test("an exact quotation comes back with its place", () => {
  expect(locateQuote(book, " the grey boat ", whole)).toEqual({
    text: "the grey boat",
    start: 25,
    end: 38,
    citation: "ch. 1, ¶ 1",
  });
});

test.each([
  [`"i didn't  see the grey\nboat," said Renee -- and`, "I didn’t see the grey boat,” said Renée—and"],
  ["I did not see the grey boat", "I didn’t see the grey boat"],
  ["Tomorrow Anna would", "To-morrow Anna would"],
  [
    "Anna would carry twelve baskets down to the harbour.",
    "Anna would carry twelve heavy baskets down to the harbour.",
  ],
  ["twelve heavy baskets down to the harbor", "twelve heavy baskets down to the harbour"],
  ["a trouble he had caused. The fine", "the trouble he had caused. The fine"],
  ["Anna would carry [...] to the harbour", "Anna would carry twelve heavy baskets down to the harbour"],
  ["…came to 1500 crowns…", "came to 1,500 crowns"],
  ["старый смотритель не зажег фонарь в ту холодную ночь", "Старый смотритель не зажёг фонарь в ту холодную ночь"],
  ["那天晚上,林海没有把船上灯点亮", "那天晚上，林海没有把船上的灯点亮"],
])("forgives %s", (quotation, found) => {
  expect(locate(quotation)).toBe(found);
});

test.each([
  "Anne would carry twelve heavy baskets down to the harbour",
  "anne would carry twelve heavy baskets down to the harbour",
  "Anna would carry eleven heavy baskets down to the harbour",
  "Anna would carry heavy baskets down to the harbour",
  "Anna would not carry twelve heavy baskets down to the harbour",
  "Anna would carry twelve empty baskets down to the harbour",
  "He was at all sorry for the trouble he had caused",
  "He was ... at all sorry for the trouble",
  "She was not at all sorry for the trouble he had caused",
  "I did see the grey boat, said Renée, and she turned away",
  "The fine came to 1,600 crowns in the end",
  "500 crowns",
  "possible to pay it in one year",
  "Ann",
  "Старый смотритель зажёг фонарь в ту холодную ночь",
  "那天晚上，林江没有把船上的灯点亮",
  "那天晚上，林海有把船上的灯点亮",
  "…",
  "",
])("refuses %j", (quotation) => {
  expect(locate(quotation)).toBeUndefined();
});

test("only the given span is searched, whatever the case", () => {
  const found = ["grey boat", "GREY BOAT", "red boat", "The fine"].map(
    (quotation) => locateQuote(book, quotation, book.chapters[0]!)?.text,
  );
  expect(found).toEqual(["grey boat", "grey boat", undefined, undefined]);
});

const place = fc.nat(book.text.length);

test("whatever is found is the book's own text, inside the span", () => {
  fc.assert(
    fc.property(place, place, place, fc.nat(60), fc.boolean(), (start, end, from, length, shout) => {
      const words = book.text.slice(from, from + length);
      const quote = locateQuote(book, shout ? words.toUpperCase() : words, { start, end });
      return (
        !quote || (quote.start >= start && quote.end <= end && quote.text === book.text.slice(quote.start, quote.end))
      );
    }),
    { numRuns: 1000 },
  );
});

const prose = fc.array(fc.constantFrom("rope", "tide", "the", "Mara", "ночь", "海", "seven", "lantern"), {
  minLength: 2,
  maxLength: 30,
});

test("any run of words is found however it is spaced, and never once it is negated", () => {
  fc.assert(
    fc.property(prose, prose, fc.constantFrom("  ", "\n", " — "), (before, words, gap) => {
      const made = bookOf([...before, ...words].join(" "));
      const all = { start: 0, end: made.text.length };
      expect(locateQuote(made, `“${words.join(gap).toUpperCase()}”`, all)?.text).toBe(words.join(" "));
      expect(locateQuote(made, words.toSpliced(1, 0, "never").join(gap), all)).toBeUndefined();
    }),
  );
});
