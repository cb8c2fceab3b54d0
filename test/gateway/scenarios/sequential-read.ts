import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fileOf, novel, numberOf, reader, reflectionOn, SYNTHESIS, secret } from "../../reading/support.ts";
import { play } from "../../support/model-server.ts";
import { agentCalling, DONE } from "../support/agent.ts";
import type { Gateway } from "../support/gateway.ts";
import { until } from "../support/loopback.ts";

const STARTED = /started, as job/;
const FINISHED = /read in \d chunks/;

export default function sequentialRead(gateway: () => Gateway) {
  const shelve = (name: string) => writeFileSync(join(gateway().workspace, `${name}.md`), novel(3, name));

  test("Telegram: the command answers at once, can be stopped and resumed, and sends the synthesis", async () => {
    const { model, telegram } = gateway();
    shelve("meadow");
    const asked: number[] = [];
    model.script = reader({
      "read-chunk": (request) => (asked.push(numberOf(request)) === 2 ? play.hang() : reflectionOn(request.data.chunk)),
    });
    const chat = telegram.chat();
    expect((await chat.say("/sequential-read help")).text).toContain("--lens a retired detective");
    await chat.say("/sequential-read meadow.md --chunk-words 110 —lens a tired detective", STARTED);
    await until("the second chunk", () => asked.length === 2);
    expect((await chat.say("/sequential_read list")).text).toContain("1 of 3 chunks read, reading now");
    expect((await chat.say("/sequential_read stop")).text).toContain("Stopped.");
    await chat.say("/sequential-read resume meadow", /will follow/);

    const { text } = await chat.next(FINISHED);
    expect(text).toContain("The meadow papers: read in 3 chunks. Lens: a tired detective.");
    expect(text).toContain(SYNTHESIS.arc);
    expect(text).toContain("██████░░░░");
    const [, session, path] = /Session (\S+), in (.*)/.exec(text)!;
    expect(fileOf(path, "output/synthesis.md")).toContain(SYNTHESIS.arc);
    expect(asked).toEqual([1, 2, 2, 3]);
    expect((await chat.say(`/sequential_read show ${session} --chunk 2`)).text).toContain(secret(2, "meadow"));
  });

  test.each([
    ["/sequential_read", "copse"],
    ["/sequential-read", "marsh"],
  ])("Telegram: a book attached with %s as its caption is read", async (command, name) => {
    const { model, telegram } = gateway();
    model.script = reader();
    const chat = telegram.chat();
    await chat.attach(`${name}.md`, Buffer.from(novel(2, name)), `${command} --chunk-words 110`, STARTED);
    expect((await chat.next(FINISHED)).text).toMatch(new RegExp(`Lens: none\\.\\nSession ${name}-\\d{8},`));
  });

  test("Slack: the command is answered in private, and the synthesis comes as a message", async () => {
    const { model, slack } = gateway();
    shelve("wharf");
    model.script = reader();
    const chat = slack.chat();
    const started = await chat.say("/sequential-read wharf.md --chunk-words 110 --lens a sailor", STARTED);
    expect(started.ephemeral).toBe(true);

    const { text, ephemeral } = await chat.next(FINISHED);
    expect(ephemeral).toBe(false);
    expect(text).toContain("The wharf papers: read in 3 chunks. Lens: a sailor.");
    expect(text).toContain(SYNTHESIS.arc);
    expect((await chat.say("/sequential-read list", /wharf-\d{8}\n/)).text).toContain("read in 3 chunks");
  });

  test("an agent reads for itself, and sees the second chunk only after its reflection", async () => {
    const { model, telegram } = gateway();
    shelve("spinney");
    const input = { book: "spinney.md", chunkWords: 110 };
    const agent = agentCalling([
      ["narrative_reflect", input],
      ["narrative_reflect", { ...input, step: "chunk-1", reflection: reflectionOn("") }],
    ]);
    model.script = agent.script;
    expect((await telegram.chat().say("Read spinney.md yourself.")).text).toBe(DONE);
    expect(agent.results[0]).toContain(secret(1, "spinney"));
    expect(agent.results[0]).not.toContain(secret(2, "spinney"));
    expect(agent.results[1]).toContain("Saved chunk-1.");
    expect(agent.results[1]).toContain(secret(2, "spinney"));
  });
}
