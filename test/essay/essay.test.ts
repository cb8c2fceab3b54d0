import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseNote } from "../../src/vault/front-matter.ts";
import { longBook, withBook } from "../answers/support.ts";
import { inOrder } from "../support/model-server.ts";
import { draftOf, findingsOf, SECOND_STORY, withEssayist, writer } from "./support.ts";

const read = (path: string) => readFileSync(path, "utf8");

test("an essay has an introduction that ends in its thesis, a cited body and a conclusion, and is saved", async () => {
  const { essay, run, book, vault } = await withEssayist({ "essay-write": draftOf() });
  const { result, files } = await essay({}, { door: "tool", owner: false, readable: [] });
  expect(result.markdown).toBe(`# The Weight of a Figure

Some debts are counted. Guilt outlasts its cause.

We hear that “it had never once done what was printed in the almanac” (ch. 1, ¶ 1).

Then comes “I was glad he drowned, Mr. Lowe” (ch. 2, ¶ 6).

At last, “Somebody may be standing in it” (ch. 3, ¶ 4).

The account stays open.

## Work cited

*The Tide Clerk*.

Written by a model (openai/test-model). Every quotation was found in the text and cited by code.
`);
  const { text } = (await run("text", { book })).result;
  expect(result.citations).toHaveLength(3);
  for (const quote of result.citations) expect(text.slice(quote.start, quote.end)).toBe(quote.text);
  expect(files).toEqual([join(vault, "books", book, "essays", "on-guilt.md")]);
  expect(parseNote(read(files[0]!))).toMatchObject({
    data: { book, upto: text.length, revision: 1, theme: "guilt" },
    body: `\n${result.markdown}`,
  });
  expect((await run("jobs", {})).text).toContain("Essay on guilt");
});

test("another tone reuses the analysis, and neither it nor a repeat overwrites an edited essay", async () => {
  const { essay, purposes, server } = await withEssayist();
  const { paths } = (await essay()).result;
  expect((await essay()).result.paths).toEqual(paths);
  const plain = (await essay({ tone: "plain", words: 1500 })).result;
  expect(purposes()).toEqual(["essay-analysis", "essay-write", "essay-write"]);
  expect(server.requests[2]!.data.tone).toBe("plain");
  expect(server.requests[2]!.system).toMatch(/About 1500 words.*is 7 paragraphs/s);
  appendFileSync(paths.markdown, "My own ending.");
  expect([plain, (await essay()).result].map((result) => result.paths.markdown.split("/").at(-1))).toEqual([
    "on-guilt-2.md",
    "on-guilt-3.md",
  ]);
  expect(read(paths.markdown)).toContain("My own ending.");
});

test("each of two books is cited by name, and read only up to its own bookmark, on the page too", async () => {
  const { essay, run, book, server } = await withEssayist({
    "essay-write": (request) => (request.problem ? writer(request) : draftOf()),
  });
  await run("import", { path: SECOND_STORY });
  const whole = (await run("text", { book })).result.text;
  const upto = whole.indexOf("He laughed so suddenly");
  await run("bookmark", { book, place: upto });
  const { result } = await essay({ books: ["tide", "short", book] });
  expect(server.requests.at(-1)!.problem).toBe("The body never quotes Short Weight.");
  expect(result.markdown).toContain("“Somebody may be standing in it” (*The Tide Clerk*, ch. 3, ¶ 4)");
  expect(result.markdown).toContain("“It does not divide, you know” (*Short Weight*, ch. 4, ¶ 6)");
  expect(parseNote(read(result.paths.markdown)).data.books).toMatchObject([{ book, upto }, { book: "short-weight" }]);
  const shown = [read(result.paths.html), JSON.stringify(result), ...server.requests.map(({ text }) => text)].join();
  expect(read(result.paths.html)).toContain("It is only an inch");
  expect(shown).not.toMatch(/laughed so suddenly|scraped/);
});

