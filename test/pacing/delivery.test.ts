import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readShelf, writeShelf } from "../../src/pacing/shelf.ts";
import { Vault } from "../../src/vault/vault.ts";
import { STORY, scratchFile } from "../support/scratch.ts";
import { ANN, BOB, entry, outage, pacing, refusal } from "./support.ts";

async function scheduled(entries?: number, input = {}) {
  const world = pacing();
  await world.addBook("Log", entries);
  await world.daily(ANN, input);
  return world;
}

const failing = (error: () => Error) => () => {
  throw error();
};
const upTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);

describe("in a chat", () => {
  test("the plugin sends the portion with its buttons, and an agent is shown none of it", async () => {
    const { ann, sent, addBook } = pacing();
    await addBook();
    const { rendered, answered } = await ann("next", { size: 120 });
    expect(sent).toEqual([
      {
        route: { channel: "telegram", to: ANN },
        text: expect.stringMatching(new RegExp(`^Log · .* · 17%\n\n${entry(1)}$`)),
        buttons: ["next", "recap", "characters"].map((operation) => ({ operation, book: "log" })),
      },
    ]);
    expect(answered).toBe(true);
    expect(rendered).not.toContain("keeper");
  });

  test("a failed send leaves the bookmark where it was", async () => {
    const { ann, host, entries } = await scheduled();
    host.onSend = failing(outage);
    await expect(ann("next")).rejects.toThrow("The line is down.");
    host.onSend = () => {};
    await ann("next");
    expect(entries()).toEqual([1]);
  });

  test("a handler that is called again while it sends gives one portion", async () => {
    const { ann, host, entries } = await scheduled();
    host.onSend = () => new Promise((resolve) => setTimeout(resolve, 200));
    await Promise.all([ann("next"), ann("next")]);
    expect(entries()).toEqual([1]);
    await ann("next");
    expect(entries()).toEqual([1, 2]);
  });

  test("a bookmark set during a send has the last word", async () => {
    const { ann, host } = await scheduled();
    let moving: Promise<unknown> | undefined;
    host.onSend = () => {
      moving = ann("bookmark", { book: "log", place: "start" });
      return new Promise((resolve) => setTimeout(resolve, 200));
    };
    await ann("next");
    await moving;
    expect((await ann("bookmark", { book: "log" })).bookmark.label).toBe("the start");
  });

  test("two readers of one book do not affect each other, and each has their own horizon", async () => {
    const { ann, bob, terminal } = pacing();
    await terminal("import", { path: STORY });
    await bob("bookmark", { book: "tide", place: "ch:5" });
    expect((await ann("next")).citation).toBe("ch. 1, ¶ 1");
    expect((await bob("next")).citation).toBe("ch. 6, ¶ 1");
    expect((await ann("characters", { book: "tide" })).rendered).not.toContain("Daniel");
    expect((await bob("characters", { book: "tide" })).rendered).toContain("Daniel");
    await expect(ann("next", { reader: BOB })).rejects.toMatchObject({ code: "forbidden" });
  });

  test("a reader on paper moves the bookmark on and back, and needs no quotes around the title", async () => {
    const { ann, addBook, entries } = pacing({ pacing: { size: 120 } });
    await addBook("Tale of Lamps");
    await ann("bookmark", { book: "tale", place: `of lamps ${entry(4, "tale of lamps")}` });
    await ann("next");
    await ann("bookmark", { book: "tale", place: "of lamps start" });
    await ann("next");
    expect(entries()).toEqual([5, 1]);
  });

  test("a group can share a bookmark, which leaves its members' own alone", async () => {
    const { chat, ann, addBook, entries } = pacing();
    await addBook();
    const group = "telegram:-100";
    const [annThere, bobThere] = [chat(ANN, group), chat(BOB, group)];
    await annThere("next", { size: 120 });
    await annThere("together", { state: "on" });
    await bobThere("next", { size: 120 });
    await annThere("next");
    await bobThere("next");
    await bobThere("together", { state: "off" });
    await annThere("next");
    expect(entries(group)).toEqual([1, 1, 2, 3, 2]);
    await expect(ann("together", { state: "on" })).rejects.toThrow("This is not a group.");
  });
});

