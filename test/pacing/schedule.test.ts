import { describe, expect, test } from "vitest";
import { cronFor } from "../../src/pacing/times.ts";
import { removeBook } from "../../src/vault/add-book.ts";
import { Vault } from "../../src/vault/vault.ts";
import { STORY, scratchNarrative } from "../support/scratch.ts";
import { ANN, BOB, entry, pacing } from "./support.ts";

test.each([
  ["8:30 weekdays", "30 8 * * 1-5"],
  ["at 8:30 on weekdays", "30 8 * * 1-5"],
  ["every day at 7pm", "0 19 * * *"],
  ["12 a.m. weekends", "0 0 * * 0,6"],
  ["Mondays, Thu at 07.15", "15 7 * * 1,4"],
  ["fri-mon 8am and 8pm", "0 8,20 * * 5,6,0,1"],
  ["9 in the evening", "0 21 * * *"],
  ["noon", "0 12 * * *"],
  ["30 8 * * MON-FRI", "30 8 * * MON-FRI"],
  ["25:00", undefined],
  ["8:30 and 9:15", undefined],
  ["8:30 fortnightly", undefined],
  ["8:30 except sundays", undefined],
  ["every 2 days", undefined],
  ["weekdays", undefined],
])("%s is %s", (words, cron) => expect(cronFor(words)).toBe(cron));

describe("setting", () => {
  test("it makes one cron job, confirms the next run in the reader's zone, and updates the same job", async () => {
    const { ann, addBook, jobs } = pacing();
    await addBook();
    const { rendered, books } = await ann("schedule", { book: "log", cron: "30 8 * * 1-5", tz: "america/toronto" });
    expect(rendered).toContain("Schedule: 8:30 on weekdays (America/Toronto).\nNext portion: Monday 1 March at 8:30.");
    expect(books[0].schedule.nextRun).toBe("2027-03-01T13:30:00.000Z");
    await ann("schedule", { book: "6am" });
    expect([...jobs.values()]).toMatchObject([{ cron: "0 6 * * *", timeZone: "America/Toronto", enabled: true }]);
  });

  test.each([
    ["The Art of War", "art of war 8:30 weekdays", "30 8 * * 1-5"],
    ["Ward 6", "ward 6 at 7 Europe/Paris", "0 7 * * *"],
    ["Gone by Thursday", "gone by thursday 8:30", "30 8 * * *"],
    ["Stop the Clocks", "stop the clocks sundays 9am", "0 9 * * 0"],
  ])("the title %s needs no quotes", async (title, typed, cron) => {
    const { ann, addBook, jobs } = pacing();
    await addBook();
    await addBook(title);
    const [book, ...when] = typed.split(" ");
    await ann("schedule", { book, when: when.join(" ") });
    expect([...jobs.values()]).toMatchObject([{ name: `Daily reading: ${title}`, cron }]);
  });

  test.each([
    [{ when: "25:00" }, '"25:00" is not a time.'],
    [{ when: undefined }, "Log has no time yet."],
    [{ when: undefined, cron: "61 8 * * *" }, '"61 8 * * *" is not a schedule'],
    [{ when: undefined, cron: "0 8 31 2 *" }, "it never comes round"],
    [{ when: undefined, cron: "* * * * * *" }, "Only the owner may schedule by the second."],
    [{ cron: "0 8 * * *" }, "Two times were given."],
    [{ tz: "Mars/Olympus" }, '"Mars/Olympus" is not a time zone.'],
    [{ minutes: 3 }, "A portion has a size or a number of minutes."],
    [{ interpret: true }, "An interpretation needs a model"],
    [{ reader: BOB }, "Only the owner may act for another reader."],
    [{ book: "emma" }, 'No book in the vault matches "emma".'],
  ])("%j is refused, and leaves nothing behind", async (input, message) => {
    const { ann, daily, addBook, jobs } = pacing();
    await addBook();
    await expect(daily(ANN, input)).rejects.toThrow(message);
    expect([jobs.size, (await ann("progress")).books]).toEqual([0, []]);
  });

  test("only the terminal can choose the chat", async () => {
    const { terminal, run, addBook, fire, sent } = pacing();
    await addBook();
    const input = { book: "log", when: "8:30", reader: "slack:u0abc" };
    await expect(run({ door: "tool", reader: "local", owner: true }, "schedule", input)).rejects.toThrow(
      "needs a chat",
    );
    await terminal("schedule", input);
    await fire(1, "slack:u0abc");
    expect(sent).toMatchObject([{ route: { channel: "slack", to: "user:U0ABC" } }]);
  });

  test("outside OpenClaw it says where schedules are set", async () => {
    const narrative = await scratchNarrative();
    await narrative.run("import", { path: STORY });
    await expect(narrative.run("schedule", { book: "tide", when: "8:30" })).rejects.toMatchObject({
      code: "unsupported",
      remedy: expect.stringContaining("openclaw narrative schedule"),
    });
  });

  test("pause, resume and remove touch one reader's job only", async () => {
    const { ann, addBook, daily, jobs, fire, entries } = pacing();
    await addBook();
    await daily(ANN);
    await daily(BOB);
    const both = async (day: number) => [await fire(day, ANN), await fire(day, BOB)];
    await ann("schedule", { book: "pause" });
    await both(1);
    await ann("schedule", { book: "log", when: "resume" });
    await both(2);
    await ann("schedule", { book: "log", action: "remove" });
    await both(3);
    expect([entries(ANN), entries(BOB)]).toEqual([[1], [1, 2, 3]]);
    expect([...jobs.values()]).toMatchObject([{ reader: BOB }]);
  });
});