test("a long book is searched with the model's phrasings, from end to end", async () => {
  const scenes = ["Her guilt woke her early.", "She could not meet his eye.", "He scrubbed his hands raw."];
  const path = longBook(scenes[0]!, "Nothing happened.", scenes[1]!, "Nothing again.", scenes[2]!);
  const { essay, server } = await withEssayist(
    { "essay-search": { queries: ["meet his eye", "scrubbed hands"] }, "essay-analysis": findingsOf(scenes) },
    path,
  );
  expect((await essay({ estimate: true })).result.estimate.calls).toBe(3);
  expect(server.requests).toEqual([]);
  const { citations } = (await essay()).result;
  expect(citations.map(({ citation }) => citation)).toEqual(["ch. 1, ¶ 2", "ch. 3, ¶ 2", "ch. 5, ¶ 2"]);
  expect(server.requests[1]!.text).not.toContain("Nothing");
  expect((await essay({ estimate: true, tone: "wry" })).result.estimate).toMatchObject({ calls: 1, cachedCalls: 2 });
});

test("a budget stops the job, and the next run goes on", async () => {
  const { essay, purposes } = await withEssayist();
  await expect(essay({ maxTokens: 8_000, words: 2_500 })).rejects.toMatchObject({ code: "budget_reached" });
  expect((await essay()).result.usage).toMatchObject({ calls: 1, cachedCalls: 1 });
  expect(purposes()).toEqual(["essay-analysis", "essay-write"]);
});

test("too little evidence is an error that says so, and nothing is written from it", async () => {
  const { essay, purposes } = await withEssayist({ "essay-analysis": inOrder(findingsOf(["I was glad he drowned"])) });
  await expect(essay()).rejects.toThrow(
    'too little evidence on "guilt" in The Tide Clerk: 1 passage, where an essay needs 3',
  );
  await expect(essay({ upto: "0%" })).rejects.toThrow("none of it is read yet");
  expect(purposes()).toEqual(["essay-analysis"]);
});

test("with no model it gives the evidence by book and chapter, and says that it is only that", async () => {
  const { run, book } = await withBook();
  await run("import", { path: SECOND_STORY });
  const { result, text } = await run("essay", { books: [book, "short"], theme: "the theme of truth and guilt" });
  expect(result.status).toBe("evidence");
  expect(text).toContain("This is only the evidence for an essay, not an essay");
  expect(result.markdown).toMatch(/^## The Tide Clerk$.*^### Chapter 3: Soundings$.*^## Short Weight$/ms);
  expect(result.markdown).toContain(
    "### Chapter 2: The Account\n\n“She went on, because the guilt did not seem to have been told” (*Short Weight*, ch. 2, ¶ 3)",
  );
  await expect(run("essay", { books: [book], theme: "quantum tide computing" })).rejects.toThrow("too little evidence");
});

test.each([
  [{ theme: "?!" }, "The theme has no words."],
  [{ books: [] }, '"books" is not valid'],
  [{ words: 20 }, "from 300 to 2,500 words"],
  [{ books: ["tide", "short"], upto: 500 }, "A position is a place in one book only."],
])("%j is refused", async (input, message) => {
  const { essay, run, purposes } = await withEssayist();
  await run("import", { path: SECOND_STORY });
  await expect(essay(input)).rejects.toThrow(message);
  expect(purposes()).toEqual([]);
});

test("builtIn gives the evidence alone, though there is a model", async () => {
  const { essay, server } = await withEssayist({}, SECOND_STORY);
  const { result, text } = await essay({ theme: "truth and guilt", builtIn: true });
  expect([result.status, result.model, server.requests]).toEqual(["evidence", null, []]);
  expect(text).not.toContain("NARRATIVE_MODEL");
});

test("a theme typed with no quotation marks is told to have them", async () => {
  const { run } = await withBook();
  await expect(run("essay", { theme: "truth", books: ["versus", "guilt", "tide"] })).rejects.toThrow("quotation marks");
});
