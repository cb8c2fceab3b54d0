import { chapterAt } from "../../book/book.js";
import { boundedSentences } from "../../book/passages.js";
import { quoteAt } from "../../book/quote.js";
import { graphAt } from "../../graph/graph.js";
import { nodesOf } from "../../graph/story-graph.js";
const MOST_STRETCHES = 12;
const SHORTEST_STRETCH = 700;
/** The lengths between which a sentence says something and is still quick to read. */
const READABLE = { least: 50, most: 280 };
const TERM = /[\p{sc=Han}\p{sc=Katakana}]{2}|[\p{L}--[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]]{4,}/gv;
const SPEECH = /["“”«»「」]|\?|^[‘—]/;
const LEANS_ON_THE_LAST = /^(he|she|they|it|this|that|these|but|and|his|her|their)\b/i;
const termsOf = (text) => text.toLowerCase().match(TERM) ?? [];
function countTerms(text) {
    const counts = new Map();
    for (const term of termsOf(text))
        counts.set(term, (counts.get(term) ?? 0) + 1);
    return counts;
}
/** Sentences without the chapters' headings. */
export function sentencesOf(book, { start, end }) {
    return book.chapters
        .filter((chapter) => chapter.kind === "body" && chapter.end > start && chapter.textStart < end)
        .flatMap((chapter) => boundedSentences(book.text, { start: chapter.textStart, end: Math.min(end, chapter.end) }))
        .filter((sentence) => sentence.start >= start);
}
/** How well a sentence stands alone, from 0 to 1. */
function clarity(text) {
    const length = Math.min(1, text.length / READABLE.least, READABLE.most / text.length) ** 2;
    return length * (SPEECH.test(text) ? 0.5 : 1) * (LEANS_ON_THE_LAST.test(text) ? 0.6 : 1);
}
/** Scores a sentence by the words that are commoner in its stretch than in all that has been read. */
function typicality(stretch, everywhere) {
    const here = countTerms(stretch);
    const weight = (term) => (Math.log(here.get(term) ?? 1) * (here.get(term) ?? 0)) / (everywhere.get(term) ?? 1);
    return (sentence) => {
        const terms = [...new Set(termsOf(sentence))];
        return terms.reduce((sum, term) => sum + weight(term), 0) / Math.sqrt(terms.length + 1);
    };
}
/** Picks the sentence that best stands for any stretch of what has been read: a weighty event, or else a typical one. */
export function sentencePicker(vault, book, read) {
    const events = nodesOf(graphAt(vault, book, read.end), "event").filter(({ type }) => type !== "other");
    const everywhere = countTerms(book.text.slice(read.start, read.end));
    const sentences = sentencesOf(book, read);
    const wordsOf = ({ start, end }) => book.text.slice(start, end);
    return (stretch) => {
        const inside = ({ start }) => start >= stretch.start && start < stretch.end;
        const here = events.filter(({ evidence }) => inside(evidence[0]));
        const typical = typicality(wordsOf(stretch), everywhere);
        const scored = sentences.filter(inside).map((span) => ({ span, typical: typical(wordsOf(span)) }));
        const most = scored.reduce((top, { typical }) => Math.max(top, typical), Number.EPSILON);
        const ranked = scored.map(({ span, typical }) => {
            const told = here.filter(({ evidence: [quote] }) => quote.start < span.end && quote.end > span.start);
            const weight = told.length ? 0.5 + 2 * Math.max(...told.map(({ salience }) => salience)) : 0;
            return { span, score: (0.1 + typical / most + weight) * clarity(wordsOf(span)) };
        });
        const [best] = ranked.sort((a, b) => b.score - a.score);
        return best ? [{ quote: quoteAt(book, best.span) }] : [];
    };
}
/** Equal shares of what has been read, each moved to a chapter's start where one is near. */
function stretchesOf(book, { start, end }) {
    const count = Math.min(MOST_STRETCHES, Math.ceil((end - start) / SHORTEST_STRETCH));
    const share = (end - start) / count;
    const cuts = Array.from({ length: count }, (_, index) => {
        const cut = Math.round(start + index * share);
        const opening = chapterAt(book, Math.min(end - 1, cut + share / 4))?.start ?? cut;
        return index && Math.abs(opening - cut) <= share / 4 ? opening : cut;
    });
    return cuts.map((cut, index) => ({ start: cut, end: cuts[index + 1] ?? end }));
}
/** The book's own sentences, one from each stretch, so that no part of what has been read is left out. */
export function extractRecap(vault, book, read) {
    return stretchesOf(book, read).flatMap(sentencePicker(vault, book, read));
}
