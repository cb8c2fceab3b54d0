import { clip } from "../wording.ts";
import { type BookText, type Chapter, chapterAt, indexAt, type Span } from "./book.ts";
import { paragraphsIn } from "./segments.ts";

/** The book's own words: `text === book.text.slice(start, end)`. */
export interface Quote extends Span {
  text: string;
  /** Such as `ch. 12, ¶ 4`, with `, p. 57` where the book has pages. */
  citation: string;
}

const paragraphsByChapter = new WeakMap<Chapter, Span[]>();

function paragraphNumber(book: BookText, chapter: Chapter, position: number): number {
  let paragraphs = paragraphsByChapter.get(chapter);
  if (!paragraphs) {
    paragraphs = paragraphsIn(book.text, { start: chapter.textStart, end: chapter.end });
    paragraphsByChapter.set(chapter, paragraphs);
  }
  return Math.max(1, indexAt(paragraphs, position) + 1);
}

/** `ch. 12`, or the title of a section that has no number. */
export function chapterLabel(chapter: Chapter): string {
  return chapter.number === undefined ? clip(chapter.title, 40) : `ch. ${chapter.number}`;
}

export function cite(book: BookText, position: number): string {
  const chapter = chapterAt(book, position);
  const page = book.pages?.[indexAt(book.pages, position)];
  const place = chapter ? [chapterLabel(chapter), `¶ ${paragraphNumber(book, chapter, position)}`] : [];
  return [...place, ...(page ? [`p. ${page.number}`] : [])].join(", ");
}

export function quoteAt(book: BookText, { start, end }: Span): Quote {
  return { text: book.text.slice(start, end), start, end, citation: cite(book, start) };
}

// Words that open or close with a speech would get two marks in a row.
const HAS_OWN_MARKS = /^["“‘«»„「『]|^'.*[,.!?]'|[,.!?…—]["”’']$/;

/** A quote on one line, for people: `“It is a truth…” (ch. 1, ¶ 1)`. */
export function renderQuote(quote: Quote, most = 240): string {
  const words = clip(quote.text, most);
  return `${HAS_OWN_MARKS.test(words) ? words : `“${words}”`} (${quote.citation})`;
}
