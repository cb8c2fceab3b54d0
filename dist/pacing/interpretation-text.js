import { renderQuote } from "../book/quote.js";
export function renderInterpretation({ text, quote }) {
    return `In today's words (written by a model, not by the author)\n\n${text}\n\nOn ${renderQuote(quote)}`;
}
