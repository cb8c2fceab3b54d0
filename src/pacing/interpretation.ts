import { Type } from "@sinclair/typebox";
import { type Book, type Span, storySpan } from "../book/book.ts";
import { locateQuote } from "../book/locate.ts";
import type { Quote } from "../book/quote.ts";
import { asNarrativeError } from "../errors.ts";
import type { Route } from "../jobs/caller.ts";
import { renderPrompt } from "../model/prompt.ts";
import { needsModel } from "../model/settings.ts";
import type { Usage } from "../model/usage.ts";
import { renderInterpretation } from "./interpretation-text.ts";
import type { Pacer } from "./pacer.ts";
import { nameFromLater } from "./spoilers.ts";

export interface Interpreted {
  /** A model's words, and the book's own that they rest on. */
  interpretation?: { text: string; quote: Quote };
  /** Why there is none, where one was wanted. */
  notice?: string;
  usage?: Usage;
}

const CHARACTERS_BEFORE = 1500;

const Reply = Type.Object({
  meaning: Type.String({ minLength: 1, maxLength: 700, description: "Two to four short sentences" }),
  quote: Type.String({ minLength: 1, maxLength: 300, description: "The portion's key words, copied exactly" }),
});

/** It never throws: the reader has the portion already, and that is what counts. */
export async function interpret(pacer: Pacer, book: Book, portion: Span): Promise<Interpreted> {
  try {
    const model = await pacer.model();
    if (!model) throw needsModel("It");
    const from = Math.max(storySpan(book).start, portion.start - CHARACTERS_BEFORE);
    const { meaning, quote: words } = await model.ask({
      prompt: renderPrompt("portion-meaning", {
        before: book.text.slice(from, portion.start),
        portion: book.text.slice(portion.start, portion.end),
      }),
      schema: Reply,
      maxOutputTokens: 600,
      book: book.id,
      accept({ meaning, quote }) {
        if (nameFromLater(book, meaning, portion.end)) return "It uses a name that is not in the text you were given.";
        return locateQuote(book, quote, portion) ? undefined : "The quote is not in the portion. Copy it exactly.";
      },
    });
    const quote = locateQuote(book, words, portion);
    return { interpretation: quote && { text: meaning, quote }, usage: model.usage() };
  } catch (error) {
    return { notice: `There is no interpretation. ${asNarrativeError(error).message}` };
  }
}

/** In a message of its own, after the portion, and not tried again. */
export async function sendInterpretation(pacer: Pacer, book: Book, portion: Span, route: Route): Promise<Interpreted> {
  const interpreted = await interpret(pacer, book, portion);
  const { interpretation } = interpreted;
  try {
    if (interpretation) await pacer.host?.send({ route, text: renderInterpretation(interpretation) });
    return interpreted;
  } catch (error) {
    return { ...interpreted, notice: asNarrativeError(error).message };
  }
}
