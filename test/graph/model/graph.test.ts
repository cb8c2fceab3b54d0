import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { manuscriptFromText } from "../../../src/book/manuscript.ts";
import { analyseManuscript } from "../../../src/graph/model/analyse.ts";
import { edgesOf, nodesOf } from "../../../src/graph/story-graph.ts";
import { inOrder, play, scratchModel } from "../../support/model-server.ts";
import { analysing, notes } from "./support.ts";

const OPENING = notes({
  characters: [
    { name: "Meg", roles: ["protagonist"], attributes: ["exact"], agency: "high", quote: "had written down the sea" },
  ],
  relationships: [
    { source: "Margaret", target: "Mr. Lowe", power: "target", quote: "I shall want your tide books" },
    {
      source: "Josiah",
      target: "Margaret",
      type: "parent",
      label: "father and daughter",
      quote: "Her father was waiting",
    },
  ],
  events: [
    {
      label: "Mr. Lowe asks for the tide books",
      type: "arrival",
      agents: ["Mr. Lowe"],
      patients: ["Margaret", "the carrier"],
      place: "harbour steps",
      function: "inciting_incident",
      quote: "the carrier set down a stranger",
    },
  ],
  tensions: [{ label: "who is to blame for the wreck", parties: ["Daniel Carrick"], quote: "Said it was lit" }],
  feelings: [{ name: "Josiah", emotion: "fear", quote: "he knocked it over" }],
  themes: [{ label: "truth", shown: "one book says what the tide did", quote: "the tide book said what it did" }],
});

const MIDDLE = notes({
  relationships: [
    {
      source: "Margaret",
      target: "Mr. Lowe",
      type: "enemy",
      label: "at odds",
      warmth: "hostile",
      quote: "She ordered him out",
    },
    {
      source: "Margaret",
      target: "Josiah",
      type: "enemy",
      label: "foes",
      warmth: "hostile",
      quote: "with a kind of horror",
    },
  ],
  events: [{ label: "Margaret finds the scraped page", type: "discovery", quote: "had been scraped with a knife" }],
  causes: [{ from: "p1", to: "e1", type: "enables", quote: "he came to one page and stopped" }],
  parallels: [{ from: "p1", to: "e1", quote: "he read the tide books" }],
  themes: [{ label: "Truth", shown: "a figure is falsified", events: ["e1"], quote: "I came for the truth" }],
});

const ENDING = notes({
  identities: [{ name: "Mr. Lowe", sameAs: "Daniel Carrick", quote: "I am Daniel Carrick" }],
  relationships: [
    { source: "Margaret", target: "Daniel", type: "spouse", label: "married", quote: "Margaret married Daniel" },
  ],
  events: [{ label: "Josiah clears the boy's name", agents: ["Josiah"], quote: "Mr. Lowe seized her by the wrist" }],
  resolved: [{ id: "o1", quote: "Josiah Thorne confessed before the whole town" }],
});

async function inThreeSections() {
  const story = await analysing(inOrder(OPENING, MIDDLE, ENDING));
  for (const upto of ["ch:2", "ch:4", "end"]) await story.analyze({ upto });
  return story;
}

test("the notes of all sections fold into one graph with the fields of the three stages", async () => {
  const { graph, narrative, book } = await inThreeSections();
  const whole = await graph();
  expect(whole).toMatchObject({ analyser: "model", coverage: 100 });
  expect(nodesOf(whole, "character")[0]).toMatchObject({
    label: "Margaret Thorne",
    type: "person",
    roles: ["protagonist"],
    attributes: ["exact"],
    agency: "high",
  });
  const [arrival, discovery] = nodesOf(whole, "event");
  expect(arrival).toMatchObject({ order: 1, place: "place:harbour-steps", narrativeFunction: "inciting_incident" });
  expect(arrival!.participants.map(({ role }) => role)).toEqual(["agent", "patient", "patient"]);
  const ends = { source: arrival!.id, target: discovery!.id };
  expect(edgesOf(whole, "cause")).toMatchObject([{ ...ends, type: "enables", strength: "high", gap: "short" }]);
  expect(edgesOf(whole, "parallel")).toMatchObject([{ ...ends, type: "echo" }]);
  expect(edgesOf(whole, "manifestation")).toMatchObject([{ source: discovery!.id, target: "theme:truth" }]);
  expect(nodesOf(whole, "theme")).toMatchObject([
    { label: "truth", manifestations: ["one book says what the tide did", "a figure is falsified"] },
  ]);
  const courses = edgesOf(whole, "relationship").map(({ evolution }) =>
    evolution.map((one) => `${one.type} ${one.warmth}`),
  );
  expect(courses).toContainEqual(["friend warm", "enemy hostile", "spouse warm"]);
  expect(courses).toContainEqual(["parent warm", "parent hostile"]);

  const { text } = await narrative.run("text", { book });
  const ids = whole.nodes.map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  for (const { source, target } of whole.edges) expect(ids).toEqual(expect.arrayContaining([source, target]));
  for (const { evidence } of [...whole.nodes, ...whole.edges]) {
    expect(evidence.length).toBeGreaterThan(0);
    for (const quote of evidence) expect(text.slice(quote.start, quote.end)).toBe(quote.text);
  }
});

