import { documentOf } from "./document.js";
import { escapeMarkup } from "./markup.js";
/** A page of links, one for each book. */
export function shelfOf(entries) {
    const items = entries.map(({ title, href, note }) => `<li><a href="${escapeMarkup(href)}" dir="auto">${escapeMarkup(title)}</a> <small>${escapeMarkup(note)}</small></li>`);
    const lead = entries.length ? "Each page stops at the reader's bookmark." : "The vault has no books yet.";
    return documentOf("Books", `<header><h1>Books</h1><p>${lead}</p></header>\n<ul class="shelf">${items.join("\n")}</ul>`);
}
