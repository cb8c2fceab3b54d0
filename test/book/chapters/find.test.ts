import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { BookText } from "../../../src/book/book.ts";
import { parseLabel } from "../../../src/book/chapters/labels.ts";
import { manuscriptFromText } from "../../../src/book/manuscript.ts";
import { chapters, wrap } from "../../support/savings.ts";

const PROSE = chapters[0]!.paragraphs.join("\n\n");
/** Each `~` stands for a chapter's worth of prose. */
const sourceOf = (outline: string) =>
  outline
    .split("|")
    .map((piece) => (piece === "~" ? PROSE : piece))
    .join("\n\n");
const table = (book: BookText) =>
  book.chapters
    .map(({ number, kind, title, part }) => `${number ?? kind} ${title}${part ? ` (${part})` : ""}`)
    .join("|");

test.each([
  ["CHAPTER XLIV.", 44],
  ["Chapter Twenty-One Two Women", 21],
  ["Chapter the Thirty-Second", 32],
  ["Chapter One Hundred and Six", 106],
  ["The Third Book", 3],
  ["Chapitre quatre-vingt-dix-sept", 97],
  ["Première partie", 1],
  ["Einundzwanzigstes Kapitel", 21],
  ["3. Kapitel", 3],
  ["Capítulo segundo", 2],
  ["Глава двадцать третья", 23],
  ["第八十七回 雨", 87],
  ["第一〇二章", 102],
  ["第１２話", 12],
  ["十三", 13],
  ["- 4 -", 4],
  ["Chapter 3 tells of the flood", undefined],
  ["One day she left", undefined],
  ["3.14 was the height", undefined],
  ["Mix", undefined],
])("the number in %j is %s", (line, number) => {
  expect(parseLabel(line)?.number).toBe(number);
});

