import type { Quote } from "../../src/book/quote.ts";
import type { StoryGraph } from "../../src/graph/story-graph.ts";
import { storyOf } from "../../src/pictures/editions.ts";
import { bookOf } from "../support/book.ts";

export const MARKUP = `</script><img src="x" onerror="document.title='taken'"><!-- & ]]>`;

export const book = bookOf(
  `Ann met Bob at the mill. Ann wrote ${MARKUP} on the door. Ann was afraid.`,
  "Ann Vale quarrelled with Bob. So Bob left. The Stranger watched Ann.",
  "Bob married Ann. The Stranger was Bob all along. Ann was glad.",
);

function quote(text: string): Quote {
  const start = book.text.indexOf(text);
  const chapter = book.chapters.findLast((one) => one.start <= start)!;
  return { text, start, end: start + text.length, citation: `ch. ${chapter.number}, ¶ 1` };
}

const [met, wrote, quarrel, left, watched, married, unmasked] = [
  "Ann met Bob at the mill.",
  `Ann wrote ${MARKUP} on the door.`,
  "Ann Vale quarrelled with Bob.",
  "So Bob left.",
  "The Stranger watched Ann.",
  "Bob married Ann.",
  "The Stranger was Bob all along.",
].map(quote);

export const character = (id: string, label: string, more = {}) => ({
  id: `character:${id}`,
  kind: "character",
  label,
  otherNames: [],
  mentions: 3,
  mentionsByChapter: [1, 1, 1],
  trajectory: [],
  evidence: [met],
  ...more,
});

export const tie = (source: string, target: string, more = {}) => ({
  source: `character:${source}`,
  target: `character:${target}`,
  kind: "relationship",
  type: "associate",
  label: "share scenes",
  strength: 1,
  momentsByChapter: [1, 1, 1],
  evolution: [],
  evidence: [met],
  ...more,
});

const event = (id: string, label: string, order: number, said: Quote) => ({
  id: `event:${id}`,
  kind: "event",
  type: "other",
  label,
  order,
  salience: 1,
  participants: [],
  tone: "negative",
  evidence: [said],
});

/** A graph with the optional parts filled in. */
export const graph = {
  analyser: "model",
  chapters: book.chapters.map(({ start, end, number }) => ({ start, end, label: `ch. ${number}` })),
  nodes: [
    character("ann", "Ann Vale", {
      otherNames: ["Ann"],
      mentionsByChapter: [3, 2, 2],
      trajectory: [
        { emotion: "fear", valence: -1, quote: quote("Ann was afraid.") },
        { emotion: "joy", valence: 1, quote: quote("Ann was glad.") },
      ],
    }),
    character("bob", "Bob", { roles: ["love_interest"], attributes: [MARKUP] }),
    character("stranger", "The Stranger", { mentionsByChapter: [0, 1, 1], evidence: [watched] }),
    event("note", `Ann Vale writes ${MARKUP}`, 1, wrote),
    event("quarrel", "Ann Vale quarrels with Bob", 2, quarrel),
    event("leaving", "Bob leaves", 3, left),
    {
      id: "tension:rift",
      kind: "tension",
      type: "interpersonal",
      label: "the rift",
      parties: ["character:ann"],
      evidence: [quarrel],
      resolution: married,
    },
    {
      id: "theme:marriage",
      kind: "theme",
      label: "marriage",
      abstraction: "social",
      strength: 1,
      manifestations: ["married"],
      mentionsByChapter: [0, 0, 1],
      evidence: [married],
    },
  ],
  edges: [
    tie("ann", "bob", {
      type: "spouse",
      label: "married",
      evolution: [
        { type: "associate", label: "share scenes", warmth: "hostile", quote: quarrel },
        { type: "spouse", label: "married", quote: married },
      ],
      evidence: [met, quarrel, married],
    }),
    tie("stranger", "ann", { momentsByChapter: [0, 1, 0], evidence: [watched] }),
    { source: "character:stranger", target: "character:bob", kind: "identity", evidence: [unmasked] },
    {
      source: "event:quarrel",
      target: "event:leaving",
      kind: "cause",
      type: "direct",
      strength: "high",
      gap: "immediate",
      evidence: [left],
    },
  ],
} as StoryGraph;

export const story = storyOf({
  book,
  horizon: book.text.length,
  identities: [],
  graphAt: () => graph,
  castAt: () => ({ characters: [], places: [], speeches: [], resolve: () => undefined }),
});
