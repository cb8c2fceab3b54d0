import type { SectionReply } from "../../../src/graph/model/reply.ts";
import { findOperation } from "../../../src/operations/catalogue.ts";
import { modelServer, type Script } from "../../support/model-server.ts";
import { STORY, scratchFile, scratchNarrative } from "../../support/scratch.ts";

const USUAL = {
  characters: { type: "person", roles: [], attributes: [], agency: "medium" },
  identities: { secret: true },
  relationships: { type: "friend", label: "friends", warmth: "warm", power: "equal" },
  events: {
    id: "e1",
    type: "other",
    agents: [],
    patients: [],
    tone: "neutral",
    time: "present",
    function: "rising_action",
    importance: "medium",
  },
  causes: { type: "direct", strength: "high", gap: "short" },
  parallels: { type: "echo" },
  tensions: { id: "t1", type: "interpersonal", parties: [] },
  resolved: {},
  feelings: {},
  themes: { abstraction: "universal", shown: "", events: [] },
};

/** A scripted reply: each note gives only what its test is about. */
export function notes(given: { [Kind in keyof SectionReply]?: Partial<SectionReply[Kind][number]>[] } = {}) {
  return Object.fromEntries(
    Object.entries(USUAL).map(([kind, usual]) => [kind, (given[kind] ?? []).map((note) => ({ ...usual, ...note }))]),
  );
}

/** A text in which every chapter is long enough to be a section of its own, and no two are alike. */
export function longStory(chapters: number, sentences = 260) {
  const chapter = (number: number) =>
    Array.from(
      { length: sentences },
      (_, index) => `"That is crate ${index + 1} of ship ${number}," said Mr. Ash, and Mrs. Bell wrote it down.`,
    ).join("\n\n");
  const body = Array.from({ length: chapters }, (_, index) => `## Chapter ${index + 1}\n\n${chapter(index + 1)}`);
  return `# The Long Tally\n\n${body.join("\n\n")}\n`;
}

/** Which chapters of a `longStory` a request holds, such as "1+2". */
export const shipsIn = ({ data }: { data: Record<string, string> }) =>
  [...new Set(data.passage?.match(/(?<=of ship )\d+/g))].join("+");

/** The fixture story, or a text, in a vault with a scripted model. */
export async function analysing(script: Script, text?: string) {
  const server = await modelServer(script);
  const narrative = await scratchNarrative({ model: server.setting });
  const { id: book } = await narrative.run("import", { path: text ? scratchFile("story.md", text) : STORY });
  const graph = (input = {}) => narrative.run("graph", { book, ...input });
  return {
    server,
    narrative,
    book,
    graph,
    analyze: (input = {}) => narrative.run("analyze", { book, ...input }),
    show: async (input = {}) => findOperation("graph").render(await graph(input), input),
  };
}
