import { expect, test } from "vitest";
import { recorded } from "../support/model-recordings.ts";
import { modelServer } from "../support/model-server.ts";
import { withBook } from "./support.ts";

async function ask(question: string, upto: string) {
  const server = await modelServer(recorded("ask", { by: ["question"] }));
  const { run, book } = await withBook({ model: server.setting });
  return run("ask", { book, question, upto });
}

test("a model-written answer follows the later correction, with quotations that are all found", async () => {
  const { result } = await ask("Why was the Constance wrecked?", "ch:4");
  expect(result).toMatchObject({ status: "answered", dropped: 0 });
  const citations = result.statements.flatMap(({ evidence }) => evidence.map(({ citation }) => citation));
  expect(citations).toContainEqual(expect.stringMatching(/^ch\. [34],/));
});

test("a model-written reply to what the text so far does not tell gives nothing away", async () => {
  const { result, text } = await ask("How did Mr. Lowe injure his right hand?", "ch:2");
  expect(result).toMatchObject({ status: "untold", statements: [] });
  expect(text).not.toMatch(/Daniel|burn/);
});
