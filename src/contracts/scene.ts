import { citeFrom } from "../answers/citing.ts";
import type { BookText, Span } from "../book/book.ts";
import { type Quote, quoteAt } from "../book/quote.ts";
import { NarrativeError } from "../errors.ts";
import type { Model } from "../model/model.ts";
import type { Comparison } from "./drift.ts";
import type { Declared } from "./read.ts";

/** A module with its entry, as a model is shown it. It is cited as `M003, ¶ 4`, and positions count from its start. */
export interface Scene extends BookText {
  entry: Declared;
  whole: Span;
}

export interface Work {
  model: Model;
  scenes: readonly Scene[];
  /** The book in the vault that the replies are kept with, if the manuscript is one. */
  book?: string;
}

export function scenesOf({ placed }: Comparison): Scene[] {
  return placed.flatMap(({ entry, module: { body: text }, kinds }) => {
    if (!entry || !text || kinds.includes("restored")) return [];
    const whole = { start: 0, end: text.length };
    return { entry, text, whole, chapters: [{ title: entry.id, kind: "body", textStart: 0, ...whole }] };
  });
}

export function quoteIn(scene: Scene, piece: Span, quotation: string): Quote | undefined {
  return citeFrom(scene, [quoteAt(scene, piece)], [quotation]).quotes[0];
}

/** One scene that a model will not read must not stop the rest of the book. */
export async function unlessRefused<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof NarrativeError && error.code === "model_refused") return undefined;
    throw error;
  }
}