test("a tension is open until the section that settles it has been read", async () => {
  const { graph } = await inThreeSections();
  expect(nodesOf(await graph({ upto: "ch:4" }), "tension")[0]).not.toHaveProperty("resolution");
  expect(nodesOf(await graph(), "tension")[0]?.resolution?.citation).toBe("ch. 6, ¶ 3");
});

test("a merge holds from the end of its quote, for the cast too, and a reader can undo it", async () => {
  const { graph, narrative, book } = await inThreeSections();
  const { text } = await narrative.run("text", { book });
  const reveal = text.indexOf("I am Daniel Carrick") + "I am Daniel Carrick".length;
  const areOne = async (upto: number) => {
    const { characters } = await narrative.run("characters", { book, upto });
    return characters.some(({ names }) => /Lowe/.test(JSON.stringify(names)) && /Carrick/.test(JSON.stringify(names)));
  };
  expect([await areOne(reveal - 1), await areOne(reveal)]).toEqual([false, true]);
  const revealed = async (upto) => nodesOf(await graph({ upto }), "character").flatMap((node) => node.revealed ?? []);
  expect(await revealed(reveal - 1)).toEqual([]);
  expect(await revealed("end")).toMatchObject([{ name: "Mr. Lowe", sameAs: "Daniel Carrick", quote: { end: reveal } }]);

  await narrative.run("correct", { book, action: "split", names: ["Mr. Lowe", "Lowe"] });
  expect(await revealed("end")).toEqual([]);
});

test("a model's words wait for their section's end, and the built-in analyser fills in meanwhile", async () => {
  const { graph } = await inThreeSections();
  const partway = await graph({ upto: "ch:5" });
  expect(JSON.stringify(partway)).not.toContain("clears the boy");
  expect(partway.notice).toMatch(/^A model has analysed \d\d% of the text up to here; the rest is the built-in/);
  const [arrival, discovery, ...filled] = nodesOf(partway, "event");
  expect([arrival!.label, discovery!.label]).toEqual([
    "Mr. Lowe asks for the tide books",
    "Margaret finds the scraped page",
  ]);
  expect(new Set(filled.map(({ evidence }) => evidence[0].citation.slice(0, 5)))).toEqual(new Set(["ch. 5"]));
  expect(await graph({ upto: "ch:1" })).toMatchObject({ analyser: "built-in" });
});

test("the text and the report show traits, reveals and tensions", async () => {
  const { show, analyze } = await inThreeSections();
  const text = await show();
  expect(text).toMatch(/^The Tide Clerk \(analysed by a model\)/);
  expect(text).toContain("protagonist; exact; high agency");
  expect(text).toContain("Identities revealed\n  Mr. Lowe is Daniel Carrick\n    “I am Daniel Carrick” (ch. 5, ¶ 8)");
  expect(text).toContain("Mr. Lowe asks for the tide books (inciting incident; harbour steps)");
  expect(await show({ kind: "tension" })).toContain("Who is to blame for the wreck (interpersonal; settled in ch. 6)");
  const report = readFileSync((await analyze()).paths.report, "utf8");
  for (const heading of ["Identities revealed", "Parallels", "Tensions"]) expect(report).toContain(`## ${heading}`);
});

