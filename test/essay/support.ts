import { withBook } from "../answers/support.ts";
import { byPurpose, type ModelRequest, modelServer, type Script } from "../support/model-server.ts";
import { projectPath, STORY } from "../support/scratch.ts";

export const SECOND_STORY = projectPath("fixtures/short-weight.md");

const QUOTES = [
  "it had never once done what was printed in the almanac",
  "I was glad he drowned, Mr. Lowe",
  "Somebody may be standing in it,",
  "I scraped the page because I was afraid.",
  "she was ashamed to find how well she did it",
  "the guilt did not seem to have been told",
  "It does not divide, you know.",
];

export const findingsOf = (quotes: string[]) => ({
  findings: quotes.map((quote) => ({ kind: "manifestation", quotes: [quote], point: "It shows the theme." })),
  view: "Guilt outlasts its cause.",
});

/** An analyst that quotes only what it was shown. */
export const analyst: Script = ({ text }) => findingsOf(QUOTES.filter((quote) => text.includes(quote)));

/** A draft with these body paragraphs, and plain ones after them to make three. */
export const draftOf = (...body: string[]) => ({
  title: "The Weight of a Figure",
  introduction: "Some debts are counted.",
  thesis: "Guilt outlasts its cause.",
  body: [...body, ...["We hear that [E1].", "Then comes [E2].", "At last, [E3]."].slice(body.length)],
  conclusion: "The account stays open.",
});

export const writer = ({ items }: ModelRequest) => draftOf(...items.evidence!.map(({ id }) => `Consider [${id}].`));

export async function withEssayist(scripts: Parameters<typeof byPurpose>[0] = {}, path = STORY) {
  const server = await modelServer(byPurpose({ "essay-analysis": analyst, "essay-write": writer, ...scripts }));
  const desk = await withBook({ model: server.setting }, path);
  const purposes = () => server.requests.map(({ purpose }) => purpose);
  const essay = (input = {}, caller = {}) =>
    desk.run("essay", { books: [desk.book], theme: "guilt", ...input }, caller);
  return { ...desk, server, purposes, essay };
}
