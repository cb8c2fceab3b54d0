import { type Static, Type } from "@sinclair/typebox";
import { citeFrom, itemsOf, namesWhatComesLater } from "../answers/citing.ts";
import { firstWithin, inBookOrder, wholeTextWithin } from "../answers/evidence.ts";
import type { Sources } from "../answers/sources.ts";
import type { Quote } from "../book/quote.ts";
import { countWords } from "../book/words.ts";
import { oneOf } from "../common/one-of.ts";
import { renderPrompt } from "../model/prompt.ts";
import type { Question } from "../model/question.ts";
import { Grounding } from "../reading/grounding.ts";
import { type Citation, keyOf } from "./essay.ts";
import { LEAST_QUOTES } from "./evidence.ts";
import { gather } from "./gather.ts";
import { citationAt } from "./quoting.ts";

const KINDS = ["manifestation", "development", "device", "pattern"] as const;

export interface Finding {
  kind: (typeof KINDS)[number];
  point: string;
  /** Never empty. */
  evidence: Citation[];
}

/** One book on one theme. */
export interface Analysis {
  sources: Sources;
  /** What the model was shown, and so all that the essay may quote. */
  passages: readonly Quote[];
  view: string;
  findings: Finding[];
  /** Findings that the text did not bear out. */
  dropped: number;
}

const PASSAGE_WORDS = 6_000;
/** An ellipsis is filled with the book's own words, which can make a quotation too long for a sentence. */
const MOST_WORDS_QUOTED = 70;

const Queries = Type.Object({ queries: Type.Array(Type.String({ maxLength: 120 }), { maxItems: 8 }) });

const Notes = Type.Object({
  findings: Type.Array(
    Type.Object({
      kind: oneOf(KINDS),
      quotes: Type.Array(Type.String({ maxLength: 400 }), { maxItems: 3 }),
      point: Type.String({ maxLength: 700 }),
    }),
    { maxItems: 12 },
  ),
  view: Type.String({ maxLength: 600 }),
});

/** Nothing for a text that is short enough to be shown whole. */
export function queriesQuestion(sources: Sources, theme: string): Question<typeof Queries> | undefined {
  if (wholeTextWithin(sources, PASSAGE_WORDS)) return undefined;
  const prompt = renderPrompt("essay-search", { theme, language: sources.book.language });
  return { prompt, schema: Queries, maxOutputTokens: 400, expectedOutputTokens: 80 };
}

export async function passagesOn(sources: Sources, theme: string, queries?: readonly string[]): Promise<Quote[]> {
  return (
    wholeTextWithin(sources, PASSAGE_WORDS) ??
    inBookOrder(sources, firstWithin(sources, await gather(sources, theme, queries), PASSAGE_WORDS))
  );
}

export function evidenceOf({ findings }: Pick<Analysis, "findings">): Citation[] {
  const quotes = new Map(findings.flatMap(({ evidence }) => evidence.map((quote) => [keyOf(quote), quote] as const)));
  return [...quotes.values()].sort((a, b) => a.start - b.start);
}

/** A finding falls with any of its quotations, since the rest may show only a part of it. */
export function checkedAnalysis(
  sources: Sources,
  theme: string,
  passages: readonly Quote[],
  notes: Static<typeof Notes>,
): Analysis {
  const grounded = (prose: string): string => new Grounding(sources.book, passages).prose(prose, { cited: false });
  const findings = notes.findings.flatMap(({ kind, point, quotes }) => {
    const cited = citeFrom(sources.book, passages, quotes);
    const fits = cited.quotes.every(({ text }) => countWords(text) <= MOST_WORDS_QUOTED);
    if (!cited.quotes.length || cited.dropped || !fits || namesWhatComesLater(sources, point, theme)) return [];
    return { kind, point: grounded(point), evidence: cited.quotes.map((quote) => citationAt(sources.book, quote)) };
  });
  const view = namesWhatComesLater(sources, notes.view, theme) ? "" : grounded(notes.view);
  return { sources, passages, view, findings, dropped: notes.findings.length - findings.length };
}

export function analysisQuestion(sources: Sources, theme: string, passages: readonly Quote[]): Question<typeof Notes> {
  return {
    prompt: renderPrompt("essay-analysis", { passages: itemsOf(passages), theme }),
    schema: Notes,
    maxOutputTokens: 3_500,
    expectedOutputTokens: 1_300,
    book: sources.book.id,
    // Otherwise a careless reply would be kept, and the book blamed for having too little on the theme.
    accept(notes) {
      const analysis = checkedAnalysis(sources, theme, passages, notes);
      if (!analysis.dropped || evidenceOf(analysis).length >= LEAST_QUOTES) return undefined;
      return "Too many findings have a quote or a name that is not in the passages. Copy each quote exactly.";
    },
  };
}
