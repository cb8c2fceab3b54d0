import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import type { Caller } from "../../src/jobs/caller.ts";
import { Engine } from "../../src/operations/engine.ts";
import { analysing, longStory, shipsIn } from "../graph/model/support.ts";
import { cli, startCli } from "../support/cli.ts";
import { play, type Script, TEST_KEY } from "../support/model-server.ts";
import { plausibleNotes } from "../support/plausible-notes.ts";

const PATIENCE = { timeout: 60_000, interval: 20 };

/** A book of three sections, and a model that never answers for the second until it is `mended`. */
async function stuckAtSecond() {
  const script: Script = (request) => (shipsIn(request) === "2" ? play.hang() : plausibleNotes(request));
  const story = await analysing(script, longStory(3));
  const { server, narrative } = story;
  const asked = () => server.requests.map(shipsIn);
  const env = { NARRATIVE_MODEL: "openai/test-model", OPENAI_BASE_URL: server.baseUrl, OPENAI_API_KEY: TEST_KEY };
  const command = (...args: string[]): Parameters<typeof cli> => [[...args, "--vault", narrative.vault], { env }];
  return {
    ...story,
    asked,
    command,
    stuck: () => vi.waitFor(() => expect(asked()).toContain("2"), PATIENCE),
    mended: () => Object.assign(server, { script: plausibleNotes }),
  };
}

test("the library sees a job's progress, cancels it and resumes it", async () => {
  const { narrative, book, stuck, mended, asked } = await stuckAtSecond();
  const steps: string[] = [];
  const running = narrative.run(
    "analyze",
    { book },
    { onProgress: ({ done, total }) => steps.push(`${done}/${total}`) },
  );
  const ended = expect(running).rejects.toMatchObject({ code: "cancelled" });
  await stuck();
  expect(steps).toEqual(["0/3", "1/3"]);
  expect((await narrative.run("jobs")).jobs).toMatchObject([
    { title: "Analysis of The Long Tally", status: "running", progress: { done: 1, total: 3 } },
  ]);
  await expect(narrative.run("analyze", { book })).rejects.toMatchObject({ code: "busy" });

  expect((await narrative.run("jobs", { action: "cancel" })).jobs).toMatchObject([{ status: "cancelled" }]);
  await ended;
  expect((await narrative.run("graph", { book })).coverage).toBe(33);
  mended();
  expect((await narrative.run("jobs", { action: "resume" })).jobs).toMatchObject([
    { status: "done", text: expect.stringContaining("Used 2 model calls") },
  ]);
  expect(asked()).toEqual(["1", "2", "2", "3"]);
});

test("after kill -9 the command line resumes, and no section is paid for twice", { timeout: 120_000 }, async () => {
  const { book, command, stuck, mended, asked } = await stuckAtSecond();
  const { child, ended } = startCli(...command("analyze", book));
  await stuck();
  child.kill("SIGKILL");
  await ended;
  expect((await cli(...command("jobs"))).stdout).toMatch(
    /\(job analyze-\w{8}\): interrupted\. Analysing sections… 1\/3/,
  );

  mended();
  const resumed = await cli(...command("jobs", "resume"));
  expect(resumed).toMatchObject({ code: 0, stdout: expect.stringMatching(/: done\n[\s\S]*30 events/) });
  // The one call that is made again had never been answered.
  expect(asked()).toEqual(["1", "2", "2", "3"]);
});

test("one terminal cancels what another is running", { timeout: 120_000 }, async () => {
  const { book, command, stuck } = await stuckAtSecond();
  const { ended } = startCli(...command("analyze", book));
  await stuck();
  expect((await cli(...command("jobs", "cancel"))).stdout).toContain(": cancelled");
  const { code, stderr } = await ended;
  expect(code).toBeGreaterThan(0);
  expect(stderr).toContain("The work was stopped.");
});

test("a budget pauses a job before it is overspent, and each resume has it anew", async () => {
  const { narrative, analyze, mended, asked } = await stuckAtSecond();
  mended();
  await expect(analyze({ maxTokens: 24_000 })).rejects.toMatchObject({ code: "budget_reached" });
  expect(asked()).toEqual(["1", "2"]);
  expect((await narrative.run("jobs")).jobs).toMatchObject([{ status: "paused", progress: { done: 2, total: 3 } }]);
  expect((await narrative.run("jobs", { action: "resume" })).jobs).toMatchObject([{ status: "done" }]);
  expect(asked()).toEqual(["1", "2", "3"]);
});

test.each(["tool", "chat"] as const)(
  "through the %s door a job waits for the service, and is its reader's",
  async (door) => {
    const { narrative, book, server, stuck, mended, asked } = await stuckAtSecond();
    const told: string[] = [];
    const host = {
      modelName: async () => undefined,
      send: async ({ route, text }) => void told.push(`${route.to} ${text}`),
    };
    const engine = new Engine({ vault: narrative.vault, settings: { model: server.setting }, host, background: true });
    onTestFinished(() => engine.close());
    const reader = (to: string): Caller => ({
      door,
      reader: `telegram:${to}`,
      owner: false,
      folder: "/",
      route: { channel: "telegram", to },
    });
    const say = async (name: string, input: object, who = "1") => (await engine.run(name, input, reader(who))).render();

    const [id] = /analyze-\w+/.exec(await say("analyze", { book }))!;
    expect([await say("jobs", {}), asked()]).toEqual([`Analysis of The Long Tally (job ${id}): queued`, []]);
    const service = engine.takeUpJob(id);
    await stuck();
    expect(await say("analyze", { book })).toContain("already under way");
    expect(await say("jobs", { id })).toContain("running. Analysing sections… 1/3");
    expect(await say("jobs", {}, "2")).toBe("There are no jobs.");
    await expect(say("jobs", { action: "cancel", id }, "2")).rejects.toMatchObject({ code: "not_found" });

    expect(await say("jobs", { action: "cancel" })).toContain("cancelled");
    await service;
    mended();
    expect(await say("jobs", { action: "resume" })).toContain("queued");
    await engine.takeUpJob(id);
    expect(told).toEqual([expect.stringMatching(/^1 The Long Tally: the model found/)]);
  },
);

test("removing a book ends its analysis, and leaves nothing of it", async () => {
  const { narrative, book, server, analyze, asked } = await stuckAtSecond();
  server.script = (request) => narrative.run("remove", { book, confirm: true }).then(() => plausibleNotes(request));
  await expect(analyze()).rejects.toMatchObject({ code: "not_found" });
  expect(asked()).toEqual(["1"]);
  expect(existsSync(join(narrative.vault, "books", book))).toBe(false);
});
