import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { NarrativeError } from "../../src/errors.ts";
import { type JobRequest, listJobs, readJob, saveJob } from "../../src/jobs/job.ts";
import { endNotice } from "../../src/jobs/notice.ts";
import { JobQueue } from "../../src/jobs/queue.ts";
import { Vault } from "../../src/vault/vault.ts";
import { projectPath, scratchFolder } from "../support/scratch.ts";

const route = { channel: "telegram", to: "telegram:1" };
const request: JobRequest = {
  title: "Counting sheep",
  operation: "count",
  input: { book: "sheep" },
  caller: { door: "chat", reader: "telegram:1", owner: true, folder: "/", route },
};
const succeed = async () => ({ text: "Three.", files: [] });

async function queued() {
  const vault = new Vault(scratchFolder());
  const queue = new JobQueue(vault, () => new Date());
  const { id } = await queue.add(request, true);
  return { vault, queue, id, status: () => queue.inspect(readJob(vault, id)).status };
}

test("the same request is one job, and another reader's is another", async () => {
  const { vault, queue, id } = await queued();
  expect((await queue.add(request, true)).id).toBe(id);
  await queue.add({ ...request, caller: { ...request.caller, reader: "telegram:2" } }, true);
  expect(listJobs(vault)).toHaveLength(2);
});

test("no second process runs a job, until the first is killed", async () => {
  const { vault, queue, id, status } = await queued();
  const child = spawn(process.execPath, [projectPath("test/jobs/stuck-runner.ts"), vault.root, id]);
  onTestFinished(() => void child.kill("SIGKILL"));
  await once(child.stdout, "data");
  expect(status()).toBe("running");
  expect(await queue.run(id, succeed)).toBeUndefined();
  expect((await queue.add(request, true)).status).toBe("running");

  child.kill("SIGKILL");
  await once(child, "exit");
  expect(queue.inspect(readJob(vault, id))).toMatchObject({ status: "interrupted", progress: { done: 1 } });
  expect(await queue.run(id, succeed)).toMatchObject({ status: "done", report: { text: "Three." } });
});

test("a running job is cancelled through the vault, and can be queued again", async () => {
  const { vault, queue, id, status } = await queued();
  const running = queue.run(id, async (_job, { signal }) => {
    await once(signal, "abort");
    throw signal.reason;
  });
  expect((await new JobQueue(vault, () => new Date()).cancel(id)).status).toBe("cancelled");
  expect(await running).toMatchObject({ status: "cancelled", deliveriesLeft: 0 });
  await queue.add(request, true);
  await queue.run(id, succeed);
  expect(status()).toBe("done");
});

test("a job cancelled while queued never starts", async () => {
  const { queue, id } = await queued();
  await queue.cancel(id);
  expect((await queue.run(id, succeed))?.status).toBe("cancelled");
});

test("a spent budget pauses a job, and the chat is told how to go on", async () => {
  const { queue, id } = await queued();
  const job = await queue.run(id, () => Promise.reject(new NarrativeError("budget_reached", "Spent.", "Raise it.")));
  expect(endNotice(job!)).toBe(
    `Counting sheep (job ${id}): paused\nSpent. Raise it.\nWhat is finished is kept. To go on: /narrative jobs resume ${id}`,
  );
});

test("a job that keeps dying at the same step is given up", async () => {
  const { vault, queue, id } = await queued();
  saveJob(vault, { ...readJob(vault, id), status: "running", interruptions: 5 }, new Date());
  expect((await queue.run(id, succeed))?.error?.message).toContain("interrupted 5 times");
});

test("a result is offered to its chat until it arrives, and then never again", async () => {
  const { queue, id } = await queued();
  await queue.run(id, succeed);
  await expect(queue.deliver(id, () => Promise.reject(new Error("offline")))).rejects.toThrow("offline");
  const told: string[] = [];
  for (const _ of [1, 2]) await queue.deliver(id, async (job) => void told.push(endNotice(job)));
  expect(told).toEqual(["Three."]);
});
