import { chapterAt } from "../book/book.js";
import { boundedSentences } from "../book/passages.js";
import { quoteAt } from "../book/quote.js";
import { trimSpan } from "../book/segments.js";
import { countWords } from "../book/words.js";
import { storyIsRead } from "../common/in-story.js";
import { factsAbout } from "./facts.js";
const HITS_A_QUERY = 24;
/** A hit falls this many places for each better one in its chapter, so that one scene does not crowd out the rest. */
const SAME_CHAPTER_PLACES = 4;
const WORDS_AROUND_A_FACT = 30;
/** A fact takes its turn after this many hits of each query. */
const HITS_A_FACT = 3;
/** And this many places later if it shares no word with the queries. */
const IDLE_FACT_PLACES = 12;
const MOST_FACTS = 40;
const MOST_CHARACTERS_A_WORD = 12;
export const overlap = (a, b) => a.start < b.end && b.start < a.end;
/** A span with its neighbours: whole sentences, up to `words` on each side, inside its chapter and the horizon. */
export function widen({ book, horizon }, span, words) {
    const chapter = chapterAt(book, span.start) ?? span;
    const reach = words * MOST_CHARACTERS_A_WORD;
    const before = { start: Math.max(chapter.start, span.start - reach), end: span.start };
    const after = { start: span.end, end: Math.max(span.end, Math.min(chapter.end, horizon, span.end + reach)) };
    const fitting = (sentences) => {
        let left = words;
        const beyond = sentences.findIndex((sentence) => {
            left -= sentence.words;
            return left < 0;
        });
        return beyond < 0 ? sentences.at(-1) : sentences[beyond - 1];
    };
    return {
        start: fitting(boundedSentences(book.text, before).reverse())?.start ?? span.start,
        end: fitting(boundedSentences(book.text, after))?.end ?? span.end,
    };
}
export function leadAround(text, focus, words = WORDS_AROUND_A_FACT) {
    return { ...quoteAt(text.book, widen(text, focus, words)), focus };
}
/** Passages from search and from the graph, best first. None has its focus inside an earlier one. */
export async function leadsFor(sources, { queries, people }) {
    const aliases = people.map(({ names }) => names.map(({ name }) => name));
    const ranked = [];
    for (const [place, query] of [...new Set(queries)].entries()) {
        const hits = await sources.search({ text: query, aliases, limit: HITS_A_QUERY });
        for (const [rank, { text, start, end, citation, focus }] of hits.entries()) {
            const chapter = chapterAt(sources.book, start);
            const better = hits.slice(0, rank).filter((hit) => chapterAt(sources.book, hit.start) === chapter).length;
            const lead = { text, start, end, citation, focus };
            ranked.push({ rank: rank + better * SAME_CHAPTER_PLACES + place / queries.length, lead });
        }
    }
    const facts = factsAbout(sources, people, queries.join(" ")).slice(0, MOST_FACTS);
    for (const [place, { quote, pertinent }] of facts.entries()) {
        const rank = (place + 1) * HITS_A_FACT + (pertinent ? 0 : IDLE_FACT_PLACES);
        // With nothing in common but the book, a fact is only the background of a question that names no one.
        ranked.push({ rank: pertinent || people.length ? rank : Infinity, lead: leadAround(sources, quote) });
    }
    const leads = [];
    for (const { lead } of ranked.sort((a, b) => a.rank - b.rank || 0)) {
        if (!leads.some((earlier) => overlap(earlier, lead.focus)))
            leads.push(lead);
    }
    return leads;
}
/** The first of some spans that fit into `words`, and always the very first. */
export function firstWithin({ book }, spans, words) {
    let left = words;
    return spans.filter(({ start, end }, place) => {
        const size = countWords(book.text.slice(start, end));
        if (place > 0 && size > left)
            return false;
        left -= size;
        return true;
    });
}
/** In the book's order, with spans that overlap or touch joined, so that no word is sent twice. */
export function inBookOrder({ book }, spans) {
    const joined = [];
    for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
        const last = joined.at(-1);
        const touches = last && !book.text.slice(last.end, Math.max(last.end, start)).trim();
        if (touches && chapterAt(book, last.start) === chapterAt(book, start))
            last.end = Math.max(last.end, end);
        else
            joined.push({ start, end });
    }
    return joined.map((span) => quoteAt(book, span));
}
/** All the text up to the horizon, a chapter a passage, if it has no more than `words`. Nothing beats that as evidence. */
export function wholeTextWithin({ book, horizon }, words) {
    if (horizon > words * MOST_CHARACTERS_A_WORD || countWords(book.text.slice(0, horizon)) > words)
        return undefined;
    return book.chapters
        .filter(({ kind }) => kind === "body" || storyIsRead({ book, horizon }))
        .map(({ textStart, end }) => trimSpan(book.text, { start: textStart, end: Math.min(end, horizon) }))
        .filter(({ start, end }) => end > start)
        .map((span) => quoteAt(book, span));
}
