import type { EventSense } from "../lexicon/events.ts";
import { pairKey, type StatedBond } from "./bonds.ts";
import type { Person } from "./people.ts";
import { type Reading, within } from "./reading.ts";
import type { Referent } from "./referents.ts";
import type { Telling } from "./tellings.ts";

const ENCOUNTER: EventSense = { type: "meeting", label: "A talks with B", weight: 3 };
const SCENE_LENGTH = 3000;
const LEAST_TURNS = 3;

const party = (person: Person): Referent => ({ called: person.called, person, sureness: 1 });

/** A newcomer's first talk with the main character. A tale of wandering is made of these, and no verb announces them. */
export function encountersOf(reading: Reading, bonds: readonly StatedBond[]): Telling[] {
  const hero = reading.narrator ?? reading.people[0];
  if (!hero) return [];
  const familiar = new Set(bonds.map(({ owner, other }) => pairKey(owner, other)));
  const firstTurns = new Map(reading.turns.toReversed().map((turn) => [turn.speaker, turn]));
  return reading.people.flatMap((person) => {
    const first = firstTurns.get(person);
    const firstSeen = person.mentions.find(
      ({ start }) => within(reading.mentions, { start, end: start + 1 })[0]?.spoken === false,
    );
    if (person === hero || !first || !firstSeen || familiar.has(pairKey(hero, person))) return [];
    const scene = within(reading.turns, { start: first.start, end: first.start + SCENE_LENGTH });
    const turnsOf = (speaker: Person): number => scene.filter((turn) => turn.speaker === speaker).length;
    if (
      Math.abs(first.start - firstSeen.start) > SCENE_LENGTH ||
      Math.min(turnsOf(hero), turnsOf(person)) < LEAST_TURNS
    )
      return [];
    const both = within(reading.sentences, {
      start: first.start - SCENE_LENGTH / 2,
      end: first.start + SCENE_LENGTH,
    }).find((sentence) => {
      const named = within(reading.mentions, sentence)
        .filter(({ spoken }) => !spoken)
        .map((mention) => mention.person);
      return named.includes(person) && (hero.narrator || named.includes(hero));
    });
    const [mention] = both ? within(person.mentions, both) : [];
    if (!mention) return [];
    const { start, end } = mention;
    const label = `${hero.called} talks with ${person.called}`.replace(/^./, (letter) => letter.toUpperCase());
    const finding = { start, end, sense: ENCOUNTER, tense: "past" } as const;
    return { start, end, finding, label, a: party(hero), b: party(person), spoken: false, sureness: 0.9 };
  });
}