describe("ending", () => {
  async function withQueue() {
    const world = pacing();
    await world.addBook("Log", 2);
    await world.addBook("Diary", 2);
    await world.daily();
    await world.ann("schedule", { book: "queue", when: "diary" });
    return world;
  }

  test("a finished book hands its schedule to the next in the queue, and the last ends it", async () => {
    const { fire, sent, jobs, entries } = await withQueue();
    await fire(1);
    await fire(2);
    expect(sent[1].text).toContain("That is the end of Log. Next in your queue: Diary.");
    expect(sent[1].buttons[0]).toEqual({ operation: "next", book: "diary" });
    expect([...jobs.values()]).toMatchObject([{ name: "Daily reading: Diary" }]);
    for (const day of [2, 3, 4, 5]) await fire(day);
    expect(entries()).toEqual([1, 2, 1, 2]);
    expect(jobs.size).toBe(0);
  });

  test("a book finished on paper gives way at the next tick", async () => {
    const { ann, fire, sent } = await withQueue();
    await ann("bookmark", { book: "log", place: "end" });
    await fire(1);
    expect(sent.map(({ text }) => text)).toEqual([
      "You have finished Log, so its schedule has ended. Next in your queue: Diary.",
      expect.stringContaining(entry(1, "diary")),
    ]);
  });

  test.each([false, true])("a removed book's job ends at its next tick (id taken again: %s)", async (again) => {
    const { addBook, daily, vault, fire, sent, jobs } = pacing();
    await addBook();
    await daily();
    await removeBook(new Vault(vault), "log");
    if (again) await addBook("Log", 3);
    await fire(1);
    expect(sent).toMatchObject([{ text: "Log or its bookmark has been removed, so its schedule has ended." }]);
    expect(jobs.size).toBe(0);
  });
});

describe("status", () => {
  test("it gives progress and the finish, and a weekend off does not break a weekday streak", async () => {
    const { ann, addBook, daily, fire, clock } = pacing();
    await addBook("Log", 10);
    await daily(ANN, { when: "8:30 weekdays" });
    for (const day of [2, 4, 5, 8]) await fire(day);
    expect((await ann("progress")).rendered.replace(/ at .*¶/, " at ¶")).toBe(
      [
        "Log",
        "████░░░░░░ at ¶ 4 (40%)",
        "6 portions of about 120 characters to go.",
        "Streak: 3 days.",
        "Expected finish: 16 March 2027.",
        "Schedule: 8:30 on weekdays (America/Toronto).",
        "Next portion: Tuesday 9 March at 8:30.",
      ].join("\n"),
    );
    clock.now = new Date("2027-03-10T12:00:00Z");
    expect((await ann("progress")).books[0].streak).toBe(0);
  });

  test("with no schedule the finish follows the reader's own pace", async () => {
    const { ann, addBook, clock } = pacing({ pacing: { size: 120, timeZone: "UTC" } });
    await addBook("Log", 10);
    for (const day of [1, 1, 2, 2]) {
      clock.now = new Date(Date.UTC(2027, 2, day, 9));
      await ann("next");
    }
    expect((await ann("progress")).books).toMatchObject([{ streak: 2, portionsLeft: 6, expectedFinish: "2027-03-05" }]);
  });

  test("it notices a job that was deleted in cron, and resuming makes it again", async () => {
    const { ann, addBook, daily, jobs } = pacing();
    await addBook();
    await daily();
    jobs.clear();
    expect((await ann("progress")).rendered).toContain("because its cron job is gone");
    expect((await ann("schedule", { action: "resume" })).rendered).toContain("Next portion");
    expect(jobs.size).toBe(1);
  });

  test("with several books under way, next asks which", async () => {
    const { ann, addBook } = pacing({ pacing: { size: 120 } });
    for (const book of [await addBook("Log"), await addBook("Diary")]) await ann("next", { book });
    await expect(ann("next")).rejects.toThrow("You are reading several books. Name one: diary or log.");
  });
});
