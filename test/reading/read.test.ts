import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sessionsPartWay } from "../../src/reading/session.ts";
import { Vault } from "../../src/vault/vault.ts";
import { scratchFile, scratchNarrative } from "../support/scratch.ts";
import { fileOf, novel, numberOf, reader, readingRoom, reflectionOn, SYNTHESIS, secret, titleWord } from "./support.ts";

test("over sixty chunks nothing leaks forward, and the prompt stays the same size", { timeout: 60_000 }, async () => {
  // A wordy reader that settles nothing and overfills its memory, so that only the limits keep its prompt from growing.
  const wordy = ({ data }) => {
    const reflection = reflectionOn(data.chunk, {}, 40);
    const summary = `${reflection.memory.summary} ${data.memory}`;
    return { ...reflection, memory: { ...reflection.memory, summary, characters: summary.split(" ") } };
  };
  const { run, book, asked } = await readingRoom(60, reader({ "read-chunk": wordy }));
  const result = await run("read", { book });
  expect(result).toMatchObject({ status: "complete", chunks: 60, chunksRead: 60 });

  const requests = asked("read-chunk");
  expect(requests.map(numberOf)).toEqual(Array.from({ length: 60 }, (_, index) => index + 1));
  for (const request of requests) {
    const number = numberOf(request);
    const sent = JSON.stringify(request.body);
    expect(request.messages).toHaveLength(1);
    expect(request.data.chunk).toContain(titleWord(number));
    expect(request.data.chunk).toContain(secret(number));
    for (let later = number + 1; later <= 60; later++) {
      expect(sent).not.toContain(secret(later));
      expect(sent).not.toContain(titleWord(later));
    }
  }
  expect(requests[59].items.recent.map(({ id }) => id)).toEqual(["58", "59"]);
  const sizes = requests.slice(15).map(({ text }) => text.length);
  expect(Math.max(...sizes) / Math.min(...sizes)).toBeLessThan(1.01);

  const batches = asked("read-condense").map(({ items }) => items.reflections.map(({ id }) => Number(id)));
  expect(batches.map((batch) => batch.length)).toEqual([8, 7, 8, 7, 8, 7, 8, 7]);
  expect(batches.flat()).toEqual(requests.map(numberOf));
  expect(asked("read-synthesis")[0].items.reflections[0]).toEqual({
    id: "1-8",
    text: "These are my notes on 1,2,3,4,5,6,7,8.",
  });
});