describe("finds the chapters of a book with", () => {
  test.each([
    ["titles under the numbers", "I.|EBB|~|II.|FLOOD|~", "1 I. EBB|2 II. FLOOD"],
    [
      "its title straight above the first date",
      "A DIARY|May 3, 1883|~|\nMay 6, 1883|~|\nMay 9, 1883|~",
      "front Front matter|1 May 3, 1883|2 May 6, 1883|3 May 9, 1883",
    ],
    ["numbers in words", "One|~|Two|~|Three|~", "1 One|2 Two|3 Three"],
    ["a word of its own", "Night 1|~|Night 2|~|Night 3|~", "1 Night 1|2 Night 2|3 Night 3"],
    ["a last chapter", "STAVE ONE|~|STAVE THE LAST|~", "1 STAVE ONE|2 STAVE THE LAST"],
    ["only some of its chapters", "Chapter 7|~|Chapter 8|~|Chapter 10|~", "7 Chapter 7|8 Chapter 8|10 Chapter 10"],
    [
      "a number used twice",
      "Chapter 1|~|Chapter 2|~|Chapter 2|~|Chapter 3|~",
      "1 Chapter 1|2 Chapter 2|3 Chapter 2|4 Chapter 3",
    ],
    ["a misprinted number", "I|~|II|~|VIII|~|IV|~|V|~", "1 I|2 II|3 VIII|4 IV|5 V"],
    ["no first heading", "~|Chapter 2|~|Chapter 3|~", "1 Opening|2 Chapter 2|3 Chapter 3"],
    ["no blank line under its headings", `Chapter 1\n${PROSE}|Chapter 2\n${PROSE}`, "1 Chapter 1|2 Chapter 2"],
    ["chapters of one sentence", "Chapter 1|It rained.|Chapter 2|It cleared.", "1 Chapter 1|2 Chapter 2"],
    [
      "a contents list that runs into the story",
      "Contents|Chapter 1\nChapter 2|Chapter 1|~|Chapter 2|~",
      "front Contents|1 Chapter 1|2 Chapter 2",
    ],
    [
      "a contents list with summaries",
      "Chapter 1|It rains a lot.|Chapter 2|It clears at last.|Chapter 1|~|Chapter 2|~",
      "front Front matter|1 Chapter 1|2 Chapter 2",
    ],
    [
      "a contents list at the end",
      "I. Ebb|~|II. Flood|~|III. Slack|~|Contents|I. Ebb|II. Flood|III. Slack",
      "1 I. Ebb|2 II. Flood|3 III. Slack|back Contents",
    ],
    [
      "notes arranged by chapter",
      "Chapter 1|~|Chapter 2|~|Notes|Chapter 1|~|Chapter 2|~",
      "1 Chapter 1|2 Chapter 2|back Notes",
    ],
    ["a cross-reference", "Chapter 1|~|Chapter 2 tells the rest.|~|Chapter 2|~", "1 Chapter 1|2 Chapter 2"],
    ["numbered scenes in its chapters", "Chapter 1|1|~|2|~|Chapter 2|1|~|2|~", "1 Chapter 1|2 Chapter 2"],
    ["letters before its chapters", "Letter 1|~|Chapter 1|~|Chapter 2|~", "body Letter 1|1 Chapter 1|2 Chapter 2"],
    [
      "parts that restart the count",
      "PART ONE|SEA|1|~|2|~|PART TWO|LAND|1|~",
      "1 1 (PART ONE: SEA)|2 2 (PART ONE: SEA)|3 1 (PART TWO: LAND)",
    ],
    [
      "a part of one chapter",
      "Part I|Chapter 1|~|Part II|Chapter 1|~|Chapter 2|~",
      "1 Chapter 1 (Part I)|2 Chapter 1 (Part II)|3 Chapter 2 (Part II)",
    ],
    ["books and nothing smaller", "BOOK I|~|BOOK II|~", "1 BOOK I|2 BOOK II"],
    [
      "acts and scenes",
      "ACT I|SCENE I. A quay.|~|SCENE II. A boat.|~|ACT II|SCENE I. A quay.|~",
      "1 SCENE I. A quay. (ACT I)|2 SCENE II. A boat. (ACT I)|3 SCENE I. A quay. (ACT II)",
    ],
    [
      "acts of one scene",
      "ACT I|SCENE I|~|ACT II|SCENE I|~|ACT III|SCENE I|~",
      "1 SCENE I (ACT I)|2 SCENE I (ACT II)|3 SCENE I (ACT III)",
    ],
    [
      "all that can stand around them",
      "Preface|~|Prologue|~|Chapter 1|~|Interlude|~|Chapter 2|~|Epilogue|~|Acknowledgements|Thanks.",
      "front Preface|body Prologue|1 Chapter 1|body Interlude|2 Chapter 2|body Epilogue|back Acknowledgements",
    ],
    [
      "titles alone and a signature",
      "THE EBB|~|Yours ever,|ADA QUILL|~|THE FLOOD|~|BO REED|SLACK WATER|~",
      "1 THE EBB|2 THE FLOOD|3 SLACK WATER",
    ],
    [
      "titles alone and a contents list",
      "Contents|The Ebb|The Flood|Slack Water|The Ebb|~|The Flood|~|Slack Water|~",
      "front Contents|1 The Ebb|2 The Flood|3 Slack Water",
    ],
    ["narrators' names for titles", "MEG|~|TOM|~|MEG|~|TOM|~", "1 MEG|2 TOM|3 MEG|4 TOM"],
    ["dates for titles", "3 May 1883|~|9 May 1883|~|2 June 1883|~", "1 3 May 1883|2 9 May 1883|3 2 June 1883"],
    [
      "Markdown titles under a title",
      "# Tides|by Ada Quill|## Ebb|~|### Noon|~|## Flood|~",
      "front Front matter|1 Ebb|2 Flood",
    ],
    ["Markdown parts", "# Sea|## Ebb|~|## Flood|~|# Land|## Field|~", "1 Ebb (Sea)|2 Flood (Sea)|3 Field (Land)"],
    ["Markdown scenes", "# Ebb|## Scene 1|~|## Scene 2|~|# Flood|## Scene 1|~", "1 Ebb|2 Flood"],
    ["one titled chapter among numbered ones", "## 1|~|## 2|~|## The Wreck|~|## 3|~", "1 1|2 2|body The Wreck|3 3"],
    [
      "a title that begins with a number",
      "## Ebb|~|## 2 Boats|~|## 3 Men|~|## Flood|~|## Slack|~",
      "1 Ebb|2 2 Boats|3 3 Men|4 Flood|5 Slack",
    ],
    ["stories in numbered sections", "# The Wreck|I|~|II|~|# The Lamp|I|~|II|~", "1 The Wreck|2 The Lamp"],
    ["a prologue without a heading", "TIDES|~|I|~|II|~", "front Front matter|body Opening|1 I|2 II"],
    [
      "books with a title each",
      "BOOK I|THE EBB|~|BOOK II|THE FLOOD|~|BOOK III|SLACK|~",
      "1 BOOK I: THE EBB|2 BOOK II: THE FLOOD|3 BOOK III: SLACK",
    ],
    [
      "notes after its first volume",
      "Vol. I|Chapter 1|~|Chapter 2|~|Notes|A note.|Vol. II|Chapter 1|~",
      "1 Chapter 1 (Vol. I)|2 Chapter 2 (Vol. I)|3 Chapter 1 (Vol. II)",
    ],
    [
      "act and scene on one line",
      "ACT I. SCENE 1.|~|SCENE 2.|~|ACT II. SCENE 1.|~",
      "1 ACT I. SCENE 1.|2 SCENE 2.|3 ACT II. SCENE 1.",
    ],
    [
      "a word that it drops halfway",
      "CASE I. EBB|~|CASE II. FLOOD|~|III. SLACK|~",
      "1 CASE I. EBB|2 CASE II. FLOOD|3 III. SLACK",
    ],
    [
      "titles that its notes repeat",
      "EBB|~|FLOOD|~|SLACK|~|NOTES|EBB|A note.|FLOOD|~",
      "1 EBB|2 FLOOD|3 SLACK|back NOTES",
    ],
    ["Chinese headings", "第一章 潮|海水退了。|第二章 岸|船回来了。", "1 第一章 潮|2 第二章 岸"],
  ])("%s", async (_name, outline, expected) => {
    expect(table(await manuscriptFromText(sourceOf(outline)))).toBe(expected);
  });
});

