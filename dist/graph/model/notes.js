import { quoteAt } from "../../book/quote.js";
import { isEnglish } from "./known-names.js";
const inBook = ({ start }, at) => ({ start: start + at.start, end: start + at.end });
/** The notes of one kind, section by section, each with the book's own words. */
export function notesOf(book, sections, kind) {
    return sections.flatMap((section) => {
        const notes = section.notes?.[kind] ?? [];
        return notes.map((note) => ({ ...note, section, quote: quoteAt(book, inBook(section, note.at)) }));
    });
}
export const byQuote = (a, b) => a.quote.start - b.quote.start;
/** A model's words may reflect all of their section, so a section counts only once it has been read to its end. */
export function readBy(horizon, sections) {
    return sections.filter(({ end }) => end <= horizon);
}
/** Only in English can code tell a reveal from an earlier hint, so elsewhere a merge waits for its section's end. */
export function identitiesIn(book, sections) {
    return notesOf(book, sections, "identities").map(({ name, sameAs, quote, section }) => ({
        name,
        sameAs,
        quote: { start: quote.start, end: isEnglish(book) ? quote.end : section.end },
    }));
}
export function droppedIn(sections) {
    const total = (why) => sections.reduce((sum, { dropped }) => sum + (dropped?.[why] ?? 0), 0);
    return { quotes: total("quotes"), names: total("names"), links: total("links") };
}
