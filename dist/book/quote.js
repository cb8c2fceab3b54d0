import { clip } from "../wording.js";
import { chapterAt, indexAt } from "./book.js";
import { paragraphsIn } from "./segments.js";
const paragraphsByChapter = new WeakMap();
function paragraphNumber(book, chapter, position) {
    let paragraphs = paragraphsByChapter.get(chapter);
    if (!paragraphs) {
        paragraphs = paragraphsIn(book.text, { start: chapter.textStart, end: chapter.end });
        paragraphsByChapter.set(chapter, paragraphs);
    }
    return Math.max(1, indexAt(paragraphs, position) + 1);
}
/** `ch. 12`, or the title of a section that has no number. */
export function chapterLabel(chapter) {
    return chapter.number === undefined ? clip(chapter.title, 40) : `ch. ${chapter.number}`;
}
export function cite(book, position) {
    const chapter = chapterAt(book, position);
    const page = book.pages?.[indexAt(book.pages, position)];
    const place = chapter ? [chapterLabel(chapter), `¶ ${paragraphNumber(book, chapter, position)}`] : [];
    return [...place, ...(page ? [`p. ${page.number}`] : [])].join(", ");
}
export function quoteAt(book, { start, end }) {
    return { text: book.text.slice(start, end), start, end, citation: cite(book, start) };
}
// Words that open or close with a speech would get two marks in a row.
const HAS_OWN_MARKS = /^["“‘«»„「『]|^'.*[,.!?]'|[,.!?…—]["”’']$/;
/** A quote on one line, for people: `“It is a truth…” (ch. 1, ¶ 1)`. */
export function renderQuote(quote, most = 240) {
    const words = clip(quote.text, most);
    return `${HAS_OWN_MARKS.test(words) ? words : `“${words}”`} (${quote.citation})`;
}
