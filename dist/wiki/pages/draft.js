import { indexAt } from "../../book/book.js";
import { quoteAt } from "../../book/quote.js";
/** The lengths between which a sentence says something and is still quick to read. */
const READABLE = { least: 50, most: 300 };
export const isReadable = ({ start, end }) => end - start >= READABLE.least && end - start <= READABLE.most;
export function chapterPageAt({ chapters }, position) {
    const found = chapters[indexAt(chapters, position)];
    return found && position < found.end ? found : undefined;
}
export function sentenceAt({ book, sentences }, position) {
    const sentence = sentences[indexAt(sentences, position)];
    return sentence && position < sentence.end ? quoteAt(book, sentence) : undefined;
}
/** The best of each of `most` equal runs, so that the choice covers the whole list. */
export function spreadOver(items, most, worth) {
    const runs = Map.groupBy(items, (_, at) => Math.floor((at * most) / items.length));
    return [...runs.values()].map((run) => run.reduce((best, item) => (worth(item) > worth(best) ? item : best)));
}
/** The `most` heaviest, in their own order. */
export function heaviest(items, most, weight) {
    const chosen = new Set(items.toSorted((a, b) => weight(b) - weight(a)).slice(0, most));
    return items.filter((item) => chosen.has(item) && weight(item) > 0);
}
export const inBookOrder = (a, b) => a.quote.start - b.quote.start;
/** Each once, though several nodes may share a page. */
export const pagesOf = ({ pages }) => [...new Set(pages.values())];
export const pagesOfType = (draft, type) => pagesOf(draft).filter(({ subject }) => subject.type === type);
