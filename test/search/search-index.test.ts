import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sentencesIn } from "../../src/book/segments.ts";
import { countWords } from "../../src/book/words.ts";
import { bookOf } from "../support/book.ts";
import { STORY } from "../support/scratch.ts";
import { scratchIndex } from "./support.ts";

const story = bookOf(...readFileSync(STORY, "utf8").split(/^## .*\n+/m));

test.each([
  ["en", "Renée took the lanterns.", "It rained.", ["renee", "lantern", "What did she take?"]],
  ["en", "I don’t know Mr. Moby-Dick.", "It rained.", ["don't", "Mr. Moby", "moby dick", 'NEAR("know"']],
  ["fr", "Les chevaux s’arrêtèrent près de l’église.", "Il pleuvait.", ["cheval", "eglise", "arrêter"]],
  ["de", "Die Häuser an der Straße brannten.", "Es regnete.", ["Haus", "strassen"]],
  ["ru", "Пётр говорил со старой Анной.", "Шёл дождь.", ["Петра", "Анна", "старая", "говорить"]],
  ["zh", "那天林海把猫抱回了家。", "海边的树林下着雨。", ["林海", "猫", "林海在哪里"]],
  ["ja", "ミナは黒い猫を抱いた。", "雨だった。", ["ミナ", "ﾐﾅ", "猫", "猫が好き"]],
])("in %s, finds %s", async (language, wanted, other, queries) => {
  const { find } = scratchIndex();
  const book = { ...bookOf(other, wanted), language };
  for (const query of queries) expect([query, await find(book, query)]).toEqual([query, [wanted]]);
});

test("nonsense finds nothing", async () => {
  const { find } = scratchIndex();
  for (const query of ["xyzzy plugh", "the qwertz", '"', "*", "電腦"]) expect(await find(story, query)).toEqual([]);
});

test("the book's own phrase comes first, even of stop words or across sentences", async () => {
  const { find } = scratchIndex();
  const book = bookOf(
    "A light, a green one. Green lights! Light and green. Be it so or not, to me.",
    "Far off over the water, beyond the last of the boats, he saw a green light. One night it was not to be.",
  );
  expect((await find(book, "green light"))[0]).toMatch(/^Far off/);
  expect((await find(book, "green light one night"))[0]).toMatch(/^Far off|^One night/);
  expect((await find(book, "not to be"))[0]).toBe("One night it was not to be.");
});

test("the story comes before front matter", async () => {
  const book = bookOf("The wreck. The wreck again.", "They rowed out to the wreck.");
  Object.assign(book.chapters[0]!, { kind: "front" });
  expect((await scratchIndex().find(book, "wreck"))[0]).toBe("They rowed out to the wreck.");
});

test("any of a person's names counts as that person", async () => {
  const book = bookOf("Tom danced.", "Bess danced.", "Elizabeth slept.");
  const found = await scratchIndex().find(book, "Elizabeth danced", undefined, [["Elizabeth", "Bess"]]);
  expect(found[0]).toBe("Bess danced.");
});

test("hits are whole sentences, of bounded size, and do not overlap", async () => {
  const { hits } = await scratchIndex().search(story, "the tide");
  const sentences = sentencesIn(story.text);
  expect(hits).toHaveLength(5);
  for (const hit of hits) {
    expect(countWords(hit.text)).toBeLessThanOrEqual(220);
    expect(sentences.filter(({ start, end }) => start === hit.start || end === hit.end).length).toBe(2);
    expect(hits.filter(({ start, end }) => start < hit.end && hit.start < end)).toEqual([hit]);
  }
});

test("a sentence that is half read is found by that half only", async () => {
  const { find } = scratchIndex();
  const book = bookOf("The stranger at the door was her brother.");
  const horizon = book.text.indexOf("her brother");
  expect(await find(book, "stranger", horizon)).toEqual(["The stranger at the door was"]);
  expect(await find(book, "brother", horizon)).toEqual([]);
  expect(await find(book, "stranger", 0)).toEqual([]);
});

test("what follows the horizon changes neither hits nor scores", async () => {
  const [ours, theirs] = [scratchIndex(), scratchIndex()];
  const query = "who kept the tide book in the harbour";
  const insideWords = [...story.text.matchAll(/(?<=[a-z]{3})[a-z]{3}/g)].map(({ index }) => index).slice(100);
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...insideWords), async (horizon) => {
      const ending = "ide book. The harbour tide. ".repeat(story.text.length);
      const text = story.text.slice(0, horizon) + ending.slice(0, story.text.length - horizon);
      const { hits } = await ours.search(story, query, horizon);
      expect(Math.max(...hits.map((hit) => hit.end))).toBeLessThanOrEqual(horizon);
      expect(hits).not.toEqual([]);
      expect((await theirs.search({ ...story, text, fingerprint: `${horizon}` }, query, horizon)).hits).toEqual(hits);
    }),
    { numRuns: 20 },
  );
});

test("any text is a valid query", async () => {
  const { search } = scratchIndex();
  const syntax = fc.constantFrom('"', "NEAR(", "AND", "*", "^", "-", ":", "\0", "\ud800", "tide", "海", "́");
  await fc.assert(
    fc.asyncProperty(fc.array(fc.oneof(syntax, fc.string({ unit: "binary" }))), async (parts) => {
      const { hits } = await search(story, parts.join(" "), undefined, [parts]);
      return hits.every((hit) => hit.text === story.text.slice(hit.start, hit.end));
    }),
  );
});
