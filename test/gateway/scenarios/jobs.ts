import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { longStory, shipsIn } from "../../graph/model/support.ts";
import { play, type Script } from "../../support/model-server.ts";
import { plausibleNotes } from "../../support/plausible-notes.ts";
import { agentCalling, DONE } from "../support/agent.ts";
import type { Gateway } from "../support/gateway.ts";
import { until } from "../support/loopback.ts";

const PATIENCE_MS = 120_000;

export default function jobs(gateway: () => Gateway) {
  /** Imports a book of three sections, and gives a function that lists those that the host's model was asked about. */
  async function withBook(title: string) {
    const { workspace, invoke, model } = gateway();
    writeFileSync(join(workspace, "tally.md"), `${longStory(3).replace("The Long Tally", title)}\nSo ends ${title}.\n`);
    await invoke("narrative_import", { path: "tally.md" });
    const from = model.requests.length;
    return () =>
      model.requests
        .slice(from)
        .filter(({ purpose }) => purpose === "graph-section")
        .map(shipsIn);
  }

  test("a tool starts an analysis and returns; the host's model does it, and the chat gets the result", async () => {
    const asked = await withBook("The Patient Tally");
    const { model, telegram } = gateway();
    const turnEnded = Promise.withResolvers<void>();
    const afterTheTurn: Script = (request) => turnEnded.promise.then(() => plausibleNotes(request));
    const agent = agentCalling([["narrative_analyze", { book: "patient tally" }]], afterTheTurn);
    model.script = agent.script;

    const chat = telegram.chat();
    await chat.say("Analyse The Patient Tally, whatever it costs.", new RegExp(DONE));
    expect(agent.results[0]).toMatch(/started, as job analyze-\w+\. The result will be sent to this chat/);
    await until("the first section", () => asked().length, PATIENCE_MS);
    const status = await chat.say("/narrative jobs");
    expect(status.text).toMatch(
      /Analysis of The Patient Tally \(job analyze-\w+\): running\. Analysing sections… 0\/3/,
    );

    turnEnded.resolve();
    const result = await chat.next(({ text }) => text.startsWith("The Patient Tally:"), PATIENCE_MS);
    expect(result.text).toMatch(/the model found .* 30 events[\s\S]*Used 3 model calls/);
    expect(asked()).toEqual(["1", "2", "3"]);
    expect((await chat.say("/narrative graph patient tally --kind tension")).text).toContain("can keep the promise");
  });

  test("a job is cancelled and resumed from the chat, and then outlives a SIGKILL", { timeout: 900_000 }, async () => {
    const asked = await withBook("The Stubborn Tally");
    const { model, telegram, restart } = gateway();
    const stuckAt =
      (ship: string): Script =>
      (request) =>
        shipsIn(request) === ship ? play.hang() : plausibleNotes(request);
    model.script = stuckAt("2");
    const chat = telegram.chat();
    const [id] = /analyze-\w+/.exec((await chat.say("/narrative analyze stubborn tally")).text)!;
    await until("the second section", () => asked().includes("2"), PATIENCE_MS);
    expect((await chat.say(`/narrative jobs cancel ${id}`)).text).toContain("cancelled");

    model.script = stuckAt("3");
    await chat.say(`/narrative jobs resume ${id}`);
    await until("the third section", () => asked().includes("3"), PATIENCE_MS);
    model.script = plausibleNotes;
    await restart("SIGKILL");

    const result = await chat.next(({ text }) => text.startsWith("The Stubborn Tally:"), PATIENCE_MS);
    expect(result.text).toMatch(/30 events[\s\S]*Used 1 model call,/);
    // Only the two calls that were never answered are made again.
    expect(asked()).toEqual(["1", "2", "2", "3", "3"]);
  });
}
