import fc from "fast-check";
import { expect, test } from "vitest";
import { movedPosition } from "../../src/book/moved-position.ts";

/** `^` marks the reader's place and `|` a paragraph break. */
test.each([
  ["text added before", "Ebb.|Flood.^|Slack.", "New.|Ebb.|Flood.^|Slack."],
  ["text added right at the place", "Ebb.|^Flood.", "Ebb.|^New.|Flood."],
  ["text added after the end", "Ebb.|Flood.^", "Ebb.|Flood.^|Slack."],
  ["its paragraph rewritten", "Ebb.|The tide rose^ at noon.|Slack.", "Ebb.|Then the grey tide rose^ at one.|Slack."],
  ["its paragraph cut", "Ebb.|The tide^ rose.|Slack.", "Ebb.^|Slack."],
  ["the last paragraph read rewritten", "Ebb.|The tide rose.|^Slack.", "Ebb.|The tide fell away.|^Slack."],
  ["a line that repeats", "Yes.|Ebb.|Yes.^|Flood.", "Yes.|Yes.|Ebb.|Yes.^|Flood."],
  ["every paragraph changed", "One a.|Two b.^|Three c.", "One x a.|Two x b.^|Three x c."],
])("follows the place with %s", (_name, ...marked) => {
  const [before, after] = marked.map((text) => text.replaceAll("|", "\n\n")) as [string, string];
  expect(movedPosition(before.replace("^", ""), after.replace("^", ""), before.indexOf("^"))).toBe(after.indexOf("^"));
});

test("always lands inside the new text", () => {
  const text = fc.array(fc.constantFrom("a", "b c", "d. e", "f"), { minLength: 1 }).map((items) => items.join("\n\n"));
  fc.assert(
    fc.property(text, text, fc.nat(), (before, after, place) => {
      const moved = movedPosition(before, after, place % (before.length + 1));
      expect(moved >= 0 && moved <= after.length).toBe(true);
    }),
  );
});
