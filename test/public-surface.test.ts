import { expect, test } from "vitest";
import { brokenPromises, currentSurface, recordedSurface } from "../scripts/surface.ts";

test("everything that a release offered is still there", () => {
  const recorded = recordedSurface();
  expect(recorded).toContain("operation search needs query");
  expect(brokenPromises(recorded, currentSurface())).toEqual([]);
});

test("a lost flag or a newly required field is a break, and a field made optional is not", () => {
  const recorded = ["flag ask --upto", "operation ask needs book question"];
  expect(brokenPromises(recorded, ["operation ask needs book question depth"])).toEqual(recorded);
  expect(brokenPromises(recorded, ["flag ask --upto", "operation ask needs question"])).toEqual([]);
});
