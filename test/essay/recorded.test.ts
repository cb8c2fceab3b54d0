import { expect, test } from "vitest";
import { withBook } from "../answers/support.ts";
import { recorded } from "../support/model-recordings.ts";
import { modelServer } from "../support/model-server.ts";
import { SECOND_STORY } from "./support.ts";

test("a two-book essay from recorded model-written replies cites both", async () => {
  const server = await modelServer(recorded("essay", { by: ["passages", "theme"] }));
  const { run, book } = await withBook({ model: server.setting });
  await run("import", { path: SECOND_STORY });
  const books = [book, "short-weight"];
  const { result } = await run("essay", { books, theme: "guilt and telling the truth" });

  for (const id of books) {
    const { text } = (await run("text", { book: id })).result;
    const cited = result.citations.filter((quote) => quote.book === id);
    expect(cited.length).toBeGreaterThanOrEqual(3);
    for (const quote of cited) expect(text.slice(quote.start, quote.end)).toBe(quote.text);
  }
  const [, introduction, ...rest] = result.text.split("\n\nWorks cited")[0].split("\n\n");
  expect(introduction.endsWith(result.thesis)).toBe(true);
  expect(rest.length).toBeGreaterThanOrEqual(4);
  expect(rest.some((paragraph) => /\(The Tide Clerk, ch/.test(paragraph) && /\(Short Weight, ch/.test(paragraph))).toBe(
    true,
  );
  expect(result.text).not.toMatch(/”(?! \((?:The Tide Clerk|Short Weight), ch\. \d, ¶ \d+\))/);
});
