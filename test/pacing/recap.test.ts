import { describe, expect, test } from "vitest";
import { modelServer, play } from "../support/model-server.ts";
import { STORY, scratchFile } from "../support/scratch.ts";
import { ANN, entry, pacing } from "./support.ts";

const chaptersOf = (points) => [...new Set(points.map(({ quote }) => Number(/\d+/.exec(quote.citation)![0])))];

async function withModel(script) {
  const server = await modelServer(script);
  return { ...pacing({ model: { ...server.setting, retries: 0 } }), server };
}

describe("with no model", () => {
  test("it quotes every chapter that has been read, and nothing else", async () => {
    const { terminal } = pacing();
    await terminal("import", { path: STORY });
    const { bookmark } = await terminal("bookmark", { book: "tide", place: "ch:4" });
    const { points, lastRead, analyser, rendered } = await terminal("recap");
    const { text } = await terminal("text", { book: "tide", start: 0, end: bookmark.position });
    expect([analyser, chaptersOf(points)]).toEqual(["built-in", [1, 2, 3, 4]]);
    for (const quote of [...points.map((point) => point.quote), lastRead]) {
      expect(text.slice(quote.start, quote.end)).toBe(quote.text);
    }
    expect(rendered).toMatch(/^The Tide Clerk, up to the end of ch\. 4[\s\S]*Where you stopped: /);
  });

  test("at the start there is nothing to recall", async () => {
    const { terminal } = pacing();
    await terminal("import", { path: STORY });
    await terminal("bookmark", { book: "tide", place: "start" });
    expect((await terminal("recap")).rendered).toBe(
      "The Tide Clerk: you are at the start, so there is nothing to recall yet.",
    );
  });
});

describe("with a model", () => {
  test("a point needs a quotation from what was read, and no name from later", async () => {
    const { terminal, server } = await withModel(() => ({
      points: [
        { text: "A surveyor arrives.", quote: "the carrier set down a stranger" },
        { text: "The stranger is really Daniel.", quote: "My name is Lowe" },
        { text: "He was rescued.", quote: "A collier picked me" },
      ],
    }));
    await terminal("import", { path: STORY });
    const { points, dropped } = await terminal("recap", { book: "tide", upto: "ch:1" });
    expect(points).toMatchObject([{ text: "A surveyor arrives.", quote: { citation: "ch. 1, ¶ 3" } }]);
    expect(dropped).toBe(2);
    expect(server.requests[0]!.text).not.toContain("Chapter 2");
  });

  test("a long story is told in bounded pieces from end to end, and reading on pays only for what is new", async () => {
    const { terminal, server } = await withModel(({ data, items }) => {
      if (items.notes)
        return { points: [items.notes[0], items.notes.at(-1)].map(({ id, text }) => ({ text, source: Number(id) })) };
      return {
        points: data.passage
          .match(/Entry \d+ of the log/g)
          .slice(0, 4)
          .map((quote) => ({ text: quote, quote })),
      };
    });
    const chapters = Array.from({ length: 10 }, (_, chapter) =>
      [`Chapter ${chapter + 1}`, ...Array.from({ length: 120 }, (_, index) => entry(chapter * 120 + index + 1))].join(
        "\n\n",
      ),
    );
    await terminal("import", { path: scratchFile("log.txt", chapters.join("\n\n")), title: "Log" });
    expect((await terminal("recap", { upto: "ch:8", estimate: true })).estimate.calls).toBe(10);
    expect(server.requests).toEqual([]);

    const { points, usage } = await terminal("recap", { upto: "ch:8" });
    expect([chaptersOf(points), usage.calls]).toEqual([[1, 6, 7, 8], 10]);
    expect(Math.max(...server.requests.map(({ text }) => text.length))).toBeLessThan(20_000);
    expect((await terminal("recap", { upto: "ch:8" })).usage.calls).toBe(0);
    server.requests.length = 0;
    await terminal("recap", { upto: "ch:9" });
    expect(server.requests.filter(({ data }) => data.passage).map(({ data }) => data.passage.slice(0, 9))).toEqual([
      "Chapter 9",
    ]);
  });

  test("when the model fails, the book's own sentences are given, and it says so", async () => {
    const { terminal } = await withModel(() => play.error(401, "Wrong key."));
    await terminal("import", { path: STORY });
    const { analyser, points, notice } = await terminal("recap", { upto: "ch:2" });
    expect([analyser, chaptersOf(points)]).toEqual(["built-in", [1, 2]]);
    expect(notice).toContain("The model could not tell it");
  });
});

describe("an interpretation", () => {
  test("it follows the portion in a message of its own, for a reader who wants it", async () => {
    const { addBook, daily, fire, ann, sent, server } = await withModel(() => ({
      meaning: "A night shift.",
      quote: "trimmed the wick",
    }));
    await addBook();
    await daily(ANN, { interpret: true });
    await fire(1);
    await ann("next", { plain: true });
    expect(sent.map(({ text }) => text)).toEqual([
      expect.stringContaining(entry(1)),
      expect.stringMatching(/^In today's words \(written by a model.*\n\nA night shift\.\n\nOn “trimmed the wick” \(/),
      expect.stringContaining(entry(2)),
    ]);
    expect(server.requests.map(({ text }) => text.includes("Entry 2"))).toEqual([false]);
  });

  test.each([
    ["fails", play.error(500, "Down.")],
    ["invents its quotation", { meaning: "A storm.", quote: "the lamp went out in the gale" }],
  ])("when the model %s, the portion still goes", async (_, reply) => {
    const { addBook, daily, fire, sent, entries } = await withModel(() => reply);
    await addBook();
    await daily(ANN, { interpret: true });
    await fire(1);
    await fire(2);
    expect([entries(), sent.length]).toEqual([[1, 2], 2]);
  });
});
