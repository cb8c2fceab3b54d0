import type { Static } from "@sinclair/typebox";
import type { Span } from "../../book/book.ts";
import { locateQuote } from "../../book/locate.ts";
import type { Quote } from "../../book/quote.ts";
import { NarrativeError } from "../../errors.ts";
import type { Model } from "../../model/model.ts";
import { halveSpan } from "../../model/pieces.ts";
import type { Estimate } from "../../model/usage.ts";
import { nameFromLater } from "../../pacing/spoilers.ts";
import type { Work } from "../../search/embed-book.ts";
import type { Draft } from "../pages/draft.ts";
import type { Field } from "../schema.ts";
import { type Brief, type ChapterReply, chapterPieces, chapterQuestion, opinionBriefs } from "./questions.ts";

type Reply = Static<typeof ChapterReply>;
type Located<Part extends keyof Reply> = (Omit<Reply[Part][number], "quote"> & { quote: Quote })[];
type Gleaning = { [Part in keyof Reply]: Located<Part> };

/** What a model has said of a book, as far as the text bears it out. */
export interface Commentary extends Gleaning {
  fingerprint: string;
  model: string;
  /** By the key of their page. */
  opinions: Record<string, { text: string; quotes: Quote[] }>;
}

export interface Losses {
  /** Statements whose quotation is not in the text, or that name someone from later in the book. */
  dropped: number;
  /** Questions that the model declined. */
  refused: number;
}

export function estimateCommentary(model: Model, draft: Draft, categories: readonly Field[]): Estimate {
  const chapters = chapterPieces(draft).map((piece) => chapterQuestion(draft.book, piece, categories));
  return model.estimate([...chapters, ...opinionBriefs(draft).map(({ question }) => question)]);
}

/** One run of asking. A reply is cached, so a run that is cut short goes on where it stopped. */
export class Commentator {
  readonly losses: Losses = { dropped: 0, refused: 0 };
  readonly #model: Model;
  readonly #draft: Draft;
  readonly #categories: readonly Field[];

  /** `categories` are the remarks that the chapter schema asks for. */
  constructor(model: Model, draft: Draft, categories: readonly Field[]) {
    this.#model = model;
    this.#draft = draft;
    this.#categories = categories;
  }

  async comment({ progress }: Work): Promise<Commentary> {
    const [pieces, briefs] = [chapterPieces(this.#draft), opinionBriefs(this.#draft)];
    const total = pieces.length + briefs.length;
    let done = 0;
    const counted = async <T>(asking: Promise<T[]>): Promise<T[]> => {
      const answers = await asking.catch((error) => this.#unlessRefused(error));
      progress?.({ step: "Writing the notes", done: ++done, total });
      return answers;
    };
    const all = async <T>(askings: Promise<T[]>[]): Promise<T[]> => (await Promise.all(askings.map(counted))).flat();
    const [gleanings, opinions] = await Promise.all([
      all(pieces.map((piece) => this.#glean(piece))),
      all(briefs.map((brief) => this.#opine(brief))),
    ]);
    return {
      fingerprint: this.#draft.book.fingerprint,
      model: this.#model.name,
      summary: gleanings.flatMap(({ summary }) => summary),
      remarks: gleanings.flatMap(({ remarks }) => remarks),
      symbols: gleanings.flatMap(({ symbols }) => symbols),
      devices: gleanings.flatMap(({ devices }) => devices),
      opinions: Object.fromEntries(opinions),
    };
  }

  /** A model may decline one violent chapter, and that should not cost the rest. */
  #unlessRefused(error: unknown): never[] {
    if (!(error instanceof NarrativeError && error.code === "model_refused")) throw error;
    this.losses.refused++;
    return [];
  }

  #tellsAhead(words: string): boolean {
    return nameFromLater(this.#draft.book, `so, ${words}`, this.#draft.horizon) !== undefined;
  }

  #located<Item extends { quote: string }>(
    items: readonly Item[],
    piece: Span,
  ): (Omit<Item, "quote"> & { quote: Quote })[] {
    const kept = items.flatMap(({ quote: words, ...item }) => {
      const quote = locateQuote(this.#draft.book, words, piece);
      return quote && !this.#tellsAhead(Object.values(item).join(", ")) ? { ...item, quote } : [];
    });
    this.losses.dropped += items.length - kept.length;
    return kept;
  }

  async #glean(whole: Span): Promise<Gleaning[]> {
    const { book } = this.#draft;
    const replies = this.#model.askInPieces(whole, {
      question: (piece) => chapterQuestion(book, piece, this.#categories),
      divide: (piece) => halveSpan(book.text, piece),
    });
    const isAsked = ({ category }: { category: string }): boolean =>
      this.#categories.some(({ name }) => name === category);
    return Array.fromAsync(replies, ({ piece, reply }) => ({
      summary: this.#located(reply.summary, piece),
      remarks: this.#located(reply.remarks.filter(isAsked), piece),
      symbols: this.#located(reply.symbols, piece),
      devices: this.#located(reply.devices, piece),
    }));
  }

  async #opine({ key, passages, question }: Brief): Promise<[string, Commentary["opinions"][string]][]> {
    const reply = await this.#model.ask(question);
    if (!reply.reading.trim()) return [];
    const quotes = reply.quotes.flatMap(
      (words) =>
        passages
          .values()
          .map((passage) => locateQuote(this.#draft.book, words, passage))
          .find(Boolean) ?? [],
    );
    if (quotes.length && !this.#tellsAhead(reply.reading)) return [[key, { text: reply.reading, quotes }]];
    this.losses.dropped++;
    return [];
  }
}
