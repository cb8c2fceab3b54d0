import { type Quote, renderQuote } from "../book/quote.ts";

export function renderInterpretation({ text, quote }: { text: string; quote: Quote }): string {
  return `In today's words (written by a model, not by the author)\n\n${text}\n\nOn ${renderQuote(quote)}`;
}
