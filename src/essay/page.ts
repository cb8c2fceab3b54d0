import { widen } from "../answers/evidence.ts";
import { documentOf } from "../pictures/document.ts";
import { escapeMarkup } from "../pictures/markup.ts";
import { bookOf, type Citation, citationsOf, type Essay, keyOf } from "./essay.ts";
import { type Medium, setEssay } from "./text.ts";

const SHEET = new URL("./page.css", import.meta.url);
const CONTEXT_WORDS = 90;

/** A popover, so that the page needs no script. */
function contextOf(essay: Essay, quote: Citation, id: string): string {
  const { book, horizon } = bookOf(essay, quote);
  const { start, end } = widen({ book, horizon: horizon.position }, quote, CONTEXT_WORDS);
  const between = (from: number, to: number): string => escapeMarkup(book.text.slice(from, to));
  return `<aside popover id="${id}">
<header><span><cite>${escapeMarkup(book.title)}</cite>, ${escapeMarkup(quote.citation)}</span>
<button popovertarget="${id}" popovertargetaction="hide">Close</button></header>
<blockquote dir="auto" lang="${escapeMarkup(book.language)}">${between(start, quote.start)}<mark>${between(quote.start, quote.end)}</mark>${between(quote.end, end)}</blockquote>
</aside>`;
}

/** One HTML file that needs no network. A citation opens the passage around its words, up to the horizon. */
export function pageOf(essay: Essay): string {
  const citations = citationsOf(essay);
  const idOf = (quote: Citation): string =>
    `context-${citations.findIndex((other) => keyOf(other) === keyOf(quote)) + 1}`;
  const html: Medium = {
    words: escapeMarkup,
    title: (text) => `<cite>${escapeMarkup(text)}</cite>`,
    citation: (inner, quote) => `<button popovertarget="${idOf(quote)}">(${inner})</button>`,
    heading: (text, level) => `<h${level} dir="auto">${escapeMarkup(text)}</h${level}>`,
    paragraph: (inner) => `<p dir="auto">${inner}</p>`,
  };
  const contexts = citations.map((quote) => contextOf(essay, quote, idOf(quote)));
  return documentOf(essay.title, ["<main>", ...setEssay(essay, html), "</main>", ...contexts].join("\n"), [], SHEET);
}
