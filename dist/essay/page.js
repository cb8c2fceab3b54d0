import { widen } from "../answers/evidence.js";
import { documentOf } from "../pictures/document.js";
import { escapeMarkup } from "../pictures/markup.js";
import { bookOf, citationsOf, keyOf } from "./essay.js";
import { setEssay } from "./text.js";
const SHEET = new URL("./page.css", import.meta.url);
const CONTEXT_WORDS = 90;
/** A popover, so that the page needs no script. */
function contextOf(essay, quote, id) {
    const { book, horizon } = bookOf(essay, quote);
    const { start, end } = widen({ book, horizon: horizon.position }, quote, CONTEXT_WORDS);
    const between = (from, to) => escapeMarkup(book.text.slice(from, to));
    return `<aside popover id="${id}">
<header><span><cite>${escapeMarkup(book.title)}</cite>, ${escapeMarkup(quote.citation)}</span>
<button popovertarget="${id}" popovertargetaction="hide">Close</button></header>
<blockquote dir="auto" lang="${escapeMarkup(book.language)}">${between(start, quote.start)}<mark>${between(quote.start, quote.end)}</mark>${between(quote.end, end)}</blockquote>
</aside>`;
}
/** One HTML file that needs no network. A citation opens the passage around its words, up to the horizon. */
export function pageOf(essay) {
    const citations = citationsOf(essay);
    const idOf = (quote) => `context-${citations.findIndex((other) => keyOf(other) === keyOf(quote)) + 1}`;
    const html = {
        words: escapeMarkup,
        title: (text) => `<cite>${escapeMarkup(text)}</cite>`,
        citation: (inner, quote) => `<button popovertarget="${idOf(quote)}">(${inner})</button>`,
        heading: (text, level) => `<h${level} dir="auto">${escapeMarkup(text)}</h${level}>`,
        paragraph: (inner) => `<p dir="auto">${inner}</p>`,
    };
    const contexts = citations.map((quote) => contextOf(essay, quote, idOf(quote)));
    return documentOf(essay.title, ["<main>", ...setEssay(essay, html), "</main>", ...contexts].join("\n"), [], SHEET);
}
