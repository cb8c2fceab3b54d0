import { type Static, Type } from "@sinclair/typebox";
import type { Quote } from "../book/quote.ts";
import { descriptionsOf, firstAppearance } from "../cast/portrait.ts";
import { renderPrompt } from "../model/prompt.ts";
import type { Question } from "../model/question.ts";
import { citeFrom, itemsOf, namesWhatComesLater } from "./citing.ts";
import { firstWithin, inBookOrder, type Lead, leadAround, leadsFor, wholeTextWithin, widen } from "./evidence.ts";
import { peopleIn, type Sources } from "./sources.ts";

export interface Statement {
  text: string;
  /** Never empty. */
  evidence: Quote[];
}

const EVIDENCE_WORDS = 4_000;
/** An answer often stands a little after the words of the question, so the best leads come with their neighbours. */
const LEADS_WIDENED = 3;
const NEIGHBOUR_WORDS = 150;
const MOST_INTRODUCED = 2;
const DESCRIPTIONS = 2;

const Reply = Type.Object({
  answered: Type.Boolean({ description: "false if the passages do not tell" }),
  statements: Type.Array(
    Type.Object({
      quotes: Type.Array(Type.String({ maxLength: 600 }), { maxItems: 3 }),
      text: Type.String({ maxLength: 400 }),
    }),
    { maxItems: 8 },
  ),
});

export function leadsForQuestion(sources: Sources, question: string): Promise<Lead[]> {
  return leadsFor(sources, { queries: [question], people: peopleIn(sources.cast, question) });
}

/** Where the people of a question come in and are described, which no word of "who is she?" would find. */
function introductions(sources: Sources, question: string): Lead[] {
  const { book, cast, horizon } = sources;
  return peopleIn(cast, question)
    .filter(({ mentions }) => mentions.length)
    .slice(0, MOST_INTRODUCED)
    .flatMap((person) => [
      firstAppearance(book, person, horizon),
      ...descriptionsOf(book, person, horizon, DESCRIPTIONS),
    ])
    .map((quote) => leadAround(sources, quote));
}

/** What a model is shown in order to answer, in the book's order. */
export async function passagesFor(sources: Sources, question: string): Promise<Quote[]> {
  const whole = wholeTextWithin(sources, EVIDENCE_WORDS);
  if (whole) return whole;
  const leads = await leadsForQuestion(sources, question);
  const best = leads.slice(0, LEADS_WIDENED).map((lead) => widen(sources, lead, NEIGHBOUR_WORDS));
  const spans = [...best, ...introductions(sources, question), ...leads.slice(LEADS_WIDENED)];
  return inBookOrder(sources, firstWithin(sources, spans, EVIDENCE_WORDS));
}

export function questionFor({ book }: Sources, question: string, passages: readonly Quote[]): Question<typeof Reply> {
  return {
    prompt: renderPrompt("ask", { passages: itemsOf(passages), question }),
    schema: Reply,
    maxOutputTokens: 2_000,
    expectedOutputTokens: 400,
    book: book.id,
  };
}

/** The statements that stand. One falls with any of its quotations, since the rest may prove only a part of it. */
export function checkedStatements(
  sources: Sources,
  { question, passages }: { question: string; passages: readonly Quote[] },
  reply: Static<typeof Reply>,
): { statements: Statement[]; dropped: number } {
  const offered = reply.answered ? reply.statements : [];
  const statements = offered.flatMap(({ text, quotes }) => {
    const { quotes: evidence, dropped } = citeFrom(sources.book, passages, quotes);
    const stands = text.trim() && evidence.length && !dropped && !namesWhatComesLater(sources, text, question);
    return stands ? { text: text.replace(/\s+/g, " ").trim(), evidence } : [];
  });
  return { statements, dropped: offered.length - statements.length };
}
