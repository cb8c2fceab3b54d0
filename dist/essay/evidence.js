import { overlap, widen } from "../answers/evidence.js";
import { chapterAt } from "../book/book.js";
import { describeHorizon } from "../book/position.js";
import { countWords } from "../book/words.js";
import { NarrativeError } from "../errors.js";
import { clip, count } from "../wording.js";
import { gather } from "./gather.js";
import { citationAt } from "./quoting.js";
/** One for each body paragraph of the shortest essay. */
export const LEAST_QUOTES = 3;
const QUOTES_LISTED = 12;
/** A shorter sentence says little without its neighbours. */
const LEAST_WORDS_ALONE = 8;
const NEIGHBOUR_WORDS = 20;
/** The wording is the same whether the theme comes later in the book or never. */
export function tooLittle({ book, horizon }, theme, found) {
    const { whole, label } = describeHorizon(book, horizon);
    return new NarrativeError("not_found", `There is too little evidence on "${clip(theme, 60)}" in ${book.title}${whole ? "" : ` up to ${label}`}: ${count(found, "passage")}, where an essay needs ${LEAST_QUOTES}.`, `Try a broader theme, or words that the book itself would use${whole ? "" : ", or read further"}.`);
}
/** The sentences that search finds for a theme, in the book's order. */
async function sentencesOn(sources, theme) {
    const quotes = [];
    for (const { focus } of await gather(sources, theme)) {
        const isHeading = focus.start < (chapterAt(sources.book, focus.start)?.textStart ?? 0);
        const span = countWords(focus.text) < LEAST_WORDS_ALONE ? widen(sources, focus, NEIGHBOUR_WORDS) : focus;
        if (isHeading || quotes.some((quote) => overlap(quote, span)))
            continue;
        const start = Math.max(span.start, chapterAt(sources.book, focus.start)?.textStart ?? 0);
        if (quotes.push(citationAt(sources.book, { start, end: span.end })) === QUOTES_LISTED)
            break;
    }
    return quotes.sort((a, b) => a.start - b.start);
}
async function blocksOn(sources, theme) {
    const quotes = await sentencesOn(sources, theme);
    if (quotes.length < LEAST_QUOTES)
        throw tooLittle(sources, theme, quotes.length);
    const chapters = Map.groupBy(quotes, ({ start }) => chapterAt(sources.book, start));
    return [
        { heading: sources.book.title, level: 2 },
        ...[...chapters].flatMap(([chapter, cited]) => [
            { heading: chapter?.title ?? "", level: 3 },
            ...cited.map((quote) => ({ runs: [{ quote }] })),
        ]),
    ];
}
/** What can be done with no model: the evidence, by book and chapter. */
export async function evidenceAlone(subjects, sources, theme) {
    const words = "This is only the evidence for an essay, not an essay: there is no model to analyse it or to write.";
    const blocks = [{ runs: [{ words }] }];
    for (const one of sources)
        blocks.push(...(await blocksOn(one, theme)));
    const colophon = "The passages were found by search, so some may only use a word of the theme.";
    return { title: `Evidence on ${theme}`, subjects, blocks, colophon };
}
