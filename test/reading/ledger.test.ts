import { expect, test } from "vitest";
import { engagementChart } from "../../src/reading/chart.ts";
import { type Entry, inMind } from "../../src/reading/ledger.ts";
import { fileOf, reader, readingRoom, reflectionOn, secret } from "./support.ts";

test("a guess is settled only by later words that are in the book, and code keeps the score", async () => {
  const settle = (id: string, outcome: string, chapter: number) => ({
    id,
    outcome,
    quote: `${secret(chapter)} up`,
    note: "So it went.",
  });
  const settled = [
    [],
    [settle("P1", "wrong", 2), settle("Q1", "answered", 2), settle("P9", "right", 2)],
    // Settled already; not read yet; read before the guess was made.
    [settle("P1", "right", 3), settle("P2", "right", 4), settle("Q2", "answered", 1)],
    [settle("p2", "right", 4), settle("P3", "partly", 4)],
  ];
  const { run, book } = await readingRoom(
    4,
    reader({ "read-chunk": ({ data }, index) => reflectionOn(data.chunk, { settled: settled[index] }) }),
  );
  const { ledger, score, path, synthesis } = await run("read", { book });

  expect(ledger.map(({ id, chunk, settled }) => `${id} ${chunk} ${settled?.outcome} ${settled?.chunk}`)).toEqual([
    "Q1 1 answered 2",
    "P1 1 wrong 2",
    "Q2 2 undefined undefined",
    "P2 2 right 4",
    "Q3 3 undefined undefined",
    "P3 3 partly 4",
    "Q4 4 undefined undefined",
    "P4 4 undefined undefined",
  ]);
  expect(score).toEqual({
    predictions: { right: 1, partly: 1, wrong: 1, open: 1 },
    questions: { answered: 1, open: 3 },
    accuracy: 0.5,
    brier: 0.257,
  });
  expect(JSON.parse(fileOf(path, "steps/003.json")).droppedQuotes).toBe(2);
  expect(synthesis).toContain(
    "- P1 (chunk 1, 80% sure): The orchardbcx will come back. → Wrong in chunk 2. So it went. “orchardbdx up” (ch. 2, ¶ 1)",
  );
});

test("of many open guesses, the reader has in mind the newest and those that the page recalls", () => {
  const ledger = Array.from({ length: 40 }, (_, index): Entry => {
    const text = index === 20 ? "The lighthouse will fall." : "Somebody will marry.";
    return { id: `P${index + 1}`, kind: "prediction", text, confidence: 0.5, chunk: index + 1, settled: null };
  });
  const ids = (passage: string) => inMind(ledger, "prediction", passage).map(({ id }) => id);
  expect(ids("Somebody saw the lighthouse's stump.")).toHaveLength(12);
  expect(ids("Somebody saw the lighthouse's stump.").slice(-5)).toEqual(["P21", "P37", "P38", "P39", "P40"]);
  expect(ids("They had tea.")).not.toContain("P21");
});

test("the chart has a bar for each chunk, and at most twelve for a long book", () => {
  const points = (levels: number[], chapter = (index: number) => `ch. ${index + 1}`) =>
    levels.map((engagement, index) => ({ chunk: index + 1, chapters: [chapter(index), chapter(index)], engagement }));
  expect(engagementChart(points([3, 10]))).toEqual(["███░░░░░░░ \u20073  ch. 1", "██████████ 10  ch. 2"]);
  expect(engagementChart(points([3, 10], () => "ch. 1"))[1]).toBe("██████████ 10  chunk 2");
  const long = engagementChart(points([2, 4, ...Array(22).fill(8)]));
  expect(long).toHaveLength(12);
  expect(long[0]).toBe("███░░░░░░░ \u20073  ch. 1–2");
});
