import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { STORY } from "../../support/scratch.ts";
import { agentCalling, DONE } from "../support/agent.ts";
import type { Gateway } from "../support/gateway.ts";

const BOOK = "the-noted-harbour";

export default function memory(gateway: () => Gateway) {
  async function withBook() {
    const { workspace, invoke } = gateway();
    const story = readFileSync(STORY, "utf8").replaceAll("The Tide Clerk", "The Noted Harbour");
    writeFileSync(join(workspace, "noted.md"), `${story}\nThe harbour was noted.\n`);
    await invoke("narrative_import", { path: "noted.md" });
    return gateway();
  }

  test("memory_search with corpus all finds a note, and none past the earliest bookmark", async () => {
    const { invoke, model, telegram } = await withBook();
    const write = async (title: string, text: string, upto: string) =>
      (await invoke("narrative_notes", { action: "write", title, text, book: BOOK, upto })).result.details.written;
    const early = await write("Glove", "The narwhal theory: his glove hides a burn.", "ch:2");
    const late = await write("Unmasked", "The narwhal theory holds: he is the lamp boy.", "ch:5");
    await invoke("narrative_bookmark", { book: BOOK, place: "ch:3", reader: "slowest" });
    const agent = agentCalling([
      ["memory_search", { query: "narwhal theory", corpus: "all" }],
      ["memory_get", { path: early.path, corpus: "all" }],
      ["memory_get", { path: late.path, corpus: "all" }],
    ]);
    model.script = agent.script;
    await telegram.chat().say("What was my narwhal theory?", new RegExp(DONE));
    const [searched, got, withheld] = agent.results;
    expect(searched).toContain("his glove hides a burn");
    expect(searched).toContain(`${early.path}#L`);
    expect(got).toContain("his glove hides a burn");
    expect(`${searched}${withheld}`).not.toContain("lamp boy");
  });

  test("an edit in place is picked up by the watcher", async () => {
    const { invoke, vault } = await withBook();
    const found = async (text: string) =>
      (await invoke("narrative_notes", { action: "search", text })).result.details.hits.length;
    const file = join(vault, "notes", "outside.md");
    mkdirSync(join(vault, "notes"), { recursive: true });
    writeFileSync(file, "A cormorant.\n");
    expect(await found("cormorant")).toBe(1);
    // From here on no folder changes, so only the watcher can tell a worker of the edit.
    await sleep(3_000);
    expect(await found("guillemot")).toBe(0);
    appendFileSync(file, "\nA guillemot.\n");
    await expect.poll(() => found("guillemot"), { timeout: 30_000, interval: 500 }).toBe(1);
  });

  test("a chat command writes a wiki", async () => {
    const chat = (await withBook()).telegram.chat();
    const { text } = await chat.say(`/narrative wiki ${BOOK} --built-in --upto ch:2`);
    expect(text).toContain("2 chapters");
  });
}
