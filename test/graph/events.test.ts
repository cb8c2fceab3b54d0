import { describe, expect, test } from "vitest";
import { graphOf } from "../../src/graph/graph.ts";
import { edgesOf, nodesOf } from "../../src/graph/story-graph.ts";
import { bookOf } from "../support/book.ts";
import { causesIn, eventsIn, novelOf, taleOf } from "./support.ts";

const typesIn = (text: string) => nodesOf(novelOf(text), "event").map(({ type }) => type);

describe("what is told as fact", () => {
  test.each([
    ["In June Tom Ash married Ann Bell.", "Tom Ash marries Ann Bell"],
    ["Tom Ash and Ann Bell were married.", "Tom Ash marries Ann Bell"],
    ["Ann Bell was rescued by Tom Ash.", "Tom Ash rescues Ann Bell"],
    ["Tom Ash was murdered that night.", "Tom Ash is murdered"],
    ["Mrs. Cole, who had been poorly, died on Sunday.", "Mrs. Cole dies"],
    ["Tom Ash took a chill and died.", "Tom Ash dies"],
    ["Tom Ash lay in the barn. He died at dawn.", "Tom Ash dies"],
    ["The town talked of Ann Bell's elopement with Tom Ash.", "Ann Bell elopes with Tom Ash"],
    [`"Tom Ash, I arrest you," said Mrs. Cole.`, "Mrs. Cole arrests Tom Ash"],
    ["‘Tom Ash is dead,’ said Mrs. Cole.", "Tom Ash is reported dead"],
  ])("%s", (text, label) => {
    expect(eventsIn(novelOf(text))).toEqual([label]);
  });
});

describe("what is not", () => {
  test.each([
    "Tom Ash did not marry Ann Bell.",
    "Tom Ash never married Ann Bell.",
    "If Tom Ash married Ann Bell, all was lost.",
    "Had Tom Ash married Ann Bell, all was lost.",
    "Mrs. Cole hoped that Tom Ash had married Ann Bell.",
    "Tom Ash would have married Ann Bell.",
    `"So Tom Ash married Ann Bell?" said Mrs. Cole.`,
    "Tom Ash often fought Mrs. Cole.",
    "Ann Bell nearly died.",
    "Ann Bell died of shame.",
    "The dog of Tom Ash died.",
    "Ann Bell was struck with the view.",
    "At Tom Ash's death the farm would be sold.",
  ])("%s", (text) => {
    expect(typesIn(text)).toEqual([]);
  });

  test("the death of someone who goes on talking", () => {
    const talk = `"I am well," said Tom Ash.\n\n`.repeat(3);
    expect(eventsIn(novelOf("Tom Ash was dead.", "The tide came in. ".repeat(200), talk))).toEqual([]);
  });
});

test("retellings are one event, with each as evidence", () => {
  const graph = novelOf("Tom Ash married Ann Bell.", "All spoke of Ann Bell's wedding.");
  const [event, ...others] = nodesOf(graph, "event");
  expect(others).toEqual([]);
  expect(event).toMatchObject({ type: "marriage", tone: "positive", order: 1, salience: 1 });
  expect(event!.evidence.map(({ citation }) => citation)).toEqual(["ch. 2, ¶ 1", "ch. 3, ¶ 1"]);
  expect(edgesOf(graph, "participation").map(({ source, role }) => [source, role])).toEqual([
    ["character:tom-ash", "agent"],
    ["character:ann-bell", "patient"],
  ]);
});

test("a proposal and its refusal are read from the scene", () => {
  const scene = `Tom Ash made his proposal. Ann Bell looked at the fire.\n\n"Take my refusal kindly," said Ann Bell.`;
  expect(eventsIn(novelOf(scene))).toEqual(["Tom Ash proposes to Ann Bell", "Ann Bell refuses Tom Ash"]);
});

test("someone who gives another name is a revelation", () => {
  const graph = novelOf("Will Hart had left years ago. Will Hart said little.", `"I am Will Hart," said Tom Ash.`);
  expect(nodesOf(graph, "event").filter(({ type }) => type === "revelation")).toMatchObject([
    { label: "Tom Ash proves to be Will Hart" },
  ]);
});

describe("causes", () => {
  test("are found where the text marks them", () => {
    expect(causesIn(novelOf("Because of the letter Tom Ash was arrested."))).toEqual([
      ["The letter", "Tom Ash is arrested"],
    ]);
    expect(causesIn(novelOf("Ann Bell eloped because Mrs. Cole died."))).toEqual([
      ["Mrs. Cole dies", "Ann Bell elopes"],
    ]);
  });

  test("are not made from mere order", () => {
    const graph = novelOf("Mrs. Cole died. Then Ann Bell eloped.");
    expect(eventsIn(graph)).toEqual(["Mrs. Cole dies", "Ann Bell elopes"]);
    expect(causesIn(graph)).toEqual([]);
  });
});

describe("short stories", () => {
  test("a synopsis in the present tense", () => {
    const synopsis =
      "Nora, a young nurse, inherits a lighthouse. She hires Felix and falls in love with him. Felix steals the lamp and flees. Nora tracks him to the city, and she forgives him.";
    expect(eventsIn(graphOf(bookOf(synopsis)))).toEqual([
      "Nora inherits a lighthouse",
      "Nora hires Felix",
      "Nora falls in love with Felix",
      "Felix steals the lamp",
      "Felix flees",
      "Nora tracks him to the city",
      "Nora forgives Felix",
    ]);
  });

  test("a folk tale in which no one has a name", () => {
    const tale =
      "A fox met a goose by the mill. The fox tricked the goose. The goose wept. Then a miller killed the fox, and the miller freed the goose.";
    const graph = graphOf(bookOf(tale));
    expect(eventsIn(graph)).toEqual([
      "The fox meets the goose",
      "The fox deceives the goose",
      "The goose wept",
      "The miller kills the fox",
      "The miller frees the goose",
    ]);
    expect(nodesOf(graph, "character").find(({ label }) => label === "the fox")).toMatchObject({ type: "animal" });
  });

  test("small doings count in a tale and not in a novel", () => {
    expect(eventsIn(taleOf("Ann Bell found a key."))).toEqual(["Ann Bell finds a key"]);
    expect(eventsIn(novelOf("Ann Bell found a key."))).toEqual([]);
  });
});
