import { expect, test } from "vitest";
import { withBook } from "../answers/support.ts";
import { notes } from "../graph/model/support.ts";
import { byPurpose, modelServer, play } from "../support/model-server.ts";
import { filesIn, withWiki } from "./support.ts";

const firstWords = (text: string) => text.trim().split(/\s+/).slice(0, 8).join(" ");

function chapterReply({ data }) {
  const quote = firstWords(data.passage);
  return {
    summary: [
      { text: "The day begins.", quote },
      { text: "A dragon lands.", quote: "The dragon folded its wings over the quay." },
      { text: "He will speak of Valparaíso.", quote },
    ],
    remarks: [
      { category: "tone", text: "Dry.", quote, sure: false },
      { category: "weather", text: "Wet.", quote, sure: true },
    ],
    symbols: [
      { name: data.passage.includes("Pascoe") ? "The lamps" : "lamp", type: "object", meaning: "Truth.", quote },
    ],
    devices: [{ name: "irony", effect: "It undercuts the town.", quote }],
  };
}

const script = () =>
  byPurpose({
    "wiki-chapter": chapterReply,
    "wiki-opinion": ({ items }) => ({ reading: "She trusts figures.", quotes: [items.passages[0].text] }),
  });

test("a model adds located summaries, symbols, devices and opinions, and nothing from later on", async () => {
  const server = await modelServer(script());
  const { first, read, lint, folder, run } = await withWiki({ upto: "ch:2" }, { model: server.setting });
  expect(first).toMatchObject({ model: "openai/test-model", dropped: 4, types: { Symbol: 1, LiteraryDevice: 1 } });
  const quote = "“Margaret Thorne had written down the sea twice”";
  expect(read("Chapter 1")).toContain(`- [summary] The day begins. ${quote} (ch. 1, ¶ 1)`);
  expect(read("Chapter 1")).toContain(`- [tone] Dry. ${quote} #opinion #low-confidence (ch. 1, ¶ 1)`);
  expect(read("Lamp")).toContain("- appears_in [[Chapter 2 (The Tide Clerk)|Chapter 2]]");
  expect(read("Irony")).toContain("- [device_type] rhetorical");
  expect(read("Margaret Thorne")).toContain("> [!abstract] Opinion of openai/test-model\n> She trusts figures.");
  expect(JSON.stringify(filesIn(folder))).not.toMatch(/dragon|Valparaíso|Wet\./);
  expect(JSON.stringify(server.requests.map(({ user }) => user))).not.toMatch(/Soundings|Valparaíso/);
  expect(await lint()).toMatchObject({ findings: [], reports: [{ entries: 0 }, { entries: 0 }, { entries: 2 }] });
  expect((await run("jobs", {})).text).toContain("Writing the wiki of The Tide Clerk");
});

test("an estimate spends nothing, a budget stops the run, and no chapter is paid for twice", async () => {
  const server = await modelServer(script());
  const { run, book, vault } = await withBook({ model: server.setting });
  const { estimate } = (await run("wiki", { book, estimate: true })).result;
  expect([server.requests.length, Object.keys(filesIn(vault))]).toEqual([0, [`books/${book}/book.md`]]);
  await expect(run("wiki", { book, maxTokens: 6_000 })).rejects.toMatchObject({ code: "budget_reached" });
  expect(server.requests.length).toBeGreaterThan(0);
  await run("wiki", { book });
  expect(server.requests).toHaveLength(estimate.calls);
});

test("a run with no model keeps what a model wrote", async () => {
  const server = await modelServer(script());
  const { wiki, read } = await withWiki({ upto: "ch:2" }, { model: server.setting });
  const asked = server.requests.length;
  await wiki({ builtIn: true });
  expect(server.requests).toHaveLength(asked);
  expect(read("Chapter 2")).toContain("The day begins.");
  expect(read("Lamp")).toContain("Truth.");
});

test("a field added to the chapter schema is asked of the model", async () => {
  const server = await modelServer(script());
  const { wiki, read, edit } = await withWiki({ upto: "ch:1", builtIn: true }, { model: server.setting });
  edit("Chapter schema", (text) => text.replace("schema:\n", "$&  weather?(array): string, what the sky does\n"));
  await wiki({ upto: "ch:1" });
  expect(server.requests[0]!.data.categories).toContain("weather: what the sky does");
  expect(read("Chapter 1")).toContain("- [weather] Wet.");
});

test("a chapter that the model declines costs only its own commentary", async () => {
  const answer = script();
  const server = await modelServer((request, at) =>
    request.data.passage?.includes("soup") ? play.refusal() : answer(request, at),
  );
  const { first, read } = await withWiki({ upto: "ch:2" }, { model: server.setting });
  expect(first.refused).toBe(1);
  expect([read("Chapter 1"), read("Chapter 2")].map((text) => text.includes("[summary]"))).toEqual([true, false]);
});

test("what the model analyser has found reaches the notes, and they still lint clean", async () => {
  const found = notes({
    characters: [
      {
        name: "Mr. Harkness",
        roles: ["antagonist"],
        attributes: ["smooth"],
        quote: "Mr. Harkness proved it at the inquest",
      },
    ],
    events: [
      {
        label: 'A "surveyor" (so he says) comes',
        agents: ["Mr. Lowe"],
        place: "harbour steps",
        quote: "the carrier set down a stranger",
      },
    ],
    tensions: [{ label: "who is to blame for the wreck", parties: ["Daniel Carrick"], quote: "Said it was lit" }],
    themes: [
      {
        label: "exactness",
        shown: "one book says what the tide did",
        events: ["e1"],
        quote: "the tide book said what it did",
      },
    ],
  });
  const server = await modelServer(() => found);
  const { run, book, wiki, read, lint } = await withWiki({ builtIn: true }, { model: server.setting });
  await run("analyze", { book });
  await wiki({ builtIn: true });
  expect(read("Mr. Harkness")).toContain("role: antagonist");
  expect(read("Chapter 1")).toContain("- [event] A ‘surveyor’ (so he says) comes: “the carrier set down a stranger”");
  expect((await lint()).findings).toEqual([]);
  expect(read("Open questions")).toContain("Who is to blame for the wreck");
});
