import { storySpan } from "../book/book.js";
import { describeHorizon, resolveHorizon } from "../book/position.js";
import { NarrativeError } from "../errors.js";
import { modeOf } from "../guard/defaults.js";
import { readBookmark } from "../vault/bookmarks.js";
import { openBook } from "../vault/books.js";
export function readerOf({ caller }, { reader }) {
    if (reader === undefined || reader === caller.reader)
        return caller.reader;
    if (caller.owner)
        return reader;
    throw new NarrativeError("forbidden", "Only the owner may act for another reader.", 'Leave "reader" out.');
}
/** Whether any of the story's words lie between a bookmark and a position. */
export function passes(book, bookmark, position) {
    const { start, end } = storySpan(book);
    return /\S/.test(book.text.slice(Math.max(start, bookmark), Math.min(end, position)));
}
/** The guard finds an agent's `upto` by the input's field names. This holds even where those mislead it. */
function refuseSpoilers({ caller, settings }, book, bookmark, position) {
    const watched = caller.door === "tool" && modeOf(settings.guard) === "enforce" && !caller.approved?.includes("spoilers");
    if (!watched || !passes(book, bookmark, position))
        return;
    const reason = `This would go past the reader's place in ${book.title}, and that has not been approved.`;
    throw new NarrativeError("forbidden", reason, `Leave "upto" out, or name the book as "${book.id}".`);
}
export function horizonOf(context, book, input) {
    const bookmark = readBookmark(context.vault, book, readerOf(context, input));
    const position = resolveHorizon(book, input.upto, bookmark?.position);
    if (bookmark)
        refuseSpoilers(context, book, bookmark.position, position);
    return describeHorizon(book, position);
}
/** The book that an input names, and how far into it this reader may see. */
export function viewOf(context, input) {
    const book = openBook(context.vault, input.book);
    return { book, horizon: horizonOf(context, book, input) };
}
/** A result's heading: `Emma`, or `Emma, up to the end of ch. 3 (5%)`. */
export function titleUpTo(title, horizon) {
    return horizon.whole ? title : `${title}, up to ${horizon.label}`;
}
