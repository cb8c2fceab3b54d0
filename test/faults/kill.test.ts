import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ANN, pacing } from "../pacing/support.ts";
import { STORY, scratchFile, scratchNarrative } from "../support/scratch.ts";
import { CLERK as book, copyOf, deaths, live, rounds } from "./support.ts";

const REVISED = readFileSync(STORY, "utf8").replace(
  /^(## .*\n\n)/m,
  "$1A heron stood on the weir all that morning.\n\n",
);

/** Nothing that the doctor finds matters, but for the half-written file that a kill may leave. */
async function expectSound({ run }, why: string) {
  const { findings } = await run("doctor");
  expect(
    findings.filter(({ checkId, severity }) => severity !== "info" && checkId !== "vault/leftovers"),
    why,
  ).toEqual([]);
}

test("an import or a revision that is killed loses nothing acknowledged, and running it again completes it", async () => {
  const steps = [
    { operation: "import", input: { path: STORY } },
    { operation: "bookmark", input: { book, place: "ch:2" } },
    { operation: "import", input: { path: scratchFile("second.md", REVISED), revises: book } },
  ];
  const outcome = async ({ run, vault }) => ({
    books: (await run("books")).books,
    text: (await run("text", { book })).text,
    hits: (await run("search", { book, query: "a heron on the weir" })).hits,
    note: readFileSync(join(vault, "books", book, "book.md"), "utf8").match(/^revision: .*/m)?.[0],
  });
  const unharmed = await scratchNarrative();
  const { counts } = await live(unharmed.vault, steps);
  const expected = await outcome(unharmed);
  expect(expected).toMatchObject({ books: [{ revision: 2 }], note: "revision: 2" });
  expect(expected.hits[0].text).toContain("A heron stood");

  for (const death of [...deaths("file", counts.file, rounds(7)), ...deaths("index", counts.index, rounds(3))]) {
    const why = JSON.stringify(death);
    const narrative = await scratchNarrative();
    const { finished } = await live(narrative.vault, steps, death);
    await expectSound(narrative, why);
    if (finished >= 1) expect((await narrative.run("search", { book, query: "tide" })).hits, why).not.toEqual([]);
    if (finished >= 2)
      expect((await narrative.run("bookmark", { book })).bookmark?.label, why).toMatch(/^the end of ch. 2 /);
    for (const { operation, input } of steps.slice(finished)) await narrative.run(operation as never, input as never);
    expect(await outcome(narrative), why).toEqual(expected);
  }
}, 600_000);

test("a built-in analysis that is killed gives the same graph and report when it is run again", async () => {
  const imported = await scratchNarrative();
  await imported.run("import", { path: STORY });
  const outcome = async ({ run, vault }) =>
    JSON.stringify([await run("analyze", { book }), await run("graph", { book })]).replaceAll(vault, "");
  const steps = [{ operation: "analyze", input: { book } }];
  const unharmed = await copyOf(imported.vault);
  const { counts } = await live(unharmed.vault, steps);
  const expected = await outcome(unharmed);
  expect(expected).toContain("Margaret");

  for (const death of deaths("file", counts.file, rounds(3))) {
    const narrative = await copyOf(imported.vault);
    await live(narrative.vault, steps, death);
    await expectSound(narrative, death.DIE_AT);
    expect(await outcome(narrative), death.DIE_AT).toBe(expected);
  }
}, 600_000);

test("a delivery that is killed skips no portion, and repeats at most the message that was on its way", async () => {
  async function scheduled() {
    const world = pacing();
    await world.addBook("Log", 3);
    await world.daily();
    const [jobId] = world.jobs.keys();
    const ticks = [1, 2, 3].map((day) => ({ tick: { reader: ANN, jobId, firedAt: Date.UTC(2027, 2, day, 13, 30) } }));
    return { world, ticks };
  }
  const unharmed = await scheduled();
  const { counts, sent } = await live(unharmed.world.vault, unharmed.ticks);
  unharmed.world.sent.push(...sent);
  expect(unharmed.world.entries()).toEqual([1, 2, 3]);

  for (const death of deaths("file", counts.file, rounds(7))) {
    const { world, ticks } = await scheduled();
    const killed = await live(world.vault, ticks, death);
    world.sent.push(...killed.sent);
    const onItsWay = world.entries().slice(killed.finished);
    world.clock.now = new Date(ticks[killed.finished]!.tick.firedAt);
    await world.sweep(1);
    for (const day of [4, 5, 6]) await world.fire(day);

    const repeated = [1, 2, 3].flatMap((entry) => (onItsWay.includes(entry) ? [entry, entry] : entry));
    expect([[1, 2, 3], repeated], death.DIE_AT).toContainEqual(world.entries());
    expect((await world.ann("bookmark", { book: "log" })).bookmark.whole, death.DIE_AT).toBe(true);
    expect([...world.jobs.keys()], death.DIE_AT).toEqual([]);
  }
}, 600_000);
