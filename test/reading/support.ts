import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { NarrativeOptions } from "../../src/index.ts";
import { byPurpose, type ModelRequest, modelServer, type Script } from "../support/model-server.ts";
import { scratchFile, scratchNarrative } from "../support/scratch.ts";

const TO_LETTERS = (number: number) =>
  [...String(number).padStart(2, "0")].map((digit) => "bcdfghklmn"[digit]).join("");

/** A word that is in chapter `number` of the book called `name`, and nowhere else. */
export const secret = (number: number, name = "orchard") => `${name}${TO_LETTERS(number)}x`;
export const titleWord = (number: number) => `Heading${TO_LETTERS(number)}`;

/** A book whose chapters have about 110 words each, under a table of contents that names them all. */
export function novel(chapters: number, name = "orchard") {
  const numbers = Array.from({ length: chapters }, (_, index) => index + 1);
  const paragraph = (number: number) =>
    `The porter carried the ${secret(number, name)} up the hill. Nobody asked what the ${secret(number, name)} was for, and he set the ${secret(number, name)} down by the gate.`;
  const body = numbers.map((n) => `## Chapter ${n}: ${titleWord(n)}\n\n${Array(4).fill(paragraph(n)).join("\n\n")}`);
  const contents = numbers.map((n) => `Chapter ${n}: ${titleWord(n)}`).join("\n\n");
  return `# The ${name} papers\n\n## Contents\n\n${contents}\n\n${body.join("\n\n")}\n`;
}

const padding = (word: string, words: number) =>
  Array.from({ length: words }, (_, index) => `${word}${index}`).join(" ");

/** A scripted reader's reflection. It is made from the chunk alone, so it carries no later word. */
export function reflectionOn(chunk: string, changes: object = {}, words = 6) {
  const opening = /\n\n(\S+(?: \S+){3})/.exec(chunk)?.[1] ?? "";
  const key = /the (\w+x) /.exec(chunk)?.[1] ?? opening.replace(/\W/g, "");
  const about = (section: string) => `I noted ${padding(`${section}${key}`, words)}.`;
  return {
    comprehension: about("c"),
    reactions: about("r"),
    craft: `It opens with “${opening}”. ${about("k")}`,
    settled: [],
    revisions: [],
    annotations: [],
    questions: [{ text: `What is the ${key} for?`, confidence: 0.5 }],
    predictions: [{ text: `The ${key} will come back.`, confidence: 0.8 }],
    engagement: 6,
    tone: "dry",
    intensity: "low",
    themes: ["work"],
    connection: "It follows on.",
    memory: { summary: `So far: ${padding(key, words)}`, characters: ["The porter"], themes: ["Work"] },
    ...changes,
  };
}

export const SYNTHESIS = {
  arc: "I began in doubt and ended in the secret of the last page.",
  predictions: "I was wrong more often than I was right.",
  craft: "The repetition wore me down on purpose.",
  lingering: "I still do not know who sent him.",
  assessment: "A patient book about carrying things.",
  rating: 7,
};

export const mindAfter = ({ data }: ModelRequest) => ({
  story: `What I keep of ${data.title} is this. ${data.memory}`,
  people: "The porter is still at the gate.",
  threads: "Who sends him.",
  opinions: "Slow.",
  lessons: "Count the hills.",
});

export const reader = (scripts: Parameters<typeof byPurpose>[0] = {}) =>
  byPurpose({
    "read-chunk": ({ data }) => reflectionOn(data.chunk),
    "read-condense": ({ items }) => ({ notes: `These are my notes on ${items.reflections.map(({ id }) => id)}.` }),
    "read-synthesis": SYNTHESIS,
    "read-mind": mindAfter,
    ...scripts,
  });

export const numberOf = ({ user }: ModelRequest) => Number(/Now read chunk (\d+) of/.exec(user)?.[1]);

/** A vault that holds a novel, read a chapter to a chunk by a scripted model. */
export async function readingRoom(
  chapters: number,
  script: Script = reader(),
  options: Partial<NarrativeOptions> = {},
) {
  const server = await modelServer(script);
  const now = () => new Date("2026-03-14T12:00:00Z");
  const narrative = await scratchNarrative({ model: server.setting, reading: { chunkWords: 110 }, now, ...options });
  const path = scratchFile("The Orchard.md", novel(chapters));
  const { id: book } = await narrative.run("import", { path });
  const asked = (purpose: string) => server.requests.filter((request) => request.purpose === purpose);
  return { ...narrative, server, book, path, asked };
}

export const fileOf = (folder: string, name: string) => readFileSync(join(folder, name), "utf8");