describe("by cron", () => {
  test("each time in the schedule gives one portion, however often it is reported", async () => {
    const { fire, sweep, entries } = await scheduled();
    await Promise.all([fire(1), fire(1)]);
    await sweep(10);
    await fire(1);
    await fire(2);
    expect(entries()).toEqual([1, 2]);
  });

  test("a failed portion is tried again after a wait, and then not again", async () => {
    const { host, fire, sweep, entries, ann } = await scheduled();
    host.onSend = failing(outage);
    await fire(1);
    expect((await ann("progress")).rendered).toContain("The line is down. It will be tried again.");
    host.onSend = () => {};
    await sweep(0.5);
    expect(entries()).toEqual([]);
    await sweep(0.5);
    await sweep(60);
    expect(entries()).toEqual([1]);
    expect((await ann("progress")).books[0].schedule.problem).toBeUndefined();
  });

  test("missed days arrive as one portion", async () => {
    const { host, fire, sweep, entries } = await scheduled();
    host.onSend = failing(outage);
    for (const day of [1, 2, 3]) await fire(day);
    host.onSend = () => {};
    for (const minutes of [60, 60, 600]) await sweep(minutes);
    await fire(20);
    await sweep(60);
    expect(entries()).toEqual([1, 2]);
  });

  test("/read-next at the same moment, or while a portion is owed, neither skips nor doubles", async () => {
    const { ann, host, fire, sweep, entries } = await scheduled();
    host.onSend = () => new Promise((resolve) => setTimeout(resolve, 200));
    await Promise.all([fire(1), ann("next")]);
    expect(entries()).toEqual([1]);
    host.onSend = failing(outage);
    await fire(2);
    host.onSend = () => {};
    await ann("next");
    await sweep(60);
    expect(entries()).toEqual([1, 2]);
  });

  test("a long portion goes on with the message that failed, and only then moves the bookmark", async () => {
    const { ann, host, sent, fire, sweep, entries } = await scheduled(120, { size: 8400 });
    host.onSend = () => sent.length === 1 && failing(outage)();
    await fire(1);
    expect((await ann("progress")).books[0].percent).toBe(0);
    host.onSend = () => {};
    await sweep(1);
    expect(entries()).toEqual(upTo(71));
    expect(sent.map(({ text, buttons }) => [/\(\d\/\d\)/.exec(text)![0], buttons?.length])).toEqual([
      ["(1/3)", undefined],
      ["(2/3)", undefined],
      ["(3/3)", 3],
    ]);
  });

  test("a crash before the send is confirmed repeats the portion", async () => {
    const { host, vault, folder, fire, sweep, entries } = await scheduled();
    const atCrash = join(folder, "at-crash");
    const notLocks = (path: string) => !path.includes(".locks");
    host.onSend = () => cpSync(vault, atCrash, { recursive: true, filter: notLocks });
    await fire(1);
    host.onSend = () => {};
    rmSync(vault, { recursive: true });
    cpSync(atCrash, vault, { recursive: true });
    await sweep(1);
    await fire(2);
    expect(entries()).toEqual([1, 1, 2]);
  });

  test.each(["before", "after"])("a crash just %s the bookmark moves sends nothing more", async (when) => {
    const { ann, host, vault, fire, sweep, entries } = await scheduled();
    let atCrash = readShelf(new Vault(vault), ANN);
    host.onSend = () => (atCrash = readShelf(new Vault(vault), ANN));
    await fire(1);
    atCrash.books[0]!.sending!.partsSent = 1;
    writeShelf(new Vault(vault), atCrash);
    if (when === "before") await ann("bookmark", { book: "log", place: "start" });
    await sweep(1);
    expect(entries()).toEqual([1]);
    await fire(2);
    expect(entries()).toEqual([1, 2]);
  });

  test("a chat that keeps refusing pauses its schedule, status says why, and resuming loses nothing", async () => {
    const { ann, host, jobs, fire, sweep, entries } = await scheduled();
    host.onSend = failing(refusal);
    await fire(1);
    await sweep(1);
    expect([...jobs.values()]).toMatchObject([{ enabled: true }]);
    await sweep(5);
    expect([...jobs.values()]).toMatchObject([{ enabled: false }]);
    expect((await ann("progress")).rendered).toContain(
      "Paused. The chat refused 3 times in a row. The bot was blocked.",
    );
    host.onSend = () => {};
    await sweep(600);
    expect(entries()).toEqual([]);
    await ann("schedule", { book: "resume" });
    await fire(5);
    expect(entries()).toEqual([1]);
  });

  test("an outage pauses a schedule only after days", async () => {
    const { ann, host, fire, sweep } = await scheduled();
    const paused = async () => (await ann("progress")).books[0].schedule.paused;
    host.onSend = failing(outage);
    await fire(1);
    for (const _ of upTo(11)) await sweep(360);
    expect(await paused()).toBeUndefined();
    await sweep(360);
    expect(await paused()).toBe("Nothing has got through since 2027-03-01. The line is down.");
  });

  test("a tick reaches only its own schedule's chat, and a job that no schedule wants is removed", async () => {
    const { engine, jobs, sent, clock } = await scheduled();
    const [real] = jobs.keys();
    jobs.set("stray", { id: "stray", reader: ANN });
    await engine().takeTick({ reader: ANN, jobId: "stray", firedAt: clock.now.getTime() });
    await engine().takeTick({ reader: BOB, jobId: real });
    expect(sent).toEqual([]);
    expect([...jobs.keys()]).toEqual([real]);
  });

  test("a schedule follows its book into a new revision", async () => {
    const { terminal, fire, entries } = await scheduled();
    await fire(1);
    await fire(2);
    const path = scratchFile("log.txt", [0, 1, 2, 3, 4, 5].map((number) => entry(number)).join("\n\n"));
    await terminal("import", { path, revises: "log" });
    await fire(3);
    expect(entries()).toEqual([1, 2, 3]);
  });
});
