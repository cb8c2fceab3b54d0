import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { WorkerPool } from "../../src/openclaw/workers/pool.ts";
import { entry } from "../pacing/support.ts";
import { cli } from "../support/cli.ts";
import { STORY, scratchFile, scratchFolder, scratchNarrative } from "../support/scratch.ts";
import { CLERK } from "./support.ts";

type Door = (
  operation: string,
  field: string,
  value: string,
  flags?: Record<string, string | number>,
) => Promise<never>;

function workersOn(vault: string, host = {}) {
  const pool = new WorkerPool(host as never, (error) => expect.fail(error.stack));
  onTestFinished(() => pool.close());
  const site = { vault, settings: { model: "none" as const }, background: false };
  const run = async (operation: string, input: object, more = {}) => {
    const caller = { door: "tool", reader: "local", owner: true, folder: "/", ...more } as const;
    return (
      (await pool.perform({ kind: "run", site, operation, input, caller, withResult: true })) as { result: never }
    ).result;
  };
  return { pool, run };
}

const logOf = (entries: number) =>
  scratchFile("log.txt", Array.from({ length: entries }, (_, at) => entry(at + 1)).join("\n\n"));

test("the gateway's workers and several commands write to a new vault at once, and every answer holds", async () => {
  const vault = join(scratchFolder(), "vault");
  const { run: inWorker } = workersOn(vault);
  const thread: Door = (operation, field, value, flags) => inWorker(operation, { [field]: value, ...flags });
  const command: Door = async (operation, _field, value, flags = {}) => {
    const options = Object.entries(flags).flatMap(([name, given]) => [`--${name}`, `${given}`]);
    const { code, stdout, stderr } = await cli([operation, value, ...options, "--json", "--vault", vault]);
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout) as never;
  };
  const doors = [thread, command, thread, command, thread, command];
  const log = logOf(doors.length + 1);

  const answers = await Promise.all(
    doors.map(async (door, at) => {
      const { status } = await door("import", "path", log, { title: "Log" });
      const { id } = await door("import", "path", scratchFile("tale.txt", `The tale of lighthouse${at}.`), {
        title: "Tale",
      });
      const { text } = await door("next", "book", "log", { size: 120 });
      if (door === thread) await inWorker("reindex", {});
      return { status, id, text };
    }),
  );

  const { run } = await scratchNarrative({ vault });
  expect(answers.map(({ status }) => status).sort()).toEqual(["added", ...Array(5).fill("unchanged")]);
  expect(answers.map(({ text }) => (text as string).trim()).sort()).toEqual([1, 2, 3, 4, 5, 6].map((at) => entry(at)));
  expect((await run("books")).books).toHaveLength(7);
  for (const [at, { id }] of answers.entries())
    expect((await run("search", { query: `lighthouse${at}` })).hits[0]!.book).toBe(id);
  expect((await run("doctor")).ok).toBe(true);
});

test("a worker that is ended while it holds a lock leaves it free", async () => {
  const { run, vault } = await scratchNarrative();
  await run("import", { path: STORY });
  const sending = Promise.withResolvers<void>();
  const { pool, run: inWorker } = workersOn(vault, { send: () => new Promise(() => sending.resolve()) });
  const chat = { door: "chat", route: { channel: "telegram", to: "1" } };
  const doomed = expect(inWorker("next", { book: CLERK }, chat)).rejects.toThrow("The worker stopped");
  await sending.promise;
  await pool.close();
  await doomed;
  expect((await run("next", { book: CLERK })).citation).toMatch(/^ch\. 1, ¶ 1/);
});
