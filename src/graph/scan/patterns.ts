import type { Span } from "../../book/book.ts";
import { anyOf, FUNCTION_WORDS, formsOf, type VerbForms } from "../lexicon/grammar.ts";
import { isAsserted, isMeant, isTakenForGranted, ownerOf, type Subject, subjectOf, verbGroupOf } from "./clause.ts";
import { NAMED, OBJECT, OWNER, WORD_END } from "./phrases.ts";

/**
 * An opening, a head word (or several, with `|`), and a regular expression for what follows.
 *
 * - `A marry B`: a verb in any tense, and in the passive where `B` comes straight after it.
 * - `A be engaged to B`: a state. `A's elopement`: a noun with its owner. `death of A`: bare words.
 * - `“I love you`: words that do the deed by being said; the speaker is `A` and the hearer `B`.
 *
 * `A` and `B` are people, `N` is `B` called by name, `P` is a place and `X` is the rest of a short clause.
 */
export type Pattern = string;

type Form = "verb" | "state" | "owned" | "bare" | "said";
type Tense = "past" | "earlier" | "present" | "noun" | "said";

/** A pattern found in the text. It holds no judgement of who anyone is. */
export interface Finding<Sense> extends Span {
  sense: Sense;
  tense: Tense;
  a?: Subject;
  b?: Subject;
  place?: Span;
  rest?: Span;
}

/** A pattern, compiled for one of its head words. */
interface Matcher<Sense> {
  sense: Sense;
  form: Form;
  /** The slot that the subject or the owner fills. */
  lead: "a" | "b";
  tail: RegExp;
  /** What may follow in the passive. */
  passiveTail?: RegExp;
  verb?: VerbForms;
}

const REST = `(?:(?! (?:and|but|which|who|when|while|because|so|as|for|where|before|after|though)\\b)[^,.;:!?“”"()—\\n]|(?<=\\b(?:Mrs?|Dr|M))\\.){3,70}(?=[,.;:!?”"()—]|$| (?:and|but|which|who|when|while|because|so|as|for|where|before|after|though)\\b)`;
// "the York road" is not York.
const NO_NOUN_NEXT = `(?! (?!${anyOf(`${FUNCTION_WORDS} last next yesterday early alone together`)}\\b|[a-z]+(?:ly|ed|ing)\\b)[a-z])`;
const SLOTS: Record<string, string> = {
  A: `(?<a>${OBJECT})`,
  B: `(?<b>${OBJECT})`,
  "A's": `(?<a>${OWNER})`,
  "B's": `(?<b>${OWNER})`,
  N: `(?<b>${NAMED})(?!['’]s)`,
  P: `(?<place>${NAMED})(?!['’]s)${NO_NOUN_NEXT}`,
  X: `(?<rest>${REST})`,
};

