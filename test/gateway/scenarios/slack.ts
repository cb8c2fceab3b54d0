import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { STORY } from "../../support/scratch.ts";
import { agentCalling, DONE } from "../support/agent.ts";
import type { Gateway } from "../support/gateway.ts";
import { SLACK_GUEST } from "../support/slack.ts";

export default function slackDoors(gateway: () => Gateway) {
  test("a Slack slash command and a direct message come from the same reader", async () => {
    const { model, slack, invoke, workspace } = gateway();
    copyFileSync(STORY, join(workspace, "story.md"));
    await invoke("narrative_import", { path: "story.md" });
    const guest = slack.chat(SLACK_GUEST);
    expect(await guest.say("/narrative bookmark “tide clerk” ch:2")).toMatchObject({
      text: expect.stringContaining("the end of ch. 2"),
      ephemeral: true,
    });

    const agent = agentCalling([["narrative_bookmark", { book: "tide clerk" }]]);
    model.script = agent.script;
    expect(await guest.say("Where am I?")).toMatchObject({ text: DONE, ephemeral: false });
    expect(agent.results[0]).toContain("the end of ch. 2");
    await guest.say("/narrative bookmark “tide clerk” --clear");
  });
}
