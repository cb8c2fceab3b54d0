import { expect, test } from "vitest";
import { recalled } from "../../src/reading/chunk-task.ts";
import { listSessions } from "../../src/reading/session.ts";
import { readSteps } from "../../src/reading/step.ts";
import { condensingQuestion } from "../../src/reading/synthesis.ts";
import { openBook } from "../../src/vault/books.ts";
import { Vault } from "../../src/vault/vault.ts";
import { recorded } from "../support/model-recordings.ts";
import { scratchModel } from "../support/model-server.ts";
import { STORY, scratchNarrative } from "../support/scratch.ts";
import { fileOf } from "./support.ts";

test("a model-written reading of the story is grounded, settles its guesses and leaves a mind", async () => {
  const { model, server } = await scratchModel(recorded("reading", { by: "order" }));
  const narrative = await scratchNarrative({ model: server.setting });
  const input = { book: STORY, lens: "a retired insurance investigator", mind: "saltmarrow", chunkWords: 700 };
  const { status, chunks, ledger, synthesis } = await narrative.run("read", input);
  expect({ status, chunks }).toEqual({ status: "complete", chunks: 3 });
  expect(server.requests[0].text).not.toContain("I am Daniel Carrick");

  const vault = new Vault(narrative.vault);
  const [session] = listSessions(vault);
  const book = openBook(vault, session.book);
  const steps = readSteps(vault, session);
  for (const { quotes, end } of steps) {
    expect(quotes.length).toBeGreaterThan(0);
    for (const quote of quotes) expect(book.text.slice(quote.start, Math.min(end, quote.end))).toBe(quote.text);
  }
  const settled = ledger.filter((entry) => entry.settled);
  expect(settled.length).toBeGreaterThan(0);
  for (const entry of settled) expect(entry.settled!.quote.start).toBeGreaterThanOrEqual(steps[entry.chunk - 1].end);
  expect(synthesis).toMatch(/## Craft Analysis[^#]*” \(ch\. \d, ¶ \d+\)/);
  expect(fileOf(narrative.vault, "minds/saltmarrow.md")).toContain("Margaret");

  const { notes } = await model.ask(condensingQuestion({ vault, book, session }, steps.map(recalled)));
  expect(notes.length).toBeLessThan(steps.map((step) => recalled(step).text).join("").length);
});
