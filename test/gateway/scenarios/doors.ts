import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { STORY } from "../../support/scratch.ts";
import { agentCalling, DONE } from "../support/agent.ts";
import type { Gateway } from "../support/gateway.ts";
import { GUEST } from "../support/telegram.ts";

export default function doors(gateway: () => Gateway) {
  test("a chat turn imports a book and gets its cast", async () => {
    const { workspace, model, telegram } = gateway();
    copyFileSync(STORY, join(workspace, "story.md"));
    const agent = agentCalling([
      ["narrative_import", { path: "story.md" }],
      ["narrative_characters", { book: "tide clerk" }],
    ]);
    model.script = agent.script;

    expect((await telegram.chat().say("Who is in story.md?")).text).toBe(DONE);
    expect(agent.results[0]).toContain("The Tide Clerk");
    expect(agent.results[1]).toMatch(/Margaret[\s\S]*Meg[\s\S]*Josiah/);
    const offered = model.requests.at(-1)!.text;
    expect(offered).toContain("narrative_search");
    expect(offered).toContain("with citations and no spoilers");
  });

  test("a bookmark set by command holds in that reader's turns, and for nobody else", async () => {
    const { model, telegram, invoke, workspace } = gateway();
    copyFileSync(STORY, join(workspace, "story.md"));
    await invoke("narrative_import", { path: "story.md" });
    const guest = telegram.chat(GUEST);
    expect((await guest.say("/narrative bookmark “tide clerk” ch:2")).text).toContain("the end of ch. 2");

    const agent = agentCalling([["narrative_search", { book: "tide clerk", query: "I am Daniel Carrick" }]]);
    model.script = agent.script;
    await guest.say("Who is Daniel Carrick?");
    expect(agent.results[0]).toContain("a parish child");
    expect(agent.results[0]).not.toContain("A collier picked me");

    const owners = await telegram.chat().say("/narrative search I am Daniel Carrick --book tide clerk");
    expect(owners.text).toContain("ch. 5");
    await guest.say("/narrative bookmark “tide clerk” --clear");
  });

  test("a captioned file is imported, and its marks arrive as text", async () => {
    const marked = "She wrote 2*3*4 and snake_case_name, then <b>bold</b> & [a](b) in the ledger.";
    const chat = gateway().telegram.chat();
    await chat.attach("ledger.txt", Buffer.from(`${marked}\n`), "/narrative import --title The Ledger", /The Ledger/);
    expect((await chat.say("/narrative text the ledger")).text).toContain(marked);
  });

  test("over HTTP a program gets the result, and bad input gets its cause", async () => {
    const { invoke, home } = gateway();
    expect((await invoke("narrative_books", {})).result.details.books).toBeInstanceOf(Array);
    expect((await invoke("narrative_search", { query: "tide", limit: "two" })).result.details).toMatchObject({
      code: "invalid_input",
      error: expect.stringContaining('"limit" is not valid'),
    });

    writeFileSync(join(home, "private.txt"), "Not for the agent.");
    const refused = await invoke("narrative_import", { path: "../private.txt" });
    expect(JSON.stringify(refused)).toContain("outside the folders");
  });

  test("openclaw narrative works on the agent's vault", async () => {
    const { openclaw, vault } = gateway();
    const { id } = JSON.parse((await openclaw("narrative", "import", STORY, "--json")).stdout);
    expect(JSON.parse(readFileSync(join(vault, "books", id, "book.json"), "utf8")).title).toBe("The Tide Clerk");
    await expect(openclaw("narrative", "characters", "no such book")).rejects.toMatchObject({
      code: 3,
      stderr: expect.stringContaining('No book in the vault matches "no such book"'),
    });
  });
}
