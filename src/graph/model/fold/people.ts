import type { Manuscript, Span } from "../../../book/book.ts";
import type { Quote } from "../../../book/quote.ts";
import { fold } from "../../../book/words.ts";
import type { Cast } from "../../../cast/cast.ts";
import { characterId } from "../../fold/people.ts";
import { countByChapter } from "../../fold/reading.ts";
import { type CharacterNode, nodesOf, type StoryGraph } from "../../story-graph.ts";
import { byQuote, notesOf, type Section } from "../notes.ts";

/** A model's notes up to a horizon, beside what the built-in analyser has found there. */
export interface Sources {
  book: Manuscript;
  cast: Cast;
  builtIn: StoryGraph;
  /** Each has notes, and has been read to its end. */
  sections: Section[];
  /** True for a place that the model has not covered, where the built-in analyser's findings stand. */
  isLeft(quote: Span): boolean;
}

export const slugOf = (name: string): string =>
  (
    fold(name)
      .replace(/^(?:the|an?) /, "")
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  ).join("-");

/** Where a name stands in a section; the place of its note, if the section has it only in another form. */
function mentionsOf(text: string, { name, quote, section }: Naming): number[] {
  const wanted = name.replace(/^(?:the|an?) /i, "").toLowerCase();
  const words = text.slice(section.start, section.end).toLowerCase();
  const found: number[] = [];
  for (let at = words.indexOf(wanted); at >= 0; at = words.indexOf(wanted, at + wanted.length)) {
    const isInsideWord = /\p{Ll}/u.test(words.charAt(at - 1) + words.charAt(at + wanted.length));
    if (!isInsideWord) found.push(section.start + at);
  }
  return found.length ? found : [quote.start];
}

interface Naming {
  name: string;
  quote: Quote;
  section: Section;
}

function namingsIn({ book, sections }: Sources): Naming[] {
  const each = (names: string[], { quote, section }: Omit<Naming, "name">): Naming[] =>
    names.map((name) => ({ name, quote, section }));
  return [
    ...notesOf(book, sections, "characters"),
    ...notesOf(book, sections, "feelings"),
    ...notesOf(book, sections, "identities").flatMap((note) => each([note.name, note.sameAs], note)),
    ...notesOf(book, sections, "relationships").flatMap((note) => each([note.source, note.target], note)),
    ...notesOf(book, sections, "events").flatMap((note) => each([...note.agents, ...note.patients], note)),
    ...notesOf(book, sections, "tensions").flatMap((note) => each(note.parties, note)),
  ].sort(byQuote);
}

export interface People {
  /** The cast, and then those whom only the model has seen. */
  nodes: CharacterNode[];
  /** The ids of those whom the model has named. */
  noted: Set<string>;
  idOf(name: string): string;
}

/** Names go to the cast's people where they can. The cast has the last word on its own, since readers correct it. */
function identifier({ book, cast, builtIn, sections }: Sources): People["idOf"] {
  const inCast = new Set(nodesOf(builtIn, "character").map(({ id }) => id));
  const joined = new Map<string, string>();
  const idOf = (name: string): string => {
    const member = cast.resolve(name) ?? cast.resolve(slugOf(name));
    let id = characterId(member?.id ?? slugOf(name));
    for (let next = joined.get(id); next; next = joined.get(id)) id = next;
    return id;
  };
  for (const { name, sameAs } of notesOf(book, sections, "identities")) {
    const [one, other] = [idOf(name), idOf(sameAs)];
    if (one === other) continue;
    if (!inCast.has(one)) joined.set(one, other);
    else if (!inCast.has(other)) joined.set(other, one);
  }
  return idOf;
}

function outsiderOf({ book, builtIn }: Sources, id: string, namings: readonly Naming[]): CharacterNode[] {
  const [first] = namings;
  if (!first) return [];
  const distinct = new Map(namings.toReversed().map((naming) => [`${naming.section.start} ${naming.name}`, naming]));
  const positions = [...new Set([...distinct.values()].flatMap((naming) => mentionsOf(book.text, naming)))];
  const label = namings.find(({ name }) => characterId(slugOf(name)) === id)?.name ?? first.name;
  const others = namings.map(({ name }) => name).filter((name) => slugOf(name) !== slugOf(label));
  const counts = { mentions: positions.length, mentionsByChapter: countByChapter(builtIn, positions) };
  return [
    {
      id,
      kind: "character",
      label,
      otherNames: [...new Set(others)],
      ...counts,
      trajectory: [],
      evidence: [first.quote],
    },
  ];
}

export function peopleOf(sources: Sources): People {
  const idOf = identifier(sources);
  const namings = Map.groupBy(namingsIn(sources), ({ name }) => idOf(name));
  const cast = nodesOf(sources.builtIn, "character");
  const inCast = new Set(cast.map(({ id }) => id));
  const outsiders = [...namings].flatMap(([id, theirs]) => (inCast.has(id) ? [] : outsiderOf(sources, id, theirs)));
  return { nodes: [...cast, ...outsiders], noted: new Set(namings.keys()), idOf };
}
