import { type Book, type Span, storySpan } from "../../book/book.ts";
import { type Quote, quoteAt } from "../../book/quote.ts";
import { NarrativeError } from "../../errors.ts";
import type { Watch } from "../../jobs/progress.ts";
import type { Model } from "../../model/model.ts";
import type { Vault } from "../../vault/vault.ts";
import { extractRecap, type RecapPoint, sentencesOf } from "./extract.ts";
import { Summariser } from "./summarise.ts";

export interface Recap {
  analyser: "built-in" | "model";
  /** In the book's order. */
  points: RecapPoint[];
  /** The last sentence before the horizon, in an unfinished book. */
  lastRead?: Quote;
  /** A model's points that were left out, since the text does not bear them out. */
  dropped: number;
  /** Why the model was not used after all. */
  notice?: string;
}

/** Longer than any sentence, once endless ones are cut up. */
const LAST_SENTENCE_WITHIN = 8000;

function lastSentence(book: Book, { start, end }: Span): Quote | undefined {
  if (end >= storySpan(book).end) return undefined;
  const last = sentencesOf(book, { start: Math.max(start, end - LAST_SENTENCE_WITHIN), end }).at(-1);
  return last && quoteAt(book, last);
}

/** The story in `read`, told by the model where there is one that answers, and else in its own sentences. */
export async function recapOf(run: Watch & { vault: Vault }, book: Book, read: Span, model?: Model): Promise<Recap> {
  if (read.end <= read.start) return { analyser: "built-in", points: [], dropped: 0 };
  const lastRead = lastSentence(book, read);
  const extracted = (notice?: string): Recap => ({
    analyser: "built-in",
    points: extractRecap(run.vault, book, read),
    lastRead,
    dropped: 0,
    notice,
  });
  if (!model) return extracted();
  try {
    const summariser = new Summariser(model, book, read);
    const points = await summariser.recap(run.vault, run);
    return { analyser: "model", points, lastRead, dropped: summariser.dropped };
  } catch (error) {
    if (!(error instanceof NarrativeError && ["model_failed", "model_refused"].includes(error.code))) throw error;
    return extracted(`The model could not tell it: ${error.message}`);
  }
}
