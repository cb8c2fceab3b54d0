import { expect, test } from "vitest";
import { modelServer, play } from "../support/model-server.ts";
import { longBook, withBook } from "./support.ts";

const SWIM = { text: "She cannot swim.", quotes: ["she had never learned to swim"] };

async function answering(reply: object, path?: string) {
  const server = await modelServer(() => reply);
  return { server, ...(await withBook({ model: server.setting }, path)) };
}

test("each statement comes with the book's own words and their place", async () => {
  const { run, book } = await answering({ answered: true, statements: [SWIM] });
  const { result, text } = await run("ask", { book, question: "Can Margaret swim?" }, { door: "tool" });
  expect(result).toMatchObject({ status: "answered", dropped: 0, usage: { calls: 1 } });
  expect(text).toContain("She cannot swim.\n  “She had never learned to swim” (ch. 1, ¶ 2)");
});

test.each([
  ["no quotation", { text: "Lowe is the lamp boy.", quotes: [] }],
  ["an invented quotation", { text: "Lowe is the lamp boy.", quotes: ["I kept the lamp as a boy"] }],
  ["a quotation from later pages", { text: "Lowe is the lamp boy.", quotes: ["I am Daniel Carrick"] }],
  ["a quotation that proves nothing", { text: "Lowe is the lamp boy.", quotes: ["the"] }],
  ["one false quotation of two", { text: "Lowe is the lamp boy.", quotes: ["My name is Lowe", "I am Daniel Carrick"] }],
  ["a name from later pages", { text: "The lamp boy has been to Valparaíso.", quotes: ["My name is Lowe"] }],
])("a statement with %s is dropped and counted", async (_, statement) => {
  const { run, book } = await answering({ answered: true, statements: [statement, SWIM] });
  const { result, text } = await run("ask", { book, question: "Who is Mr. Lowe?", upto: "ch:2" });
  expect(result).toMatchObject({ statements: [{ text: SWIM.text }], dropped: 1 });
  expect(JSON.stringify(result) + text).not.toContain("lamp boy");
  expect(text).toContain("Left out 1 statement");
});

test.each([
  ["the model says so", { answered: false, statements: [SWIM] }],
  ["no statement is left", { answered: true, statements: [{ text: "Yes.", quotes: ["In June Margaret married"] }] }],
])("the text so far does not tell when %s", async (_, reply) => {
  const { run, book, server } = await answering(reply);
  await run("bookmark", { book, place: "ch:2" });
  const { result, text } = await run("ask", { book, question: "Does Margaret marry?" });
  expect(result).toMatchObject({ status: "untold", statements: [] });
  expect(text).toContain("The Tide Clerk, up to the end of ch. 2");
  expect(text).toContain("The text so far does not tell");
  expect(server.requests[0]!.items.passages!.map(({ id }) => id)).toEqual(["ch. 1, ¶ 1", "ch. 2, ¶ 1"]);
});

const LONG = [
  'Mr. Tobias Wren came to the mill. "Good day," said Tobias Wren. "It is cold," said Mr. Wren.',
  "Tobias buried the key under the pear tree.",
  "A heron stood in the weir all through the night.",
  "Mr. Wren dug up the key and threw it into the river.",
];

test("a long book's evidence is in order, has no word twice, and stops at the horizon", async () => {
  const unseen = { text: "There was a heron.", quotes: ["A heron stood in the weir"] };
  const { run, book, server } = await answering({ answered: true, statements: [unseen] }, longBook(...LONG));
  const { result } = await run("ask", { book, question: "Where did Mr. Wren put the key?", upto: "ch:3" });
  const { text } = (await run("text", { book })).result;
  const passages = server.requests[0]!.items.passages!.map((passage) => passage.text);
  expect(passages.join()).toContain("under the pear tree");
  expect(passages.join()).not.toContain("river");
  for (const [at, passage] of passages.slice(1).entries()) {
    expect(text.indexOf(passage)).toBeGreaterThan(text.indexOf(passages[at]) + passages[at]!.length);
  }
  // The heron is in the book and before the horizon, but the model was not shown it.
  expect(result).toMatchObject({ status: "untold", dropped: 1 });
});

test("a person is found under their other names", async () => {
  const { run, book } = await withBook({}, longBook(...LONG));
  const { result } = await run("ask", { book, question: "what did wren do?" });
  expect(result.passages.map(({ focus }) => focus.text)).toContain(LONG[1]);
});

test("with no model it gives passages, says that this is all, and says how to set one", async () => {
  const { run, book } = await withBook();
  const { result, text } = await run("ask", { book, question: "Who hid the book in oilcloth?", upto: "ch:4" });
  expect(result).toMatchObject({ status: "passages", model: null, statements: [] });
  expect(result.passages[0].focus.text).toContain("wrapped the book in oilcloth");
  for (const { end } of result.passages) expect(end).toBeLessThanOrEqual(result.horizon.position);
  expect(text).toMatch(/These are only the passages.*NARRATIVE_MODEL/s);
});

test("an estimate, or a question before the first page, calls no model", async () => {
  const { run, book, server } = await answering({});
  expect((await run("ask", { book, question: "Who?", estimate: true })).text).toMatch(/^Would use about 1 model call/);
  expect((await run("ask", { book, question: "Who?", upto: 0 })).result.status).toBe("untold");
  expect(server.requests).toEqual([]);
});

test("a refusal or an empty question is an error, not an answer", async () => {
  const { run, book } = await answering(play.refusal());
  await expect(run("ask", { book, question: "Who?" })).rejects.toMatchObject({ code: "model_refused" });
  await expect(run("ask", { book, question: " ? " })).rejects.toMatchObject({ code: "invalid_input" });
});
