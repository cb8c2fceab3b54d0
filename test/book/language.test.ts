import { expect, test } from "vitest";
import { detectLanguage } from "../../src/book/language.ts";

test("a near tie goes to English only when there are English words", async () => {
  const french = "Marie regarda la mer. Elle pensait à son frère, parti depuis trois ans. ".repeat(20);
  expect(await detectLanguage(french)).toBe("fr");
  expect(await detectLanguage("Marie loves Pierre. Pierre leaves for the sea.")).toBe("en");
});