const SYNOPSIS =
  "A fisherman spares a golden fish. His wife demands a palace, then a crown. The fish takes it all back.";

test("a synopsis needs no book in the vault, and is paid for once", async () => {
  const reply = notes({
    characters: [{ name: "the golden fish", type: "supernatural", quote: "The fish takes it all back" }],
    events: [
      { label: "the wife overreaches", agents: ["the wife"], quote: "His wife demands a palace" },
      { id: "e2", label: "all is lost", agents: ["the golden fish"], quote: "takes it all back" },
    ],
    causes: [{ from: "e1", to: "e2", quote: "takes it all back" }],
  });
  const { model, server } = await scratchModel(() => reply);
  const synopsis = await manuscriptFromText(SYNOPSIS);
  const { graph, dropped } = await analyseManuscript(synopsis, model);
  expect(dropped).toEqual({ quotes: 0, names: 0, links: 0 });
  expect(nodesOf(graph, "event").map(({ label }) => label)).toEqual(["The wife overreaches", "All is lost"]);
  expect(nodesOf(graph, "character").filter(({ type }) => type === "supernatural")).toHaveLength(1);
  expect(edgesOf(graph, "cause")).toHaveLength(1);
  expect((await analyseManuscript(synopsis, model)).graph).toEqual(graph);
  expect(server.requests).toHaveLength(1);
  expect(server.requests[0]!.user).toContain("which is the whole story");
});

test("a nameless narrator is one person, and comes first", async () => {
  const tale = await manuscriptFromText(
    'I met Ann at the ford. "Go back," said Ann, and Ann wept. So I went back alone.',
  );
  const events = [
    { label: "a meeting", agents: ["the narrator"], patients: ["Ann"], quote: "I met Ann" },
    { label: "a return", agents: ["I"], quote: "I went back alone" },
  ];
  const { graph } = await analyseManuscript(tale, (await scratchModel(() => notes({ events }))).model);
  const [narrator] = nodesOf(graph, "character");
  expect(nodesOf(graph, "event").map(({ participants }) => participants[0]?.id)).toEqual([narrator!.id, narrator!.id]);
  expect(narrator!.label).toMatch(/narrator/i);
});

test("a synopsis that the model refuses gets the built-in graph", async () => {
  const { model } = await scratchModel(() => play.refusal());
  expect((await analyseManuscript(await manuscriptFromText(SYNOPSIS), model)).graph.analyser).toBe("built-in");
});

test.each([
  {
    text: "Старый моряк долго смотрел на море и думал о Марии, которая давно уехала. Потом пришёл незнакомец и сказал, что он и есть Пётр, её брат.",
    people: ["Мария", "незнакомец", "Пётр"],
    unknown: "Наташа",
    quotes: ["думал о Марии", "незнакомец и сказал, что он и есть Пётр"],
  },
  {
    text: "老水手望着大海，想起了很久以前离开的玛丽。后来来了一个陌生人，他说自己就是彼得，是她的哥哥。",
    people: ["玛丽", "陌生人", "彼得"],
    unknown: "娜塔莎",
    quotes: ["很久以前离开的玛丽", "他说自己就是彼得"],
  },
])("in another language the people are the model's: $people", async ({ text, people, unknown, quotes }) => {
  const [[sister, stranger, brother], [first, second]] = [people, quotes];
  const reply = notes({
    characters: [sister, stranger, unknown].map((name) => ({ name, quote: first })),
    identities: [{ name: stranger, sameAs: brother, quote: second }],
    relationships: [{ source: stranger, target: sister, type: "sibling", label: "", quote: second }],
    events: [{ label: `${unknown} ${sister}`, quote: first }],
  });
  const { graph } = await analyseManuscript(await manuscriptFromText(text), (await scratchModel(() => reply)).model);
  const characters = nodesOf(graph, "character").map(({ label, otherNames }) => [label, ...otherNames]);
  expect(characters).toHaveLength(2);
  expect(characters).toEqual(expect.arrayContaining([[sister], [brother, stranger]]));
  expect(edgesOf(graph, "relationship")).toMatchObject([{ type: "sibling", label: "sibling" }]);
  expect(JSON.stringify(graph)).not.toContain(unknown);
  expect(graph.notice).toBeUndefined();
});
