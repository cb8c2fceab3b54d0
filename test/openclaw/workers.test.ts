import { MessageChannel } from "node:worker_threads";
import { expect, onTestFinished, test } from "vitest";
import { answerCall, callAcross } from "../../src/openclaw/workers/calls.ts";
import { WorkerPool } from "../../src/openclaw/workers/pool.ts";
import { STORY, scratchFolder } from "../support/scratch.ts";

function poolOnNewVault() {
  const pool = new WorkerPool({} as never, (error) => expect.fail(error.stack));
  onTestFinished(() => pool.close());
  const site = { vault: scratchFolder(), settings: { model: "none" as const }, background: false };
  const caller = { door: "tool", reader: "local", owner: true, folder: "/" } as const;
  return {
    pool,
    run: (operation: string, input: object) => pool.perform({ kind: "run", site, operation, input, caller }),
  };
}

test("a worker gives back an operation's text, or its error with the code", async () => {
  const { run } = poolOnNewVault();
  expect(await run("import", { path: STORY })).toMatchObject({ text: expect.stringContaining("The Tide Clerk") });
  await expect(run("text", { book: "emma" })).rejects.toMatchObject({ name: "NarrativeError", code: "not_found" });
});

test("a task whose worker ends is answered with an error, and the next gets a new worker", async () => {
  const { pool, run } = poolOnNewVault();
  const doomed = expect(run("import", { path: STORY })).rejects.toThrow("The worker stopped");
  await pool.close();
  await doomed;
  expect(await run("jobs", {})).toMatchObject({ text: "There are no jobs." });
});

test("aborting a call reaches the other side", async () => {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  const stop = new AbortController();
  const aborted = new Promise((resolve) => {
    port2.on("message", (call) =>
      answerCall(call, (_request, signal) => {
        signal.addEventListener("abort", () => resolve("aborted"));
        stop.abort();
        return new Promise(() => {});
      }),
    );
  });
  await expect(callAcross(port1, "work", stop.signal)).rejects.toMatchObject({ code: "cancelled" });
  expect(await aborted).toBe("aborted");
});