test.each([
  ["a synopsis", "A clerk keeps the tides. A stranger comes for her books."],
  ["a numbered synopsis", "1. A clerk keeps the tides.|2. A stranger comes.|3. She finds him out."],
  ["a story with a notice in it", "~|NO LANDING|~"],
  ["a story with a list in it", "~|1. Rope|2. Tar|3. Lamp Oil|~"],
  ["a dialogue", "MEG|It is late.|TOM|It is early.|MEG|It is both.|TOM|So it is."],
])("%s is one chapter", async (_name, outline) => {
  const book = await manuscriptFromText(sourceOf(outline));
  expect([table(book), book.warnings]).toEqual(["1 Whole text", []]);
});

test.each([
  ["paragraphs", "\n\n"],
  ["one endless line", " "],
])("a long text of %s is split evenly, and says so", async (_name, gap) => {
  const book = await manuscriptFromText(Array(80).fill(PROSE).join("\n\n").replaceAll("\n\n", gap));
  const sizes = book.chapters.map(({ start, end }) => end - start);
  expect(sizes).toHaveLength(Math.round(book.words / 4000));
  expect(Math.max(...sizes) / Math.min(...sizes)).toBeLessThan(1.25);
  expect(book.warnings[0]).toMatch(/^No headings were found, so it was split evenly/);
});

