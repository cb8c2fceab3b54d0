import { dirname } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { parseChatArguments } from "../../src/openclaw/chat-arguments.ts";
import { findOperation } from "../../src/operations/catalogue.ts";
import { Engine } from "../../src/operations/engine.ts";
import { cli } from "../support/cli.ts";
import { STORY, scratchFile, scratchFolder, scratchNarrative } from "../support/scratch.ts";
import { SAILOR, SUITOR } from "./support.ts";

// The first use of the encoder also encodes the ordinary stories, which a busy machine makes slow.
vi.setConfig({ testTimeout: 300_000 });

test("a typed story is a book, a file or a text", async () => {
  const { run } = await scratchNarrative();
  await run("import", { path: STORY });
  const named = async (typed: string) => (await run("compare", { a: typed, b: SAILOR })).a;
  expect(await named("tide clerk")).toMatchObject({ book: "the-tide-clerk" });
  expect(await named(scratchFile("my suitor.txt", SUITOR))).toEqual({
    title: expect.stringMatching(/suitor/i),
    analyser: "built-in",
  });
  expect(await named(SUITOR)).toMatchObject({ title: "The first text" });
  expect(await named("text:tide clerk")).toMatchObject({ title: "The first text" });
});

test.each([
  "tide clark",
  "stroy.txt",
  "./drafts/chapter one",
  "the long story of the sailor who came home from the sea at last, final draft.docx",
  "The Strange Case of the Clerk and the Tide That Never Came",
  "Westward Ho!",
  " ",
])("the mistyped name %j is not taken for a story", async (typed) => {
  const { run } = await scratchNarrative();
  await expect(run("compare", { a: typed, b: SAILOR })).rejects.toMatchObject({ code: "not_found" });
});

test.each([{}, { text: SUITOR, path: STORY }])("a story has exactly one source", async (a) => {
  const { run } = await scratchNarrative();
  await expect(run("compare", { a, b: SAILOR })).rejects.toThrow("exactly one of book, path and text");
});

test("from a chat, stories and weights are read only inside the allowed folders", async () => {
  const folder = dirname(scratchFile("tale.txt", SUITOR));
  const engine = new Engine({ vault: scratchFolder(), settings: { model: "none" } });
  onTestFinished(() => engine.close());
  const caller = { door: "chat" as const, reader: "telegram:1", owner: false, folder, readable: [folder] };
  const say = (words: string) => engine.run("compare", parseChatArguments(findOperation("compare"), words), caller);
  expect((await say(`tale.txt ${SAILOR}`)).render()).toContain("B: The second text");
  const outside = scratchFile("outside.txt", "{}");
  for (const words of [`tale.txt ${outside}`, `tale.txt path:${outside}`, `tale.txt tale.txt --weights ${outside}`]) {
    await expect(say(words)).rejects.toMatchObject({ code: "forbidden" });
  }
});

test("the command line takes files and texts, and its process ends by itself", async () => {
  const args = ["closer", scratchFile("anchor.txt", SUITOR), "text:A dog bites a man.", SAILOR];
  const { stdout, code } = await cli([...args, "--vault", scratchFolder(), "--no-model"]);
  expect(stdout).toMatch(/^Closer to anchor: B, the second candidate\./i);
  expect(code).toBe(0);
});
