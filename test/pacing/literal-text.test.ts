import fc from "fast-check";
import { expect, test } from "vitest";
import { literalText } from "../../src/openclaw/literal-text.ts";

const sectionsOf = (text: string) => literalText("slack", text).channelData?.slack.blocks.map((block) => block.text);

test("for Telegram, tags and spoiler bars go in code, indents stay, and addresses are left whole", () => {
  expect(literalText("telegram", "    <b>*x*</b> ||y|| `z` https://example.org/a_b\nMEDIA:/a.png").text).toBe(
    "&#32;   `<`b\\>\\*x\\*`<`/b\\> `||`y`||` &#96;z&#96; https://example.org/a_b\nMEDIA\\:/a.png",
  );
});

test.each(["a *b* c", "_a_", "~a~", "`a`", "> a", "a :smile:", "<https://example.org|a>"])(
  "for Slack, %s goes as plain text",
  (text) => expect(sectionsOf(text)).toEqual([{ type: "plain_text", text, emoji: false }]),
);

test("for Slack, no mention stays whole, and text with nothing to fear needs no blocks", () => {
  expect(sectionsOf("<!channel> <@U1>")[0].text).toBe("<\u2060!channel> <\u2060@U1>");
  expect(literalText("slack", "a_b_c & 2 * 3 at 8:30")).toEqual({ text: "a\\_b\\_c \\& 2 \\* 3 at 8:30" });
});

test("Slack's sections keep to its limit and lose nothing", () => {
  const piece = fc.constantFrom("word ", "line\n", "x".repeat(700), "𠮷".repeat(900));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: "max" }), (pieces) => {
      const text = `*a* ${pieces.join("")}.`;
      const sections = sectionsOf(text).map((section) => section.text);
      expect(sections.join("")).toBe(text);
      expect(sections.filter((section) => [...section].length > 3000 || !section.isWellFormed())).toEqual([]);
    }),
  );
});
