import { expect, test } from "vitest";
import { STORY, scratchNarrative } from "../support/scratch.ts";

async function withStory() {
  const { run } = await scratchNarrative();
  const { id: book } = await run("import", { path: STORY });
  const lastWords = async (reader?: string) => (await run("text", { book, reader })).text.trim().slice(-22);
  return { run, book, lastWords };
}

test("a bookmark is that reader's default horizon, and nobody else's", async () => {
  const { run, book, lastWords } = await withStory();
  await run("bookmark", { book, place: "ch:2", reader: "telegram:1" });
  expect(await lastWords("telegram:1")).toBe('Nobody asks any more."');
  expect(await lastWords()).toContain("The lamp was lit.");
  await run("bookmark", { book, clear: true, reader: "telegram:1" });
  expect(await lastWords("telegram:1")).toContain("The lamp was lit.");
});

test("a bookmark goes to the last words read, and can move back", async () => {
  const { run, book, lastWords } = await withStory();
  await run("bookmark", { book, place: "end" });
  const { bookmark } = await run("bookmark", { book, place: "the old man felt for his cup" });
  expect(bookmark?.label).toMatch(/^ch\. 1, ¶ \d+ \(\d+%\)$/);
  expect(await lastWords()).toBe("d man felt for his cup");
});

test("words that are not in the book leave the bookmark where it was", async () => {
  const { run, book } = await withStory();
  await run("bookmark", { book, place: "ch:1" });
  await expect(run("bookmark", { book, place: "a dragon landed" })).rejects.toThrow("is not in The Tide Clerk");
  expect((await run("bookmark", { book })).bookmark?.label).toContain("the end of ch. 1");
});
