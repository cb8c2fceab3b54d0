import { describe, expect, test } from "vitest";
import { edgesOf, nodesOf } from "../../src/graph/story-graph.ts";
import { bondsIn, novelOf } from "./support.ts";

const tieIn = (...chapters: string[]) =>
  edgesOf(novelOf(...chapters), "relationship").find(({ source, target }) => !`${source}${target}`.includes("cole"))!;

describe("ties", () => {
  test.each([
    ["Mrs. Cole was Ann Bell's mother.", "Mrs. Cole, Ann Bell: mother and daughter"],
    ["Mrs. Cole sent for her nephew Tom Ash.", "Mrs. Cole, Tom Ash: aunt and nephew"],
    ["Tom Ash, the servant of Mrs. Cole, bowed.", "Tom Ash, Mrs. Cole: servant and mistress"],
    [`Mr. and Mrs. Cole dined. "Salt," said Mr. Cole.`, "Mr. Cole, Mrs. Cole: married"],
  ])("are named where the text states them: %s", (text, bond) => {
    expect(bondsIn(novelOf(text))).toEqual([bond]);
  });

  test.each([
    "Mrs. Cole was not Ann Bell's mother.",
    "Tom Ash and Ann Bell walked with her mother.",
    "Tom Ash, his cousin, Ann Bell, and the dog went out.",
  ])("and not otherwise: %s", (text) => {
    expect(bondsIn(novelOf(text))).toEqual([]);
  });

  test("are counted by chapter, and shown by a telling moment", () => {
    const tie = tieIn(
      "Ann Bell and Tom Ash came.",
      "It rained.",
      "Ann Bell smiled through her tears and gave Tom Ash her hand.",
    );
    expect(tie).toMatchObject({ type: "associate", evolution: [] });
    expect(tie.momentsByChapter.slice(1)).toEqual([1, 0, 1]);
    expect(tie.highlight!.text).toBe("Ann Bell smiled through her tears and gave Tom Ash her hand.");
  });

  test("change where the signal is clear, and each stage is dated", () => {
    const tie = tieIn(
      "Ann Bell hated Tom Ash. Tom Ash despised Ann Bell.",
      "Ann Bell admired Tom Ash. Tom Ash loved Ann Bell.",
      "Ann Bell was angry with Tom Ash.",
      "Tom Ash married Ann Bell.",
    );
    expect(tie.evolution.map(({ type, warmth, quote }) => [type, warmth, quote.citation])).toEqual([
      ["associate", "hostile", "ch. 2, ¶ 1"],
      ["associate", "warm", "ch. 3, ¶ 1"],
      ["spouse", "warm", "ch. 5, ¶ 1"],
    ]);
  });
});

describe("feelings", () => {
  const feelingsIn = (text: string) =>
    nodesOf(novelOf(text), "character").flatMap(({ label, trajectory }) =>
      trajectory.map(({ emotion, valence }) => [label, emotion, valence]),
    );

  test("belong to the one who feels them", () => {
    expect(feelingsIn("Tom Ash looked at Ann Bell. She was terrified.")).toEqual([["Ann Bell", "fear", -1]]);
    expect(feelingsIn(`"Go," said Tom Ash angrily to Ann Bell.`)).toEqual([["Tom Ash", "anger", -1]]);
  });

  test.each([
    "Ann Bell was not happy.",
    "Ann Bell wasn’t happy.",
    "Ann Bell would be happy.",
    `"I am afraid that it is late," said Ann Bell.`,
  ])("are not found in: %s", (text) => {
    expect(feelingsIn(text)).toEqual([]);
  });
});
