import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { manuscriptFromPath, manuscriptFromText } from "../../../src/book/manuscript.ts";
import { cite } from "../../../src/book/quote.ts";
import {
  chapters,
  docx,
  epub,
  inTags,
  markdown,
  page,
  paragraphs,
  pdf,
  run,
  styled,
  TITLE,
  typeset,
  wrap,
} from "../../support/savings.ts";
import { scratchFile } from "../../support/scratch.ts";

const clean = await manuscriptFromText(markdown);
const wrapped = (width: number) => paragraphs.map((paragraph) => wrap(paragraph, width).join("\n")).join("\n\n");
const chapterHtml = chapters.map(
  (chapter, index) => `<h2 id="c${index}">${chapter.heading}</h2>${inTags("p", ...chapter.paragraphs)}`,
);
const contents = (address: (index: number) => string) =>
  Object.fromEntries(chapters.map(({ heading }, index) => [address(index), heading]));

test("the story is its paragraphs, with a blank line between them", () => {
  expect(clean).toMatchObject({ text: paragraphs.join("\n\n"), title: TITLE, author: null, language: "en" });
  expect(clean.chapters.map(({ kind, number }) => number ?? kind)).toEqual(["front", 1, 2, 3, 4, 5, 6]);
  const { start, textStart } = clean.chapters[2]!;
  expect(clean.text.slice(start, textStart)).toBe("Chapter 2: The Lamp Boy\n\n");
});

describe("gives the same book, whatever the file is called, when saved as", () => {
  test.each<[string, string, () => string | Uint8Array]>([
    ["Markdown with a BOM and CRLF", "markdown", () => `\ufeff${markdown.replaceAll("\n", "\r\n")}`],
    ["Markdown with CR", "markdown", () => markdown.replaceAll("\n", "\r")],
    [
      "Markdown with underlined headings",
      "markdown",
      () => markdown.replace(/^## (.*)/gm, "$1\n---").replace(/^# (.*)/m, "$1\n==="),
    ],
    ["UTF-16 LE with a BOM", "markdown", () => iconv.encode(markdown, "utf-16le", { addBOM: true })],
    ["UTF-16 LE without one", "markdown", () => iconv.encode(markdown, "utf-16le")],
    ["UTF-16 BE without one", "markdown", () => iconv.encode(markdown, "utf-16be")],
    ["a line for each paragraph", "text", () => paragraphs.join("\n")],
    [
      "text with underlined headings",
      "text",
      () => wrapped(72).replace(/^Chapter.*/gm, (line) => `${line}\n${"-".repeat(line.length)}`),
    ],
    ["text wrapped at 72", "text", () => wrapped(72)],
    ["text wrapped at 45", "text", () => wrapped(45)],
    ["wrapped text with trailing spaces", "text", () => wrapped(72).replaceAll("\n", "  \n")],
    ["double-spaced text", "text", () => wrapped(72).replaceAll("\n", "\n\n")],
    [
      "indented paragraphs with no blank lines",
      "text",
      () => paragraphs.map((text) => wrap(`~~~~${text}`, 72).join("\n").replace("~~~~", "    ")).join("\n"),
    ],
    [
      "a Gutenberg file",
      "text",
      () =>
        `Legal words.\n\n*** START OF THE PROJECT GUTENBERG EBOOK 1 ***\n\nProduced by A. Volunteer\n\n${wrapped(70).replace("\n\nChapter 2", "\n\n[Illustration: The\n\nharbour]\n\nChapter 2")}\n\nEnd of Project Gutenberg's book\n\nThe licence.`,
    ],
    [
      "an old Gutenberg file",
      "text",
      () => `Legal words.\n*END*THE SMALL PRINT! FOR ETEXTS*Ver.1*END*\n\n${wrapped(60)}`,
    ],
    ["HTML", "html", () => page(`<script>let a</script><h1>${TITLE}</h1><hr>${chapterHtml.join("<hr>")}`)],
    ["HTML with only line breaks", "html", () => page(paragraphs.join("<br>\n<br>\n"))],
    [
      "EPUB 2 in one file",
      "epub",
      () =>
        epub({
          version: 2,
          files: { "all.html": `<h1>${TITLE}</h1>${chapterHtml.join("")}` },
          contents: contents((index) => `all.html#c${index}`),
        }),
    ],
    [
      "EPUB 3 with each chapter in two files",
      "epub",
      () => {
        const halves = chapterHtml.flatMap((html, index) => [
          [`ch ${index}.html`, html.slice(0, html.lastIndexOf("<p>"))],
          [`é${index}.html`, html.slice(html.lastIndexOf("<p>"))],
        ]);
        return epub({
          files: { "title.html": `<h1>${TITLE}</h1>`, ...Object.fromEntries(halves) },
          contents: contents((index) => `ch ${index}.html`),
        });
      },
    ],
    [
      "DOCX",
      "docx",
      () =>
        docx(
          paragraphs
            .map((text, index) =>
              styled(index ? (text.startsWith("Chapter") ? "Heading1" : "Normal") : "Title", run(text)),
            )
            .join(""),
        ),
    ],
    ["DOCX without styles", "docx", () => docx(paragraphs.map((text) => `<w:p>${run(text)}</w:p><w:p/>`).join(""))],
    ["PDF", "pdf", () => pdf(typeset())],
  ])("%s", async (_name, format, save) => {
    const book = await manuscriptFromPath(scratchFile("download.dat", save()));
    expect(book.text).toBe(clean.text);
    expect(book).toMatchObject({ format, chapters: clean.chapters, title: TITLE, language: "en", words: clean.words });
  });
});

test("a PDF cites its printed page numbers", async () => {
  const book = await manuscriptFromPath(scratchFile("story.pdf", pdf(typeset())));
  expect(cite(book, book.text.indexOf("Margaret Thorne"))).toBe("ch. 1, ¶ 1, p. 12");
  const lineAtTop = typeset()[2]![1]!.text;
  expect(book.text.slice(book.pages![2]!.start).slice(0, lineAtTop.length)).toBe(lineAtTop);
});
