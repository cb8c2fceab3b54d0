import { join } from "node:path";
import { onTestFinished } from "vitest";
import { NarrativeError } from "../../src/errors.ts";
import { Engine } from "../../src/operations/engine.ts";
import { scratchFile, scratchFolder } from "../support/scratch.ts";

export const ANN = "telegram:1";
export const BOB = "telegram:2";
/** A Monday, 7:00 in Toronto. */
const START = "2027-03-01T12:00:00Z";

/** Each is one portion at the size that `daily` sets. */
export const entry = (number: number, of = "log") =>
  `Entry ${number} of the ${of} tells that the keeper climbed the stair, trimmed the wick and watched the water until it was day.`;

export const outage = () => new NarrativeError("host_failed", "The line is down.", "Wait.");
export const refusal = () => new NarrativeError("forbidden", "The bot was blocked.", "Unblock it.");

/** The real engine and vault, with a clock that the test turns, and a host that keeps what it is sent. */
export function pacing(settings = {}) {
  const folder = scratchFolder();
  const vault = join(folder, "narrative");
  const clock = { now: new Date(START) };
  const sent = [];
  const jobs = new Map();
  const host = {
    /** Throw to fail a send. */
    onSend: (_message): unknown => undefined,
    async send(message) {
      await host.onSend(message);
      sent.push(message);
    },
    async putCronJob({ key, ...job }) {
      jobs.set(`job-${key}`, { id: `job-${key}`, ...job });
      return `job-${key}`;
    },
    removeCronJob: async (id) => void jobs.delete(id),
    listCronJobs: async () => [...jobs.values()],
    modelName: async () => undefined,
    embedderName: async () => undefined,
  };

  /** A new one for every call, so that nothing is remembered that a restart would lose. */
  function engine() {
    const opened = new Engine({ vault, settings: { model: "none", ...settings }, host, now: () => clock.now });
    onTestFinished(() => opened.close());
    return opened;
  }

  async function run(caller, name: string, input = {}) {
    const { result, render, answered } = await engine().run(name, input, { folder, ...caller });
    return { ...result, rendered: render(), answered };
  }
  const chat =
    (reader = ANN, to = reader, more = {}) =>
    (name: string, input = {}) =>
      run({ door: "chat", reader, owner: false, route: { channel: "telegram", to }, ...more }, name, input);
  const terminal = (name: string, input = {}) => run({ door: "cli", reader: "local", owner: true }, name, input);
  const jobsOf = (reader: string) => [...jobs.values()].filter((job) => job.reader === reader);

  return {
    folder,
    vault,
    clock,
    host,
    sent,
    jobs,
    engine,
    run,
    chat,
    terminal,
    ann: chat(ANN),
    bob: chat(BOB),
    /** The numbers of the entries that a chat has had, in order. */
    entries: (to = ANN) =>
      sent
        .filter(({ route }) => route.to === to)
        .flatMap(({ text }) => [...text.matchAll(/^Entry (\d+)/gm)].map(([, n]) => Number(n))),
    async addBook(title = "Log", entries = 6) {
      const text = Array.from({ length: entries }, (_, index) => entry(index + 1, title.toLowerCase())).join("\n\n");
      return (await terminal("import", { path: scratchFile("book.txt", text), title })).id;
    },
    daily: (reader = ANN, input = {}) =>
      chat(reader)("schedule", { book: "log", when: "8:30", tz: "America/Toronto", size: 120, ...input }),
    /** Cron fires at 8:30 in Toronto on this day of March. */
    async fire(day: number, reader = ANN) {
      clock.now = new Date(Date.UTC(2027, 2, day, 13, 30));
      for (const { id, enabled } of jobsOf(reader)) {
        if (enabled) await engine().takeTick({ reader, jobId: id, firedAt: clock.now.getTime() });
      }
    },
    /** The service's sweep, some minutes later. */
    async sweep(minutes: number, reader = ANN) {
      clock.now = new Date(clock.now.getTime() + minutes * 60_000);
      for (const { id } of jobsOf(reader)) await engine().takeTick({ reader, jobId: id });
    },
  };
}
