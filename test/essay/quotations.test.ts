import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { manuscriptFromPath } from "../../src/book/manuscript.ts";
import { quoteAt } from "../../src/book/quote.ts";
import { weave } from "../../src/essay/weave.ts";
import { inOrder } from "../support/model-server.ts";
import { STORY } from "../support/scratch.ts";
import { draftOf, findingsOf, withEssayist } from "./support.ts";

const LIE = "the sea forgives all debts";

const DISGUISES = [
  ...[
    '""',
    "“”",
    "‘’",
    "''",
    "„“",
    "„”",
    "‚‘",
    "«»",
    "»«",
    "‹›",
    "「」",
    "『』",
    "《》",
    "〈〉",
    "〝〞",
    "＂＂",
    "❝❞",
    "″″",
  ]
    .concat(["``", "´´", "ʺʺ", "ˮˮ", "**", "__", "[]", "🙶🙷", "ꞌꞌ"])
    .map(([open, close]) => `Josiah thinks ${open}${LIE}${close}.`),
  `Josiah thinks ''${LIE}''.`,
  `Josiah thinks ,,${LIE}.`,
  `Josiah thinks “${LIE}.`,
  `Josiah thinks ${LIE}”.`,
  `Josiah thinks "${LIE}" [E2].`,
  `Josiah thinks “[E2] and ${LIE}”.`,
  `Josiah thinks “I scraped the page because ${LIE}”.`,
  `Josiah thinks &quot;${LIE}&quot;.`,
  `Josiah thinks <q>${LIE}</q>.`,
  `Josiah thinks\n\n> ${LIE}`,
  `Josiah speaks.\n— ${LIE}`,
  `Josiah says: ${LIE}.`,
  `Josiah thinks ${LIE} (ch. 4, ¶ 6).`,
  `Josiah thinks ${LIE} (chapter four).`,
  `Josiah thinks ${LIE} (The Tide Clerk).`,
  `Josiah thinks ${LIE} (Thorne 42).`,
  `Josiah thinks ${LIE}, on p\u200b. 12.`,
  `In chapter 9, ${LIE}.`,
  `Josiah thinks ${LIE} [E99].`,
  'Josiah calls it "purple absolution".',
  'Josiah says "I never scraped the page because I was afraid".',
];

test("no disguise passes a model's own words off as the book's", async () => {
  const book = { ...(await manuscriptFromPath(STORY)), id: "tide", revision: 1, fingerprint: "" };
  const whole = { ...quoteAt(book, { start: 0, end: book.text.length }), book: book.id };
  const analyses = [{ sources: { book }, passages: [whole] }] as never;
  const faultsOf = (text: string) =>
    weave(text, { theme: "guilt", analyses, evidence: new Map([["E2", whole]]) }).faults;
  expect(DISGUISES.filter((text) => !faultsOf(text).length)).toEqual([]);
  expect(faultsOf("Il avoue qu'[E2] ; c'est tout. In other words: 他说了[E2]。")).toEqual([]);
  expect(faultsOf("Josiah's and the Thornes' debts (such as they are) remain: £5, or 10% — why?")).toEqual([]);
});

test("a model server that invents quotations cannot get one into an essay", async () => {
  const { essay, vault, book, purposes } = await withEssayist({
    "essay-write": inOrder(draftOf(`We hear [E1] and “${LIE}”.`), draftOf(`We hear [E1].\n> ${LIE} (ch. 1, ¶ 2)`)),
  });
  await expect(essay()).rejects.toMatchObject({ code: "model_failed" });
  expect(purposes()).toEqual(["essay-analysis", "essay-write", "essay-write"]);
  expect(existsSync(join(vault, "books", book, "essays"))).toBe(false);
});

test.each(["title", "introduction", "thesis", "conclusion"])("an invention in the %s is sent back", async (part) => {
  const { essay, server } = await withEssayist({
    "essay-write": inOrder({ ...draftOf(), [part]: `“${LIE}”` }, draftOf()),
  });
  expect((await essay()).result.markdown).not.toContain(LIE);
  expect(server.requests.at(-1)!.problem).toContain(`so they cannot be quoted: ${LIE}`);
});

test("an invented finding never reaches the writer, and a wholly invented analysis fails", async () => {
  const real = ["Somebody may be standing in it", "I was glad he drowned", "I wrote by it"];
  const { essay, server } = await withEssayist({
    "essay-analysis": ({ data }) => ({
      ...findingsOf(data.theme === "guilt" ? [...real, LIE] : [LIE]),
      view: `It holds that “${LIE}”.`,
    }),
  });
  expect((await essay()).result.analyses[0].dropped).toBe(1);
  expect(server.requests.at(-1)!.text).not.toContain(LIE);
  await expect(essay({ theme: "debt" })).rejects.toMatchObject({ code: "model_failed" });
});

test("what the writer quotes by itself becomes the book's own words, with the true citation", async () => {
  const { essay } = await withEssayist({
    "essay-write": draftOf(
      "He admits 'i SCRAPED the page' (ch. 9, ¶ 99), and is \"afraid.\"",
      "In *The Tide Clerk*, “guilt” sounds like “[E2]”, or “glad he drowned” [E2].",
      'She insists on it: "It is only an inch." "Somebody may be standing in it" [E3].',
    ),
  });
  expect((await essay()).result.markdown.split("\n\n").slice(2, 5)).toEqual([
    "He admits “I scraped the page” (ch. 4, ¶ 6), and is “afraid” (ch. 4, ¶ 6).",
    "In *The Tide Clerk*, guilt sounds like “I was glad he drowned, Mr. Lowe” (ch. 2, ¶ 6), or “glad he drowned” (ch. 2, ¶ 6).",
    "She insists on it: “It is only an inch” (ch. 3, ¶ 3). “Somebody may be standing in it” (ch. 3, ¶ 4).",
  ]);
});

test("a speech inside a quotation gets single marks on both sides", async () => {
  const quotes = ['"I wrote by it," said Josiah', "Somebody may be standing in it", "I was glad he drowned"];
  const { essay } = await withEssayist({ "essay-analysis": findingsOf(quotes) });
  expect((await essay()).result.markdown).toContain("“‘I wrote by it,’ said Josiah” (ch. 4, ¶ 8)");
});

test.each([
  ["a true quotation from past the horizon", 'He will say "I scraped the page because I was afraid" [E1].'],
  ["a name from past the horizon", "We hear [E1], far from Penhallow."],
  ["a body paragraph with no evidence", "It stands to reason."],
])("%s is sent back", async (_, paragraph) => {
  const { essay } = await withEssayist({ "essay-write": draftOf(paragraph) });
  await expect(essay({ upto: "ch:3" })).rejects.toMatchObject({ code: "model_failed" });
});
