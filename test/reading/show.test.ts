import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import type { Caller } from "../../src/jobs/caller.ts";
import { Engine } from "../../src/operations/engine.ts";
import { scratchFolder } from "../support/scratch.ts";
import { novel, reader, readingRoom, reflectionOn, SYNTHESIS, secret } from "./support.ts";

/** The vault as the gateway opens it, with long work left for `takeUpJob`. */
async function chatRoom(chapters: number, model?: "none") {
  const room = await readingRoom(chapters);
  const settings = { model: model ?? room.server.setting, reading: { chunkWords: 110 } };
  const engine = new Engine({ vault: room.vault, settings, background: true });
  onTestFinished(() => engine.close());
  const folder = dirname(room.vault);
  const as =
    (name: string) =>
    async (operation: string, input: object = {}) => {
      const caller: Caller = { door: "chat", reader: `telegram:${name}`, owner: false, folder, readable: [folder] };
      return (await engine.run(operation, input, caller)).render();
    };
  return { ...room, engine, folder, ann: as("ann"), bob: as("bob") };
}

test("a reader with a bookmark sees the reading only as it stood at their place", async () => {
  const hindsight = ({ data }, index: number) =>
    reflectionOn(data.chunk, {
      annotations: [{ chunk: 1, note: `Now I know of the ${secret(index + 1)}.` }],
      settled: [{ id: "P1", outcome: "wrong", quote: `carried the ${secret(3)} up`, note: "It never does." }],
    });
  const { run, book } = await readingRoom(4, reader({ "read-chunk": hindsight }));
  await run("bookmark", { book, place: `carried the ${secret(3)} up` });

  const delivered = await run("read", { book });
  expect(delivered).toMatchObject({ status: "complete", synthesis: null, reflection: { chunk: 2 } });
  expect(delivered.score.predictions).toEqual({ right: 0, partly: 0, wrong: 0, open: 2 });
  const shown = await Promise.all(
    [{}, { chunk: 1 }, { chunk: 4 }].map((focus) => run("readings", { action: "show", ...focus })),
  );
  for (const spoiler of [secret(3), secret(4), SYNTHESIS.arc])
    expect(JSON.stringify([delivered, shown])).not.toContain(spoiler);

  expect((await run("readings", { id: book, upto: "ch:3" })).report!.score.predictions.wrong).toBe(1);
  expect((await run("read", { book, upto: "end" })).synthesis).toContain(SYNTHESIS.arc);
});

test("in chat the command answers before any call, and each reader is shown their own part", async () => {
  const { ann, bob, book, engine, server } = await chatRoom(3);
  await bob("bookmark", { book, place: "ch:1" });
  const started = await ann("read", { book, lens: "a sailor" });
  expect(started).toMatch(
    /^Reading The orchard papers in 3 chunks \(session the-orchard-\d{8}, lens: a sailor\): started/,
  );
  expect(server.requests).toEqual([]);
  expect(await bob("readings")).toContain("0 of 3 chunks read, reading now");
  await expect(bob("read", { book, lens: "a sailor" })).rejects.toMatchObject({ code: "busy" });
  const id = /session ([\w-]+)/.exec(started)![1];
  await expect(bob("readings", { action: "stop", id })).rejects.toMatchObject({ code: "forbidden" });

  await engine.takeUpJob(/job ([\w-]+)/.exec(started)![1]);
  const whole = await ann("readings", { action: "show", id });
  expect(whole).toMatch(/^The orchard papers: read in 3 chunks\. Lens: a sailor\.\nSession .*readings/);
  expect(whole).toContain(`THE ARC OF READING\n${SYNTHESIS.arc}`);
  expect(whole).toMatch(/ENGAGEMENT\n██████░░░░ .6 {2}ch\. 1\n/);
  const part = await bob("readings", { action: "show", id });
  expect(part).toContain("You are at the end of ch. 1 (33%), so this stops after chunk 1.");
  expect(part).not.toContain(secret(2));
  expect(await ann("readings", { id, chunk: 2 })).toContain("CHUNK 2, CH. 2\n\nCOMPREHENSION");
  await expect(ann("readings", { id, chunk: 4 })).rejects.toThrow("Chunk 4 has no reflection");
  await expect(ann("readings", { id: "../../x" })).rejects.toThrow("There is no reading session");
});

test("in chat with no model, the answer itself says how to set one", async () => {
  const { ann, book } = await chatRoom(2, "none");
  await expect(ann("read", { book })).rejects.toThrow("In OpenClaw, give the agent a model");
  expect(await ann("jobs")).toBe("There are no jobs.");
});

test("a job reads the text that it was started for, even if the file then changes", async () => {
  const { ann, engine, folder, path, asked } = await chatRoom(2);
  await expect(ann("read", { book: path })).rejects.toMatchObject({ code: "forbidden" });
  writeFileSync(join(folder, "draft.md"), novel(2, "harbour"));
  const started = await ann("read", { book: "draft.md" });
  writeFileSync(join(folder, "draft.md"), novel(2, "quarry"));
  await expect(ann("read", { book: "draft.md" })).rejects.toThrow(
    "An earlier version of that book is still being read",
  );
  await engine.takeUpJob(/job ([\w-]+)/.exec(started)![1]);
  expect(asked("read-chunk")[1].data.chunk).toContain(secret(2, "harbour"));
});

function leaveSkillSession(workspace: string, id: string, files: Record<string, string>) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(workspace, "memory/sequential_read", id, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

const skillRecord = (status: string) =>
  JSON.stringify({
    source_filename: "old.txt",
    created_at: "2025-01-02T10:00:00",
    lens: null,
    status,
    current_chunk: 1,
    total_chunks: 1,
  });

test("list and show see the old skill's sessions, and spoil nothing with them", async () => {
  const { ann, bob, book, folder } = await chatRoom(3);
  leaveSkillSession(folder, "old-20250102", {
    "session.json": `\uFEFF${skillRecord("complete")}`,
    "chunks/001.md": novel(3).slice(novel(3).indexOf("## Chapter 1")),
    "output/synthesis.md": "# Synthesis\r\n\r\nThe porter did it.\r\n",
  });
  leaveSkillSession(folder, "damaged-20250103", { "session.json": "{" });

  expect(await ann("readings")).toBe(
    "old-20250102\n  old.txt: read in 1 chunk. Lens: none. From the sequential-read skill.",
  );
  expect(await ann("readings", { id: "old-20250102" })).toContain("The porter did it.");
  await expect(ann("readings", { action: "resume", id: "old-20250102" })).rejects.toThrow("can only be shown");
  await bob("bookmark", { book, place: "ch:1" });
  expect(await bob("readings", { id: "old-20250102" })).not.toContain("The porter did it.");
  expect(await bob("readings", { id: "old-20250102", upto: "end" })).toContain("The porter did it.");
});

test("outside the gateway, the old skill's sessions are found by OPENCLAW_WORKSPACE", async () => {
  const workspace = scratchFolder();
  vi.stubEnv("OPENCLAW_WORKSPACE", workspace);
  onTestFinished(() => void vi.unstubAllEnvs());
  leaveSkillSession(workspace, "old-20250102", {
    "session.json": skillRecord("read"),
    "reflections/001.md": "### Craft\nThin.",
  });
  const { run } = await readingRoom(2);
  expect((await run("readings", { id: "old-20250102" })).skill).toEqual({ page: "### Craft\nThin.", withheld: false });
});