test("a session has the files, fields and sections of the skill that it replaces", async () => {
  const later = {
    lensNote: "There is no crime here, so the lens is forced.",
    revisions: [{ believed: "I took him for a thief.", now: "He is a porter.", why: "I trusted the gate." }],
    annotations: [
      { chunk: 1, note: "The <b>hill</b> matters." },
      { chunk: 3, note: "Not an earlier chunk." },
    ],
  };
  const script = reader({ "read-chunk": ({ data }, index) => reflectionOn(data.chunk, index ? later : {}) });
  const { run, path: source, asked } = await readingRoom(3, script);
  const { path, session, synthesis } = await run("read", { book: source, lens: "a tired detective" });

  expect(session).toBe("the-orchard-20260314");
  expect(JSON.parse(fileOf(path, "session.json"))).toMatchObject({
    session_id: session,
    source_file: source,
    source_filename: "The Orchard.md",
    created_at: "2026-03-14T12:00:00.000Z",
    lens: "a tired detective",
    status: "complete",
    current_chunk: 3,
    total_chunks: 3,
  });
  expect(JSON.parse(fileOf(path, "reading_state.json"))).toMatchObject({
    current_chunk: 3,
    short_term: [{ chunk_number: 2 }, { chunk_number: 3, saved_at: "2026-03-14T12:00:00.000Z" }],
    long_term: {
      key_characters: ["The porter"],
      running_predictions: expect.arrayContaining(["[Chunk 1] The orchardbcx will come back."]),
    },
  });
  expect(fileOf(path, "chunks/002.md").trim()).toBe(asked("read-chunk")[1].data.chunk);
  expect(JSON.parse(fileOf(path, "chunks/002.meta.json"))).toMatchObject({ tone: "dry", intensity: "low" });
  expect(fileOf(path, "chunking_notes.md")).toContain("3 chunks of about 110 words");

  const reflection = fileOf(path, "reflections/002.md");
  expect(reflection.match(/(?<=^### ).*/gm)).toEqual([
    "Comprehension",
    "Reactions",
    "Craft",
    "Questions",
    "Revisions",
    "Annotations",
  ]);
  expect(reflection).toContain(`upto: ${JSON.parse(fileOf(path, "chunks/002.meta.json")).end}`);
  expect(reflection).toContain("“The porter carried the” (ch. 2, ¶ 1)");
  expect(reflection).toContain("- Before: I took him for a thief. Now: He is a porter. Why: I trusted the gate.");
  expect(reflection).toContain("the lens is forced");
  expect(readdirSync(join(path, "annotations"))).toEqual(["001.md"]);
  expect(fileOf(path, "annotations/001.md")).toContain("hill\\</b\\> matters.\n\n---\n\nAfter chunk 3:");

  expect(fileOf(path, "output/synthesis.md")).toContain(synthesis);
  expect(synthesis!.match(/(?<=^## ).*/gm)).toEqual([
    "The Arc of Reading",
    "Predictions and Surprises",
    "Craft Analysis",
    "Lingering Questions",
    "Overall Assessment",
    "Rating",
    "Ledger",
    "Engagement",
  ]);
  expect(asked("read-chunk").map(({ data }) => data.lens)).toEqual(Array(3).fill("a tired detective"));
});

test("the same text and lens is the same session, under any file name", async () => {
  const { run, book, server } = await readingRoom(2);
  const first = await run("read", { book, lens: "A Sailor" });
  const copy = scratchFile("copy.md", novel(2).replaceAll("\n", "\r\n"));
  expect(await run("read", { book: copy, lens: " a  sailor" })).toMatchObject({
    session: first.session,
    synthesis: first.synthesis,
  });
  expect(server.requests).toHaveLength(3);

  expect((await run("read", { book })).session).toBe("the-orchard-20260314-2");
  const again = await run("read", { book, again: true });
  expect(again).toMatchObject({ session: "the-orchard-20260314-3", usage: { calls: 3, cachedCalls: 0 } });
});

test("an empty or repeated reflection is asked for again", async () => {
  const replies = (chunk: string, previous: string) => [
    reflectionOn(chunk, { reactions: "TODO" }),
    reflectionOn(chunk),
    reflectionOn(previous),
    reflectionOn(chunk, { craft: "It says “words that nobody wrote here” with some force." }),
    reflectionOn(chunk),
  ];
  const { run, book, asked } = await readingRoom(
    2,
    reader({ "read-chunk": ({ data }, index) => replies(data.chunk, asked("read-chunk")[0].data.chunk)[index] }),
  );
  const { path } = await run("read", { book });
  expect(asked("read-chunk").map(({ problem }) => problem)).toEqual([
    undefined,
    expect.stringContaining('"reactions" is empty'),
    undefined,
    expect.stringContaining("repeats the reflection on chunk 1"),
    undefined,
  ]);
  expect(fileOf(path, "reflections/002.md")).toContain(`r${secret(2)}`);
});

test("a reflection that stays repeated is never saved, and the session goes on from there later", async () => {
  const stuck = reader({ "read-chunk": () => reflectionOn(asked("read-chunk")[0].data.chunk) });
  const { run, book, server, asked, vault } = await readingRoom(2, stuck);
  await expect(run("read", { book })).rejects.toMatchObject({ code: "model_failed" });
  const [{ path, session, ...summary }] = (await run("readings")).sessions;
  expect(summary).toMatchObject({ status: "chunked", chunksRead: 1, job: null });
  expect(readdirSync(join(path, "reflections"))).toEqual(["001.md"]);
  const { end } = JSON.parse(fileOf(path, "chunks/001.meta.json"));
  expect(sessionsPartWay(new Vault(vault))).toEqual([{ book, session, position: end }]);

  server.script = reader();
  expect((await run("readings", { action: "resume" })).report).toMatchObject({ session, status: "complete" });
  expect(sessionsPartWay(new Vault(vault))).toEqual([]);
});

test("the synthesis keeps only quotations that are in the book", async () => {
  const craft = `I loved “he set the ${secret(2)} down”. I also loved “a sentence from another book”.`;
  const { run, book } = await readingRoom(2, reader({ "read-synthesis": { ...SYNTHESIS, craft } }));
  expect((await run("read", { book })).synthesisParts!.craft).toBe(
    "I loved “he set the orchardbdx down” (ch. 2, ¶ 1).",
  );
});

test("an estimate spends and saves nothing, and a budget pauses the reading without loss", async () => {
  const { run, book, server, asked } = await readingRoom(6);
  const { estimate } = await run("read", { book, estimate: true });
  expect(estimate).toMatchObject({ calls: 7, outputTokens: 13_600 });
  expect(server.requests).toEqual([]);
  expect((await run("readings")).sessions).toEqual([]);

  await expect(run("read", { book, maxTokens: 11_000 })).rejects.toMatchObject({ code: "budget_reached" });
  const done = server.requests.length;
  expect(done).toBeGreaterThan(0);
  expect((await run("read", { book, estimate: true })).estimate!.calls).toBe(7 - done);
  expect((await run("read", { book })).status).toBe("complete");
  expect(asked("read-chunk").map(numberOf)).toEqual([1, 2, 3, 4, 5, 6]);
});

test("with no model the message says how to set one, and no session is left", async () => {
  const { run } = await scratchNarrative();
  await expect(run("read", { book: scratchFile("a.md", novel(2)) })).rejects.toMatchObject({
    code: "needs_model",
    message: expect.stringMatching(/^Reading a book needs a model.*NARRATIVE_MODEL/),
  });
  expect((await run("readings")).sessions).toEqual([]);
});

test.each([
  [{ book: "no such book" }, "not_found", "No book in the vault"],
  [{ book: "missing.epub" }, "not_found", "missing.epub"],
  [{ upto: "ch:99" }, "invalid_input", "no chapter 99"],
  [{ mind: "../up" }, "invalid_input", '"mind" is not valid'],
  [{ chunkWords: 5 }, "invalid_input", '"chunkWords" is not valid'],
])("%o is refused before any call", async (input, code, words) => {
  const { run, book, server } = await readingRoom(2);
  await expect(run("read", { book, ...input })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
  expect(server.requests).toEqual([]);
});

test("a revised book gets a new session, and the old one cannot go on in the new text", async () => {
  const { run, book, path } = await readingRoom(4);
  await expect(run("read", { book, maxTokens: 9000 })).rejects.toMatchObject({ code: "budget_reached" });
  writeFileSync(path, novel(5));
  await run("import", { path, revises: book });
  await expect(run("readings", { action: "resume" })).rejects.toThrow("has been revised");
  expect(await run("read", { book })).toMatchObject({ session: "the-orchard-20260314-2", chunks: 5 });
});

test("a book that is removed in mid-reading is not written back", async () => {
  const removing = async ({ data }) => {
    await run("remove", { book, confirm: true });
    return reflectionOn(data.chunk);
  };
  const { run, book, vault } = await readingRoom(2, reader({ "read-chunk": removing }));
  await expect(run("read", { book })).rejects.toThrow("has been removed");
  expect(existsSync(join(vault, "books", book, "readings"))).toBe(false);
});
