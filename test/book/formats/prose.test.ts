import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { manuscriptFromPath, manuscriptFromText } from "../../../src/book/manuscript.ts";
import { chapters, docx, epub, page, pdf, run, styled, wrap, wxr } from "../../support/savings.ts";
import { scratchFile, scratchFolder } from "../../support/scratch.ts";

const textOf = async (source: string) => (await manuscriptFromText(source)).text;
const read = (content: string | Uint8Array) => manuscriptFromPath(scratchFile("book", content));
const titles = (book: { chapters: readonly { title: string }[] }) => book.chapters.map(({ title }) => title);
const PROSE = wrap(chapters[0]!.paragraphs[1]!, 60).join("\n");

test.each([
  ["emphasis", "It was _very_ odd, any_thing_ but *plain*.", "It was very odd, anything but plain."],
  ["blanks and names", "Mr. ____ opened tide_book_2 at 3 * 4.", "Mr. ____ opened tide_book_2 at 3 * 4."],
  ["accents and ligatures", "The cafe\u0301 was \ufb01ne and un\u00adcrowded.", "The café was fine and uncrowded."],
  ["terminal colours", "It was \x1b[31mred\x1b[0m.", "It was red."],
  ["scene breaks", "She left.\n\n   *   *   *   *\n\n-----\n\nHe came.", "She left.\n\n* * *\n\nHe came."],
  [
    "Markdown",
    "# Low *Water*\n\n> A **bold _tide_** at [the bar](http://a.b)[^1] \\*cost\\* `a_b_` ![map](m.png)<!-- cut --> &amp; more.",
    "Low Water\n\nA bold tide at the bar *cost* a_b_ & more.",
  ],
  [
    "ruby and note marks",
    page(
      '<p><ruby>灯台<rp>(</rp><rt>とうだい</rt></ruby>へ\n行く<a href="#n"><sup>1</sup></a><a epub:type="noteref">2</a><span class="pagenum">7</span></p>',
    ),
    "灯台へ行く",
  ],
  [
    "verse in HTML",
    page('<div class="stanza">\n<div>The tide is out,</div>\n<div>the bar is bare.</div></div><p>One<br/>Two</p>'),
    "The tide is out,\nthe bar is bare.\n\nOne\nTwo",
  ],
  [
    "entities of a document's own",
    '<!DOCTYPE html [<!ENTITY a "boom">]><html><p>An &a; stays.</p></html>',
    "An &a; stays.",
  ],
])("%s", async (_name, source, text) => {
  expect(await textOf(source)).toBe(text);
});

test("Chinese with a line for each paragraph is not taken for wrapped text", async () => {
  const paragraph = "看守灯塔的人天一亮就走了，他的妹妹一直在找那把钥匙。".repeat(4);
  const lines = ["一", "二", "三"].flatMap((number) => [
    `第${number}章 看守灯塔的人天一亮就走了`,
    paragraph,
    paragraph,
  ]);
  expect(await textOf(lines.join("\n"))).toBe(lines.join("\n\n"));
});

test("single line breaks part the paragraphs of a page whose lines are too long for verse", async () => {
  const long = "The tide came in over the bar and went out again. ".repeat(4).trim();
  expect(await textOf(page(`${long}<br>"Yes."<br>${long}`))).toBe(`${long}\n\n"Yes."\n\n${long}`);
});

test("verse keeps its lines among wrapped prose", async () => {
  const verse = "The tide is out, the bar is bare,\nAnd no one keeps the light;\nthe gulls are gone.";
  expect((await textOf(`${PROSE}\n\n${verse}\n\n${PROSE}`)).split("\n\n")[1]).toBe(verse);
});

test("a broken word is mended and a compound keeps its hyphen, by the book's own spelling", async () => {
  const lines = [
    "The harbour was well-known to all of them, and yet the old har-",
    "bour master, who had lived there for years, was not so well-",
    "known to the pilots as he liked to think that he was, at all.",
  ];
  const mended =
    "The harbour was well-known to all of them, and yet the old harbour master, who had lived there for years, was not so well-known to the pilots as he liked to think that he was, at all.";
  expect(await textOf(lines.join("\n"))).toBe(mended);
  const printed = lines.map((text, index) => ({ text, x: 50, y: index ? 513 - 13 * index : 90, size: 10 }));
  expect((await read(pdf([printed.slice(0, 1), printed.slice(1)]))).text).toBe(mended);
});

test("DOCX: changes are accepted, and fields, comments and hidden text stay out", async () => {
  const first = `<w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr>${run("The tide ")}<w:del><w:r><w:delText>fell</w:delText></w:r></w:del><w:ins>${run("rose")}</w:ins></w:p>`;
  const second = `<w:p><w:moveFrom>${run("moved")}</w:moveFrom><w:r><w:instrText>XE "tide"</w:instrText><w:commentReference/></w:r><w:r><w:rPr><w:vanish/></w:rPr><w:t>hidden</w:t></w:r>${run(" at noon.")}</w:p>`;
  expect((await read(docx(first + second))).text).toBe("The tide rose at noon.");
});

test("DOCX: a custom style is a heading by the style that it is based on", async () => {
  const styles =
    '<w:style w:styleId="H"><w:name w:val="heading 1"/></w:style><w:style w:styleId="Mine"><w:name w:val="Fancy"/><w:basedOn w:val="H"/></w:style>';
  const body = ["ebb", "flood"].map((title) => styled("Mine", run(title)) + styled("Normal", run("The water moved.")));
  expect(titles(await read(docx(body.join(""), styles)))).toEqual(["ebb", "flood"]);
});

