import { expect, test } from "vitest";
import { reflect } from "../../src/operations/reading/reflect.ts";
import { scratchFile } from "../support/scratch.ts";
import { fileOf, mindAfter, novel, numberOf, reader, readingRoom, reflectionOn, SYNTHESIS, secret } from "./support.ts";

const chunkIn = ({ handout }) => /<chunk-\w+>\n([\s\S]*)\n<\/chunk/.exec(handout.text)![1];
const withoutModel = (chapters: number) => readingRoom(chapters, reader(), { model: "none" });

test("an agent reads a book with no model, and gets the next chunk only for a saved reflection", async () => {
  const { run, book, vault } = await withoutModel(2);
  const first = await run("reflect", { book, lens: "a sailor", mind: "saga" });
  const { session } = first;
  expect(first.handout).toMatchObject({ step: "chunk-1", pages: 1, text: expect.stringContaining("a sailor") });
  expect(JSON.stringify(first)).not.toContain(secret(2));

  const reflection = reflectionOn(chunkIn(first));
  const save = (step: string | undefined, answer) => run("reflect", { session, step, reflection: answer });
  await expect(save("chunk-1", { ...reflection, craft: "" })).rejects.toThrow('Nothing was saved: "craft" is empty');
  await expect(save("chunk-1", { comprehension: "Only this." })).rejects.toThrow("reactions: missing");
  await expect(save("chunk-2", reflection)).rejects.toThrow("The step in hand is chunk-1");
  expect(await run("reflect", { session })).toEqual(first);

  const second = await save("chunk-1", reflection);
  expect(second).toMatchObject({ saved: "chunk-1", handout: { step: "chunk-2" } });
  await expect(save("chunk-1", reflection)).rejects.toThrow("The step in hand is chunk-2");
  await expect(save("chunk-2", reflection)).rejects.toThrow("repeats the reflection on chunk 1");
  expect(await save("chunk-2", JSON.stringify(reflectionOn(chunkIn(second))))).toMatchObject({ status: "read" });

  const { handout } = await save("synthesis", SYNTHESIS);
  const end = await save(handout!.step, mindAfter({ data: { title: "the book", memory: "A hill." } }));
  expect(end).toMatchObject({ status: "complete", handout: null, report: { synthesisParts: SYNTHESIS } });
  expect(JSON.parse(fileOf(end.report!.path, "steps/002.json")).by).toBe("agent");
  expect(fileOf(vault, "minds/saga.md")).toContain("A hill.");
});

test("a chunk too long for one tool result comes in pages, unabridged", async () => {
  const { run } = await withoutModel(1);
  const book = scratchFile("long.md", novel(60, "harbour"));
  const input = { book, chunkWords: 7000 };
  const { pages } = (await run("reflect", input)).handout!;
  expect(pages).toBe(2);
  const results = [];
  for (const page of [1, 2]) results.push(await run("reflect", { ...input, page }));
  for (const result of results) expect(reflect.render(result, input).length).toBeLessThan(24_000);
  expect(reflect.render(results[0], input)).toMatch(/page: 2, before you write anything\.$/);
  expect(
    results
      .map(({ handout }) => handout.text)
      .join("")
      .match(/The porter carried/g),
  ).toHaveLength(240);
  await expect(run("reflect", { ...input, page: 3 })).rejects.toThrow("has 2 pages");
});

test("an agent is handed nothing past its reader's bookmark, and the plugin's model can take over", async () => {
  const { run, book, asked } = await readingRoom(3);
  await run("bookmark", { book, place: "ch:1" });
  const reflection = reflectionOn(chunkIn(await run("reflect", { book })));
  const held = await run("reflect", { book, step: "chunk-1", reflection });
  expect(held).toMatchObject({ saved: "chunk-1", handout: null });
  expect(JSON.stringify(held)).not.toContain(secret(2));
  await expect(run("reflect", { book, step: "chunk-2", reflection })).rejects.toMatchObject({ code: "forbidden" });
  expect(chunkIn(await run("reflect", { book, upto: "end" }))).toContain(secret(2));

  expect((await run("read", { book })).session).toBe(held.session);
  expect(asked("read-chunk").map(numberOf)).toEqual([2, 3]);
});
