import { cite } from "../book/quote.js";
import { paragraphsIn } from "../book/segments.js";
const FEWEST_CHAPTERS = 3;
const STOPS_IN_A_CHAPTER = 10;
function stopsWithin(book, { start, end }, chapter) {
    const paragraphs = paragraphsIn(book.text, { start, end });
    const step = Math.max(2, Math.ceil(paragraphs.length / STOPS_IN_A_CHAPTER));
    return paragraphs
        .slice(0, -1)
        .filter((_, index) => (index + 1) % step === 0)
        .map(({ end: position }) => ({ position, label: cite(book, position - 1), chapter }));
}
/** The end of each chapter and, where there are few, some paragraphs between. The last stop is the horizon. */
export function stopsOf(book, chapters, horizon) {
    const stops = chapters.flatMap((chapter, index) => [
        ...(chapters.length < FEWEST_CHAPTERS ? stopsWithin(book, chapter, index) : []),
        { position: index === chapters.length - 1 ? horizon : chapter.end, label: chapter.label, chapter: index },
    ]);
    return stops.length ? stops : [{ position: horizon, label: "the start", chapter: 0 }];
}