describe("a heading pattern", () => {
  const source = sourceOf("@ ebb|~|Chapter 1|~|Chapter 2|@ flood|~");

  test("overrules what would be found", async () => {
    const book = await manuscriptFromText(source, { headingPattern: "^@ " });
    expect(table(book)).toBe("1 @ ebb|2 @ flood");
  });

  test.each([
    ["(", "not a regular expression"],
    ["^Canto", "matches no line"],
    ["^(.*)*(.*)*@@", "takes too long"],
  ])("%j is refused", async (headingPattern, cause) => {
    await expect(manuscriptFromText(source, { headingPattern })).rejects.toThrow(cause);
  });
});

describe("for any book", () => {
  const ROMAN = "I II III IV V VI VII VIII IX".split(" ");
  const WORDS = "One Two Three Four Five Six Seven Eight Nine".split(" ");
  const numerals = [(n: number) => String(n + 1), (n: number) => ROMAN[n], (n: number) => WORDS[n]];
  const design = fc.record({
    word: fc.constantFrom("Chapter ", "CHAPTER ", "Stave ", "Letter ", "Kapitel ", "## ", ""),
    numeral: fc.constantFrom(...numerals),
    title: fc.constantFrom("", ".", ". The Ebb", ": The Ebb", " - THE EBB"),
    parts: fc.array(fc.integer({ min: 3, max: 9 }), { minLength: 1, maxLength: 3 }),
    contents: fc.boolean(),
    noise: fc.constantFrom("", "Chapter 2 says more of this.", "ADA QUILL", "1. Rope\n\n2. Tar", "* * *"),
    width: fc.constantFrom(60, 72, 5000),
  });

  test("its convention is recovered, through a contents list and lines that look like headings", async () => {
    await fc.assert(
      fc.asyncProperty(design, async ({ word, numeral, title, parts, contents, noise, width }) => {
        const headings = parts.map((length) => Array.from({ length }, (_, n) => `${word}${numeral(n)}${title}`));
        const outline = (under: string) =>
          headings
            .flatMap((inPart, n) => [
              parts.length > 1 ? `PART ${ROMAN[n]}` : "",
              ...inPart.map((heading) => `${heading}\n\n${under}`),
            ])
            .join("\n\n");
        const prose = chapters[0]!.paragraphs.map((paragraph) => wrap(paragraph, width).join("\n")).join("\n\n");
        const list = contents ? `Contents\n\n${outline("").replaceAll("## ", "")}\n\n` : "";
        const book = await manuscriptFromText(list + outline(`${prose}\n\n${noise}\n\nShe slept.`));
        const body = book.chapters.filter(({ kind }) => kind === "body");
        expect(body.map((chapter) => chapter.title)).toEqual(
          headings.flat().map((heading) => heading.replace("## ", "")),
        );
        expect(body.map(({ number }) => number)).toEqual(body.map((_chapter, index) => index + 1));
      }),
    );
  });

  test("the chapters cover the text without gaps, no word is lost, and numbers are unique", async () => {
    const line = fc.constantFrom(
      "Chapter 1",
      "Chapter 2",
      "II",
      "3",
      "PART ONE",
      "Part 2",
      "Contents",
      "Notes",
      "Prologue",
      "Epilogue",
      "# Ebb",
      "## Flood",
      "* * *",
      "THE END",
      "It rained.",
      PROSE,
    );
    const letters = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, "");
    await fc.assert(
      fc.asyncProperty(fc.array(line, { maxLength: 25, size: "max" }), async (lines) => {
        const source = [...lines, "She slept."].join("\n\n");
        const { text, chapters: found } = await manuscriptFromText(source);
        expect(letters(text)).toBe(letters(source));
        expect(found.map(({ start }) => start)).toEqual([0, ...found.slice(0, -1).map(({ end }) => end)]);
        expect(found.at(-1)!.end).toBe(text.length);
        expect(found.every(({ start, textStart, end }) => start <= textStart && textStart <= end)).toBe(true);
        expect(found.map(({ kind }) => kind).join(" ")).toMatch(/^(front )*body( body)*( back)*$/);
        const numbers = found.flatMap(({ number }) => number ?? []);
        expect(numbers).toEqual([...new Set(numbers)].sort((a, b) => a - b));
      }),
      { numRuns: 300 },
    );
  });
});
