import type { Span } from "../../book/book.ts";
import type { EventSense } from "../lexicon/events.ts";
import { isAsserted } from "../scan/clause.ts";
import { type Reading, spanAt, within, wordsAt } from "./reading.ts";
import { party, type Referent } from "./referents.ts";
import { partnerAt, sentenceCase, type Telling } from "./tellings.ts";

// Novels tell of courtship over whole scenes, seldom in one plain clause. These rules join what the scene gives.

const SCENE = 15_000;
const PROPOSAL: EventSense = { type: "proposal", label: "proposes to", weight: 9 };
const REFUSAL: EventSense = { type: "refusal", label: "refuses", weight: 9 };
const ELOPEMENT: EventSense = { type: "elopement", label: "elopes with", weight: 10 };
const MARRIAGE: EventSense = { type: "marriage", label: "has married", weight: 9 };

function told(reading: Reading, { start, end }: Span, sense: EventSense, a: Referent, b: Referent): Telling {
  const label = sentenceCase(`${a.called} ${sense.label} ${b.called}`);
  const spoken = spanAt(reading.turns, start) !== undefined;
  return {
    start,
    end,
    finding: { start, end, sense, tense: "past" },
    label,
    a,
    b,
    spoken,
    sureness: Math.min(a.sureness, b.sureness),
  };
}

function completed(reading: Reading, telling: Telling, proposals: readonly Telling[]): Telling {
  const { a, b, start, finding } = telling;
  if (!a?.person) return telling;
  if (finding.sense.type === "proposal" && !b && !telling.spoken) {
    const partner = partnerAt(reading, start, a.person);
    return partner ? { ...told(reading, telling, PROPOSAL, a, partner), sureness: telling.sureness } : telling;
  }
  if (!b) return telling;
  const isCalledProposal = (): boolean =>
    within(proposals, { start, end: start + SCENE }).some((later) => later.a?.person === a.person);
  if (finding.sense.type === "love" && finding.sense.weight > 5 && isCalledProposal())
    return told(reading, telling, PROPOSAL, a, b);
  const isCalledElopement = (): boolean => /\belope/.test(reading.text.slice(start, start + SCENE));
  return / (?:off|away) with /.test(telling.label) && isCalledElopement()
    ? told(reading, telling, ELOPEMENT, a, b)
    : telling;
}

const REFUSED =
  /\b(?:my|her) (?:refusal|rejection)\b|\b(?:am|was|is) (?:\w+ )?(?:rejected|refused)\b|\b(?:refuse[sd]|reject(?:s|ed)) (?:him|it)\b/g;

function refusalOf(reading: Reading, { a, b, end }: Telling): Telling[] {
  if (!a || !b) return [];
  const sceneEnd = Math.min(end + SCENE, spanAt(reading.chapters, end - 1)?.end ?? end);
  for (const { 0: words, index } of reading.text.slice(end, sceneEnd).matchAll(REFUSED)) {
    const span = { start: end + index, end: end + index + words.length };
    const sentence = spanAt(reading.sentences, span.start);
    const before = sentence && wordsAt(reading, { start: sentence.start, end: span.start }).split(",").at(-1);
    if (sentence && isAsserted(before ?? "", wordsAt(reading, { start: span.end, end: sentence.end }))) {
      return [told(reading, span, REFUSAL, b, a)];
    }
  }
  return [];
}

/** The narrator begins to call a woman by her husband's name. */
function newNames(reading: Reading): Telling[] {
  return reading.people.flatMap((wife) => {
    const narrated = wife.mentions.filter(({ start }) => !spanAt(reading.turns, start));
    const change = narrated.findIndex((span) => /^Mrs\.? \S+$/.test(wordsAt(reading, span)));
    const first = narrated[change];
    if (!first || change < 3) return [];
    const name = wordsAt(reading, first);
    const husband = reading.people.find((person) => person.name === name.replace("Mrs", "Mr"));
    const wasHerName = narrated
      .slice(0, change)
      .some((span) => wordsAt(reading, span).endsWith(name.replace(/^\S+/, "")));
    return husband && !wasHerName ? told(reading, first, MARRIAGE, party(wife, 0.8), party(husband)) : [];
  });
}

export function withCourtships(reading: Reading, tellings: readonly Telling[]): Telling[] {
  const isProposal = ({ finding }: Telling): boolean => finding.sense.type === "proposal";
  const proposals = tellings.filter(isProposal);
  const whole = tellings.map((telling) => completed(reading, telling, proposals));
  return [
    ...whole,
    ...whole.filter(isProposal).flatMap((proposal) => refusalOf(reading, proposal)),
    ...newNames(reading),
  ];
}