function tailOf(source: string): RegExp {
  const filled = source
    .replace(/\((?!\?)/g, "(?:")
    .replace(/\b[ABNPX](?:'s)?(?![a-z-])/g, (slot) => SLOTS[slot] ?? slot);
  return new RegExp(`${filled}${WORD_END}`, "dy");
}

const PARTS = /^(?:(?<lead>[AB])(?<link> be |'s | )|(?<said>“))?(?<heads>[A-Za-z|]+)(?<tail>.*)$/;
const FORMS: Record<string, Form> = { " ": "verb", " be ": "state", "'s ": "owned", "“": "said" };

function* matchersOf<Sense>(pattern: Pattern, sense: Sense): Generator<[string, Matcher<Sense>]> {
  const { lead, link, said, heads = "", tail = "" } = PARTS.exec(pattern)?.groups ?? {};
  const form = FORMS[link ?? said ?? ""] ?? "bare";
  const matcher: Matcher<Sense> = { sense, form, lead: lead === "B" ? "b" : "a", tail: compiled(tail) };
  for (const head of heads.toLowerCase().split("|")) {
    if (form !== "verb") {
      yield [head, matcher];
      continue;
    }
    const verb = formsOf(head);
    const passiveTail = /^ B(?!'s)/.test(tail) ? compiled(`${tail.slice(2)}( by A|(?! by))`) : undefined;
    for (const word of new Set(Object.values(verb))) yield [word, { ...matcher, verb, passiveTail }];
  }
}

const tails = new Map<string, RegExp>();

function compiled(source: string): RegExp {
  const tail = tails.get(source) ?? tailOf(source);
  tails.set(source, tail);
  return tail;
}

/** A word of a sentence, with the sentence's place in the book. */
export interface Site {
  sentence: string;
  offset: number;
  word: string;
  at: number;
}

const BE = /\b(?:was|were|is|are|am|been)\b|['’](?:s|m|re)\b/;

function tenseOf(group: string, word: string, verb?: VerbForms): Tense | undefined {
  if (/\b(?:had|having)\b|['’]d/.test(group)) return "earlier";
  if (/\b(?:was|were|has|have|did|managed|contrived|began|proceeded)\b|['’]ve/.test(group)) return "past";
  if (!verb || BE.test(group) || word === verb.present || group.endsWith(" to ")) return "present";
  if (word === verb.past) return "past";
  return word === verb.base ? "present" : undefined;
}

type Reading = Pick<Finding<unknown>, "tense" | "a" | "b"> & { tail: RegExp };

/** What the words before the head make of a pattern, if they allow it at all. */
function readLead<Sense>(matcher: Matcher<Sense>, word: string, before: () => Lead): Reading | undefined {
  const { form, lead, tail, verb, passiveTail } = matcher;
  if (form === "said") return { tense: "said", tail };
  if (form === "bare") return { tense: "noun", tail };
  if (form === "owned") return before().owner && { tense: "noun", tail, [lead]: before().owner };
  const { group, subject } = before();
  const tense = tenseOf(group, word, verb);
  if (!subject || !tense) return undefined;
  const withBe = BE.test(group) && !group.endsWith(" to ");
  if (!verb) return withBe ? { tense, tail, [lead]: subject } : undefined;
  if (!withBe || /^(?:gone|come|arrived|returned)$/.test(word)) return { tense, tail, [lead]: subject };
  return passiveTail && word === verb.participle ? { tense, tail: passiveTail, b: subject } : undefined;
}

interface Lead {
  group: string;
  subject?: Subject;
  owner?: Span;
}

function leadOf(before: string): Lead {
  const group = verbGroupOf(before);
  const subject = group ? subjectOf(before.slice(0, -group.length)) : undefined;
  return { group, subject, owner: ownerOf(before) };
}

function holds(tense: Tense, before: string, after: string): boolean {
  if (tense === "said") return isMeant(before);
  return tense === "noun" ? isTakenForGranted(before, after) : isAsserted(before, after);
}

function shifted<T extends Subject>(span: T, by: number): T {
  const partner = span.partner && { partner: shifted(span.partner, by) };
  return { ...span, start: span.start + by, end: span.end + by, ...partner };
}

function findingAt<Sense>(site: Site, sense: Sense, { tail, tense, ...led }: Reading): Finding<Sense> | undefined {
  const { sentence, offset, word, at } = site;
  tail.lastIndex = at + word.length;
  const found = tail.exec(sentence);
  if (!found) return undefined;
  const end = found.index + found[0].length;
  if (!holds(tense, sentence.slice(0, at), sentence.slice(end))) return undefined;
  const groups = Object.entries(found.indices?.groups ?? {});
  const slots: [string, Subject][] = [
    ...Object.entries(led),
    ...groups.flatMap(([slot, span]): [string, Span][] => (span ? [[slot, { start: span[0], end: span[1] }]] : [])),
  ];
  const start = Math.min(at, ...slots.map(([, span]) => span.start));
  const placed = Object.fromEntries(slots.map(([slot, span]) => [slot, shifted(span, offset)]));
  return { start: offset + start, end: offset + end, sense, tense, ...placed };
}

/** Makes a function that gives the first of the rules to fit at a word. */
export function finderOf<Sense>(rules: readonly [Pattern, Sense][]): (site: Site) => Finding<Sense> | undefined {
  const byHead = Map.groupBy(
    rules.flatMap(([pattern, sense]) => [...matchersOf(pattern, sense)]),
    ([head]) => head,
  );
  return (site) => {
    let lead: Lead | undefined;
    const before = (): Lead => (lead ??= leadOf(site.sentence.slice(0, site.at)));
    for (const [, matcher] of byHead.get(site.word) ?? []) {
      const reading = readLead(matcher, site.word, before);
      const finding = reading && findingAt(site, matcher.sense, reading);
      if (finding) return finding;
    }
    return undefined;
  };
}
