import type { Span } from "../../book/book.ts";
import { clip } from "../../wording.ts";
import { toneOf } from "../lexicon/events.ts";
import { type EventNode, type Evidence, evidenceOf, type GraphEdge, type Participant } from "../story-graph.ts";
import type { EventType } from "../vocabulary.ts";
import { type CausalMark, causalMarkAt } from "./causes.ts";
import { chosen, type Episode } from "./episodes.ts";
import { quoteAround, type Reading, within, wordsAt } from "./reading.ts";
import type { Referent } from "./referents.ts";
import type { Telling } from "./tellings.ts";

export const placeId = (castId: string): string => `place:${castId}`;
const eventId = ({ start }: Span, type: EventType): string => `event:${type}-${start}`;

// The subject of these suffers them.
const UNDERGONE: readonly EventType[] = ["birth", "death", "illness", "loss", "disaster"];
const MOST_QUOTES = 3;
const CAUSE_BONUS = 1.5;

function participantsOf({ a, b, finding }: Telling): Participant[] {
  const taking = (party: Referent | undefined, role: Participant["role"]): Participant[] => {
    if (party?.person) return [{ id: party.person.id, role }];
    return party?.relative ? [{ id: party.relative.id, role: "witness" }] : [];
  };
  const all = [...taking(a, UNDERGONE.includes(finding.sense.type) ? "patient" : "agent"), ...taking(b, "patient")];
  return all.filter(({ id }, index) => all.findIndex((other) => other.id === id) === index);
}

function nodeOf(reading: Reading, { main, tellings }: Episode, salience: number): EventNode {
  const { type } = main.finding.sense;
  const first = quoteAround(reading, main);
  const later = tellings.filter(({ start }) => start >= first.end).sort((a, b) => b.sureness - a.sureness);
  const evidence = evidenceOf([
    first,
    ...later.slice(0, MOST_QUOTES - 1).map((telling) => quoteAround(reading, telling)),
  ]) ?? [first];
  return {
    id: eventId(main, type),
    kind: "event",
    label: main.label,
    type,
    order: 0,
    salience,
    participants: participantsOf(main),
    tone: toneOf(type),
    ...(main.place && { place: placeId(main.place.id) }),
    ...(main.finding.tense === "earlier" && { time: "past" }),
    evidence,
  };
}

/** The other end of a causal link, where no rule knows it: its label is its own words. */
function clauseNode(reading: Reading, clause: Span): EventNode {
  const people = new Set(within(reading.mentions, clause).flatMap(({ person }) => person?.id ?? []));
  return {
    id: eventId(clause, "other"),
    kind: "event",
    label: clip(wordsAt(reading, clause), 110).replace(/^./, (first) => first.toUpperCase()),
    type: "other",
    order: 0,
    salience: 0,
    participants: [...people].map((id) => ({ id, role: "witness" })),
    tone: "neutral",
    evidence: [quoteAround(reading, clause)],
  };
}

function edgesAround({ id, participants, place, evidence: [quote] }: EventNode): GraphEdge[] {
  const evidence: Evidence = [quote];
  return [
    ...participants.map(
      ({ id: source, role }): GraphEdge => ({ source, target: id, kind: "participation", role, evidence }),
    ),
    ...(place ? [{ source: id, target: place, kind: "location", evidence } as const] : []),
  ];
}

function identityEdges(reading: Reading, { main }: Episode): GraphEdge[] {
  const [source, target] = [main.a?.person?.id, main.b?.person?.id];
  if (main.finding.sense.type !== "revelation" || !source || !target) return [];
  return [{ source, target, kind: "identity", evidence: [quoteAround(reading, main)] }];
}

function markOf(reading: Reading, { tellings }: Episode): (CausalMark & { telling: Telling }) | undefined {
  for (const telling of tellings) {
    const mark = telling.finding.tense === "noun" ? undefined : causalMarkAt(reading, telling);
    if (mark) return { ...mark, telling };
  }
  return undefined;
}

/** The main events in order, with their participants, their places and the causes that the text gives. */
export function eventsOf(reading: Reading, all: readonly Episode[]): { nodes: EventNode[]; edges: GraphEdge[] } {
  const marks = new Map(all.map((episode) => [episode.main, markOf(reading, episode)]));
  const episodes = chosen(
    reading,
    all.map((episode) => (marks.get(episode.main) ? { ...episode, score: episode.score * CAUSE_BONUS } : episode)),
  );
  const top = Math.max(...episodes.map(({ score }) => score));
  const placed = episodes.map((episode) => ({
    at: episode.main,
    node: nodeOf(reading, episode, Math.round((100 * episode.score) / top) / 100),
  }));
  const others = new Map<string, { at: Span; node: EventNode }>();
  const causes = placed.flatMap(({ at, node }): GraphEdge[] => {
    const mark = marks.get(at);
    if (!mark) return [];
    const { other, precedes, type, strength, telling } = mark;
    const end = placed.find((one) => one.at.end > other.start && one.at.start < other.end) ?? {
      at: other,
      node: clauseNode(reading, other),
    };
    if (end.node === node) return [];
    if (end.at === other) others.set(end.node.id, end);
    const [source, target] = precedes ? [end.node.id, node.id] : [node.id, end.node.id];
    const quote = quoteAround(reading, {
      start: Math.min(other.start, telling.start),
      end: Math.max(other.end, telling.end),
    });
    return [{ source, target, kind: "cause", type, strength, gap: "immediate", evidence: [quote] }];
  });
  const nodes = [...placed, ...others.values()]
    .sort((a, b) => a.at.start - b.at.start)
    .map(({ node }, index) => ({ ...node, order: index + 1 }));
  const distinct = new Map(causes.map((edge) => [`${edge.source} ${edge.target}`, edge]));
  return {
    nodes,
    edges: [
      ...nodes.flatMap(edgesAround),
      ...distinct.values(),
      ...episodes.flatMap((episode) => identityEdges(reading, episode)),
    ],
  };
}
