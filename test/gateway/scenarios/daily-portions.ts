import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readShelf } from "../../../src/pacing/shelf.ts";
import { Vault } from "../../../src/vault/vault.ts";
import { agentCalling, DONE } from "../support/agent.ts";
import type { Gateway } from "../support/gateway.ts";
import { until } from "../support/loopback.ts";
import { SLACK_GUEST, SLACK_OWNER } from "../support/slack.ts";
import { GUEST, OWNER } from "../support/telegram.ts";

const MARKS = "2 * 3 *is* six, _ in a_b, ~~no~~ `tick` <b>x</b> & 1 < 2 > 0 ||y|| @channel <!channel>";
const ENTRIES = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh"].map(
  (night, index) =>
    `On the ${night} night Ada wrote ${index % 2 ? "that 1 < 2 & 3 > 2, and that the wind had gone round to the north, and nothing more at all," : MARKS} in the log.`,
);
const OFTEN = '--cron "*/3 * * * * *" --size 130';
const PATIENCE_MS = 60_000;

/** The book's words in each portion that a chat has had. Slack's copy of a mention is parted by an invisible joiner. */
const portionsIn = (chat) =>
  chat
    .received()
    .filter(({ text }) => /^\w+ Log · /.test(text))
    .map(({ text }) => text.split("\n\n")[1].replaceAll("\u2060", ""));

export default function dailyPortions(gateway: () => Gateway) {
  const scheduleOf = (reader: string) =>
    readShelf(new Vault(gateway().vault), reader).books.find(({ schedule }) => schedule)?.schedule;
  const cronJobs = async () =>
    JSON.parse((await gateway().openclaw("cron", "list", "--all", "--json")).stdout).jobs.filter(({ name }) =>
      name.startsWith("Daily reading"),
    );

  async function importLog(title: string, entries: string[]) {
    const { workspace, invoke } = gateway();
    writeFileSync(
      join(workspace, "log.html"),
      entries.map((entry) => `<p>${entry.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</p>`).join(""),
    );
    expect((await invoke("narrative_import", { path: "log.html", title })).result.details.title).toBe(title);
  }

  test("commands, buttons and tools send a portion as text, each for its own reader", async () => {
    const { telegram, slack, model } = gateway();
    await importLog("Night Log", ENTRIES.slice(0, 5));
    const [guest, colleague] = [telegram.chat(GUEST), slack.chat(SLACK_GUEST)];

    const first = await guest.say("/read_next night log --size 130");
    expect(first.buttons.map(({ text }) => text)).toEqual(["Next", "Recap", "Who's who"]);
    expect(first.html).not.toMatch(/<(b|i|s|tg-spoiler)>/);
    guest.press(first, /Next/);
    await guest.next(/second night/, PATIENCE_MS);
    await guest.say("/read-next night log", /third night/);
    await guest.next(/bookmark is now at \d+%/, PATIENCE_MS);
    guest.press(first, /Who/);
    await guest.next(/Night Log, up to/, PATIENCE_MS);

    const meaning = { meaning: "Ada keeps a diary.", quote: "in the log" };
    const agent = agentCalling([["narrative_next", { book: "night log", interpret: true }]], () => meaning);
    model.script = agent.script;
    await guest.say("One more, and explain it", new RegExp(DONE));
    expect(agent.results[0]).toContain("has been sent");
    expect(agent.results[0]).not.toContain("Ada");
    expect(portionsIn(guest)).toEqual(ENTRIES.slice(0, 4));
    expect(
      guest
        .received()
        .slice(6)
        .map(({ text }) => text),
    ).toEqual([expect.stringContaining(meaning.meaning), DONE]);

    const marked = await colleague.say("/read-next night log --size 130");
    expect(marked.ephemeral).toBe(false);
    expect(marked.mrkdwn).not.toContain("<!channel>");
    expect((await colleague.next(/bookmark is now at/, PATIENCE_MS)).ephemeral).toBe(true);
    expect((await colleague.say("/read-next night log")).mrkdwn).toContain("1 &lt; 2 &amp; 3 &gt; 2");
    await colleague.next(/bookmark is now at/, PATIENCE_MS);
    const recap = await colleague.say("/read-recap night log --built-in");
    expect(recap.text).toContain("second night");
    expect(recap.text).not.toContain("third night");
    expect((await colleague.say("/narrative text night log")).text.replaceAll("\u2060", "")).toContain(MARKS);
    expect(portionsIn(colleague)).toEqual(ENTRIES.slice(0, 2));
    expect(colleague.received()).toHaveLength(6);
  });

  test("cron delivers on both channels, in order and once each, through an outage and a restart", async () => {
    const { telegram, slack, model, restart } = gateway();
    await importLog("Lamp Log", ENTRIES);
    const chats = [telegram.chat(OWNER), slack.chat(SLACK_OWNER)];
    const readers = [`telegram:${OWNER}`, `slack:${SLACK_OWNER}`.toLowerCase()];
    const modelCalls = model.requests.length;
    const outage = (chat) => portionsIn(chat).length >= 2;
    telegram.state.refuse = () =>
      outage(chats[0]) ? { error_code: 500, description: "Internal Server Error" } : undefined;
    slack.state.refuse = () => (outage(chats[1]) ? "internal_error" : undefined);
    try {
      for (const chat of chats) {
        expect((await chat.say("/read-schedule lamp log 8:30 weekdays --tz Asia/Tokyo")).text).toMatch(
          /day \d+ \w+ at 8:30/,
        );
        await chat.say(`/read-schedule lamp log ${OFTEN}`, /Schedule: /);
      }
      await until("failed sends", () => readers.every((reader) => (scheduleOf(reader)?.trouble?.tries ?? 0) >= 2));
      expect(await cronJobs()).toHaveLength(2);
      await restart();
      expect(chats.map(portionsIn)).toEqual([ENTRIES.slice(0, 2), ENTRIES.slice(0, 2)]);
    } finally {
      telegram.state.refuse = slack.state.refuse = undefined;
    }
    for (const chat of chats) await chat.next(/That is the end of Lamp Log/, 3 * PATIENCE_MS);
    await until("the schedules' end", () => !readers.some(scheduleOf));
    expect(await cronJobs()).toEqual([]);
    expect(chats.map(portionsIn)).toEqual([ENTRIES, ENTRIES]);
    expect(model.requests).toHaveLength(modelCalls);
  }, 600_000);

  test("a schedule from the terminal pauses when its chat keeps refusing, and status says why", async () => {
    const { telegram, openclaw } = gateway();
    await importLog("Storm Log", ENTRIES.slice(0, 4));
    const reader = `telegram:${GUEST}`;
    const guest = telegram.chat(GUEST);
    telegram.state.refuse = () => ({ error_code: 403, description: "Forbidden: bot was blocked by the user" });
    try {
      const set = await openclaw("narrative", "schedule", "storm log", "--cron", "*/2 * * * * *", "--reader", reader);
      expect(set.stdout).toContain("Schedule: ");
      expect(set.stdout).not.toContain("cron job is gone");
      await until("the pause", () => scheduleOf(reader)?.paused, PATIENCE_MS);
    } finally {
      telegram.state.refuse = undefined;
    }
    expect((await guest.say("/read_status")).text).toMatch(/Paused\. The chat refused 3 times[^\n]*blocked/);
    await guest.say("/read_schedule resume");
    await guest.next(/That is the end of Storm Log/, PATIENCE_MS);
    await until("the schedule's end", () => !scheduleOf(reader));
  });
}