test("EPUB: the navigation names chapters whose headings are pictures", async () => {
  const files = {
    "a.html": '<img src="1.png"/><p>The water fell.</p>',
    "b.html": '<img src="2.png"/><p>The water rose.</p>',
  };
  const book = await read(epub({ files, contents: { "a.html": "Ebb", "b.html": "Flood" } }));
  expect(book.author).toBe("Ada Quill");
  expect(book.chapters).toEqual([
    { title: "Ebb", kind: "body", number: 1, start: 0, textStart: 0, end: 17 },
    { title: "Flood", kind: "body", number: 2, start: 17, textStart: 17, end: 32 },
  ]);
});

const item = (type: string, title: string, more: object) => ({
  title,
  "wp:post_type": type,
  "content:encoded": `About ${title}.`,
  ...more,
});

test("WordPress: published posts, oldest first", async () => {
  const book = await read(
    wxr([
      item("post", "Flood", {
        "wp:post_date": "2020-02-01",
        "content:encoded": 'One.\n\n[caption id="a"]A map[/caption]Two [sic].',
      }),
      item("post", "Draft", { "wp:status": "draft" }),
      item("post", "Secret", { "wp:post_password": "x" }),
      item("page", "Contact", {}),
      item("post", "Ebb", { "wp:post_date": "2020-01-01" }),
    ]),
  );
  expect(book.text).toBe("Ebb\n\nAbout Ebb.\n\nFlood\n\nOne.\n\nTwo [sic].");
  expect(book.warnings).toEqual(["Left out 2 unpublished or protected items."]);
});

test("Pressbooks: by part and place, between front and back matter", async () => {
  const book = await read(
    wxr([
      item("back-matter", "Thanks", {}),
      item("chapter", "Third", { "wp:post_parent": 2, "wp:menu_order": 1 }),
      item("chapter", "Second", { "wp:post_parent": 1, "wp:menu_order": 10 }),
      item("chapter", "Ebb", { "wp:post_parent": 1, "wp:menu_order": 9 }),
      item("part", "Land", { "wp:post_id": 2, "wp:menu_order": 2 }),
      item("part", "Sea", { "wp:post_id": 1, "wp:menu_order": 1 }),
      item("front-matter", "Welcome", {}),
    ]),
  );
  expect(book.chapters.map(({ title, kind, part }) => `${part ?? kind}: ${title}`)).toEqual([
    "front: Welcome",
    "Sea: Ebb",
    "Sea: Second",
    "Land: Third",
    "back: Thanks",
  ]);
});

function folderOf(files: Record<string, string | Uint8Array>) {
  const folder = join(scratchFolder(), "the-long-field");
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

test("a folder is read in natural order, whatever its files' formats", async () => {
  const book = await manuscriptFromPath(
    folderOf({
      "10 Harvest.txt": "They reaped.",
      "2 x.md": "# Sowing\n\nThey sowed.\n\n## Noon\n\nThey ate.\n\n## Dusk\n\nThey slept.",
      "1-Ploughing.docx": docx(styled("Normal", run("They ploughed."))),
      "epilogue.txt": "They rested.",
      "prologue.txt": "They came.",
      "README.md": "Not the book.",
      ".DS_Store": "\0\0\0",
      "cover.jpg": "\0\0\0",
      "3 unwritten.md": "",
    }),
  );
  expect(book.chapters.map(({ number, title }) => [number, title])).toEqual([
    [undefined, "prologue"],
    [1, "Ploughing"],
    [2, "Sowing"],
    [3, "Harvest"],
    [undefined, "epilogue"],
  ]);
  expect(book).toMatchObject({ title: "The Long Field", format: "folder" });
  expect(book.warnings).toEqual(["Left out 2 files with no chapter text: cover.jpg and 3 unwritten.md."]);
});

test("folders inside it are parts, and spelled-out numbers sort as numbers", async () => {
  const names = ["Part One/Chapter Four", "Part One/Chapter Five", "Part Two/Chapter IX", "Part Two/Chapter VI"];
  const book = await manuscriptFromPath(
    folderOf(Object.fromEntries(names.map((name) => [`${name}.txt`, "It rained."]))),
  );
  expect(book.chapters.map(({ part, title }) => `${part}/${title}`)).toEqual([names[0], names[1], names[3], names[2]]);
});

test.each([
  ["THE SALT ROAD\n\nby Ada Quill\n\n", "The Salt Road", "Ada Quill"],
  ["The Salt Road\n\nBY\n\nADA QUILL\n\n", "The Salt Road", "Ada Quill"],
  ["Title: The Salt Road\nAuthor: A. Quill\n\n", "The Salt Road", "A. Quill"],
  ["---\ntitle: 1851\nauthor: [Ada Quill, Bo Reed]\n---\n", "1851", "Ada Quill, Bo Reed"],
  ["", "Untitled", null],
])("title and author in %j", async (top, title, author) => {
  expect(await manuscriptFromText(`${top}Chapter 1\n\nIt rained.\n\nChapter 2\n\nIt cleared.`)).toMatchObject({
    title,
    author,
  });
});
