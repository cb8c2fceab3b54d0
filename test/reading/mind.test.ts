import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFile } from "../support/scratch.ts";
import { fileOf, mindAfter, novel, reader, readingRoom, secret } from "./support.ts";

const mind = "Porter Saga";
const volume = (name: string) => scratchFile(`${name}.md`, novel(2, name));

test("a mind is loaded at the start of the next book, and replaced at its end", async () => {
  const { run, book, vault, asked } = await readingRoom(2);
  await run("read", { book, mind });
  const afterOne = fileOf(vault, "minds/porter-saga.md");
  expect(afterOne).toContain(secret(2));

  await run("read", { book: volume("harbour"), mind });
  expect(asked("read-chunk").map(({ data }) => data.mind)).toEqual(["", "", afterOne, afterOne]);
  expect(asked("read-mind")[1].data.mind).toBe(afterOne);
  const afterTwo = fileOf(vault, "minds/porter-saga.md");
  expect(afterTwo).toContain("The orchard papers and The harbour papers");
  expect(afterTwo).toContain(secret(2, "harbour"));
  expect(afterTwo).not.toContain(secret(2));
});

test("on a second reading, even of another edition, the mind is as it was before that book", async () => {
  const { run, book, vault, asked, server } = await readingRoom(2);
  await run("read", { book, mind });
  const afterOne = fileOf(vault, "minds/porter-saga.md");
  for (const name of ["harbour", "quarry"]) await run("read", { book: volume(name), mind });
  const afterThree = fileOf(vault, "minds/porter-saga.md");

  const edition = novel(2, "harbour").replace("The harbour papers", "Second Volume").replaceAll("hill.", "hill;");
  for (const input of [
    { book: "harbour", lens: "a child" },
    { book: "harbour", again: true },
    { book: scratchFile("v2.md", edition) },
  ]) {
    server.requests.length = 0;
    await run("read", { ...input, mind });
    expect(asked("read-chunk").map(({ data }) => data.mind)).toEqual([afterOne, afterOne]);
    expect(asked("read-mind")).toEqual([]);
  }
  expect(fileOf(vault, "minds/porter-saga.md")).toBe(afterThree);
});

test("two books finished at once are both taken in", async () => {
  const meanwhile = async (request, index: number) => {
    if (!index) await run("read", { book: volume("harbour"), mind });
    return mindAfter(request);
  };
  const { run, book, vault } = await readingRoom(2, reader({ "read-mind": meanwhile }));
  await run("read", { book, mind });
  expect(fileOf(vault, "minds/porter-saga.md")).toContain("The harbour papers and The orchard papers");
});

test("a mind stays under 4,000 words, whoever writes it", async () => {
  const long = { story: "a ".repeat(2500), people: "b ".repeat(2500) };
  const script = reader({ "read-mind": (request, index) => ({ ...mindAfter(request), ...(index ? {} : long) }) });
  const { run, book, vault, asked } = await readingRoom(2, script);
  mkdirSync(join(vault, "minds"));
  writeFileSync(join(vault, "minds/wordy.md"), "word ".repeat(4000));
  await expect(run("read", { book, mind: "wordy" })).rejects.toMatchObject({ code: "too_large" });

  await run("read", { book, mind });
  expect(asked("read-mind")[1].problem).toContain("4000 words or more");
  expect(fileOf(vault, "minds/porter-saga.md")).not.toContain("b b b");
});
