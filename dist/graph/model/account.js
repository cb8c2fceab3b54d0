import { bodyChapters } from "../../book/book.js";
import { cite } from "../../book/quote.js";
import { droppedIn, readBy } from "./notes.js";
import { sectionsDue, uncovered } from "./plan.js";
import { savedSections } from "./store.js";
export function accountOf(vault, book, horizon) {
    const saved = savedSections(vault, book);
    const read = readBy(horizon, saved);
    const chapters = bodyChapters(book).map(({ start, end }) => ({ start, end: Math.min(end, horizon) }));
    const reachable = [...read, ...sectionsDue(book, horizon, saved)].sort((a, b) => a.start - b.start);
    return {
        sections: read.filter(({ notes }) => notes).length,
        dropped: droppedIn(read),
        skipped: read.flatMap(({ start, end, skipped: reason }) => reason ? { start, end, label: `${cite(book, start)} to ${cite(book, end - 1)}`, reason } : []),
        waiting: uncovered(book.text, chapters, reachable).length > 0,
    };
}
