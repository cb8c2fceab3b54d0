import type { Span } from "../../book/book.ts";
import type { EventSense } from "../lexicon/events.ts";
import { pairKey, type StatedBond } from "./bonds.ts";
import type { Person } from "./people.ts";
import { type Reading, type Turn, within } from "./reading.ts";
import { party } from "./referents.ts";
import { sentenceCase, type Telling } from "./tellings.ts";

const ENCOUNTER: EventSense = { type: "meeting", label: "A talks with B", weight: 3 };
const SCENE_LENGTH = 3000;
const LEAST_TURNS = 3;

/** A speech with the narrator's naming of its speaker, where that comes straight after. */
function withTag(reading: Reading, turn: Turn): Span[] {
  const [tag] = within(reading.mentions, { start: turn.end, end: turn.end + 16 });
  return tag && tag.person === turn.speaker && tag.end - turn.start < 160 ? [{ start: turn.start, end: tag.end }] : [];
}

/** A newcomer's first talk with the main character. A tale of wandering is made of these, and no verb announces them. */
export function encountersOf(reading: Reading, bonds: readonly StatedBond[]): Telling[] {
  const hero = reading.narrator ?? reading.people[0];
  if (!hero) return [];
  const familiar = new Set(bonds.map(({ owner, other }) => pairKey(owner, other)));
  const firstTurns = new Map(reading.turns.toReversed().map((turn) => [turn.speaker, turn]));
  const firstSeen = new Map(
    reading.mentions
      .filter(({ spoken }) => !spoken)
      .reverse()
      .map(({ person, start }) => [person, start]),
  );
  return reading.people.flatMap((person) => {
    const first = firstTurns.get(person);
    if (person === hero || !first || familiar.has(pairKey(hero, person))) return [];
    if (Math.abs(first.start - (firstSeen.get(person) ?? 0)) > SCENE_LENGTH) return [];
    const scene = within(reading.turns, { start: first.start, end: first.start + SCENE_LENGTH });
    const turnsOf = (speaker: Person): Turn[] => scene.filter((turn) => turn.speaker === speaker);
    const [words] = turnsOf(person).flatMap((turn) => withTag(reading, turn));
    if (!words || Math.min(turnsOf(hero).length, turnsOf(person).length) < LEAST_TURNS) return [];
    const label = sentenceCase(`${hero.called} talks with ${person.called}`);
    const finding = { ...words, sense: ENCOUNTER, tense: "past" } as const;
    return { ...words, finding, label, a: party(hero), b: party(person), spoken: false, sureness: 0.9 };
  });
}
