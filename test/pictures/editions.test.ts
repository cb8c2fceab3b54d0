import { expect, test } from "vitest";
import { quoteAt } from "../../src/book/quote.ts";
import { castAt } from "../../src/cast/cast.ts";
import { recordIdentities } from "../../src/cast/identities.ts";
import { graphAt } from "../../src/graph/graph.ts";
import { storyOf } from "../../src/pictures/editions.ts";
import { momentAt } from "../../src/pictures/moment.ts";
import { openBook } from "../../src/vault/books.ts";
import { Vault } from "../../src/vault/vault.ts";
import { scratchFile, scratchNarrative } from "../support/scratch.ts";

const REVEAL = "Henry Marsh and Peter Marsh had been one man.";
const scene = (who: string) =>
  `${who} walked in. "Good morning," said ${who}. "Sit down," said Clara Dunn. ${who} smiled.`;
const chapters = [scene("Henry Marsh"), scene("Peter Marsh"), scene("Henry Marsh"), REVEAL, scene("Henry Marsh")];

test("a recorded identity joins two namesakes at its quotation, and not before", async () => {
  const narrative = await scratchNarrative();
  const text = chapters.map((body, index) => `## Chapter ${index + 1}\n\n${body}\n`).join("\n");
  const { id } = await narrative.run("import", { path: scratchFile("marsh.md", text) });
  const vault = new Vault(narrative.vault);
  const book = openBook(vault, id);
  const start = book.text.indexOf(REVEAL);
  const quote = quoteAt(book, { start, end: start + REVEAL.length });
  const identities = [{ name: "Peter Marsh", sameAs: "Henry Marsh", quote }];
  recordIdentities(vault, book, identities);

  const story = storyOf({
    book,
    horizon: book.text.length,
    identities,
    graphAt: (position) => graphAt(vault, book, position),
    castAt: (position) => castAt(vault, book, position),
  });
  const marshesAt = (index: number) =>
    momentAt(story, index)
      .people.map(({ name, otherNames }) => [name, ...otherNames].join(" = "))
      .filter((names) => names.includes("Marsh"));
  expect([0, 2, 3].map(marshesAt)).toEqual([
    ["Henry Marsh"],
    ["Henry Marsh", "Peter Marsh"],
    ["Henry Marsh = Peter Marsh"],
  ]);
});
