import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { toolsHiddenBy } from "../../src/openclaw/tool-policy.ts";
import { ANN, BOB, outage, pacing } from "../pacing/support.ts";

function hosted(policy = {}) {
  const world = pacing();
  const agent = { agent: "main", model: "acme/large", sandboxed: false, ...policy };
  Object.assign(world.host, { hiddenTools: async () => toolsHiddenBy(agent) });
  const doctor = async (input = {}) => {
    const report = await world.terminal("doctor", input);
    return { ...report, findings: report.findings.filter(({ checkId }) => checkId.startsWith("host/")) };
  };
  return { ...world, doctor };
}

async function scheduled() {
  const world = hosted();
  await world.addBook();
  await world.daily();
  const [job] = world.jobs.values();
  return { ...world, job };
}

describe("tools", () => {
  test.each([
    {},
    { global: { profile: "coding" } },
    { global: { profile: "minimal", alsoAllow: ["narrative"] } },
    { global: { profile: "minimal" }, own: { profile: "messaging" } },
    { global: { allow: ["read", "group:plugins"], deny: ["exec"] }, own: { allow: ["Narrative_*"] } },
    { global: { byProvider: { other: { profile: "minimal" } } } },
    { sandboxed: true, global: { sandbox: { tools: { alsoAllow: ["narrative"] } } } },
  ])("are all offered under %j", async (policy) => {
    expect((await hosted(policy).doctor()).findings).toEqual([]);
  });

  test.each([
    [{ global: { profile: "minimal" } }, 'Add "narrative" to tools.alsoAllow.'],
    [{ global: { allow: ["read"] }, own: { allow: ["narrative"] } }, 'Add "narrative" to tools.allow.'],
    [{ own: { deny: ["group:plugins"] } }, "Take them out of agents.entries.main.tools.deny."],
    [{ global: { byProvider: { acme: { allow: ["read"] } } } }, 'Add "narrative" to tools.byProvider.acme.allow.'],
    [{ sandboxed: true }, 'Add "narrative" to tools.sandbox.tools.alsoAllow.'],
  ])("are hidden by %j", async (policy, fixHint) => {
    expect(await hosted(policy).doctor({ fix: true })).toMatchObject({
      ok: false,
      findings: [{ checkId: "host/tools", severity: "warning", fixHint }],
    });
  });

  test("one that is denied by name is only mentioned", async () => {
    expect(await hosted({ global: { deny: ["narrative_import"] } }).doctor()).toMatchObject({
      ok: true,
      findings: [{ message: 'tools.deny hides narrative_import from the agent "main".' }],
    });
  });
});

describe("schedules", () => {
  test.each([
    ["is gone", ({ jobs }) => jobs.clear()],
    ["is disabled", ({ job }) => Object.assign(job, { enabled: false })],
    ["was changed", ({ job }) => Object.assign(job, { cron: "0 1 * * *" })],
  ])("a cron job that %s is found, and a fix puts it back", async (words, harm) => {
    const world = await scheduled();
    const original = { ...world.job };
    harm(world);
    expect((await world.doctor()).findings).toMatchObject([
      { severity: "error", message: expect.stringContaining(words) },
    ]);
    expect([...world.jobs.values()]).not.toEqual([original]);
    expect((await world.doctor({ fix: true })).ok).toBe(true);
    expect([...world.jobs.values()]).toEqual([original]);
  });

  test("a fix leaves a paused schedule paused, and removes a stray job unless its reader's record is damaged", async () => {
    const { doctor, daily, ann, jobs, job, vault } = await scheduled();
    await ann("schedule", { action: "pause" });
    await daily(BOB);
    writeFileSync(join(vault, "readers/telegram_3a_2.json"), "{");
    jobs.set("stray", { ...job, id: "stray" });
    expect((await doctor({ fix: true })).fixed).toMatchObject([{ message: expect.stringContaining("job stray") }]);
    expect([...jobs.values()]).toMatchObject([
      { reader: ANN, enabled: false },
      { reader: BOB, enabled: true },
    ]);
  });

  test("a repair that fails, a chat that fails and a cron that does not answer are each told with their cause", async () => {
    const { doctor, host, jobs, job, fire } = await scheduled();
    const told = async () => (await doctor({ fix: true })).findings.map(({ message }) => message);
    const fail = () => Promise.reject(outage());
    host.onSend = fail;
    await fire(1);
    expect(await told()).toEqual(["telegram:1's schedule for Log has failed since 2027-03-01. The line is down."]);
    jobs.delete(job.id);
    host.putCronJob = fail;
    expect(await told()).toEqual([
      "telegram:1's schedule for Log is not kept: its cron job is gone. The repair failed: The line is down.",
    ]);
    host.listCronJobs = fail;
    expect(await told()).toEqual(["No portions can be sent. The line is down."]);
  });
});
