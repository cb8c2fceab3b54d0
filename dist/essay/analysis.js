import { Type } from "@sinclair/typebox";
import { citeFrom, itemsOf, namesWhatComesLater } from "../answers/citing.js";
import { firstWithin, inBookOrder, wholeTextWithin } from "../answers/evidence.js";
import { countWords } from "../book/words.js";
import { oneOf } from "../common/one-of.js";
import { renderPrompt } from "../model/prompt.js";
import { Grounding } from "../reading/grounding.js";
import { keyOf } from "./essay.js";
import { LEAST_QUOTES } from "./evidence.js";
import { gather } from "./gather.js";
import { citationAt } from "./quoting.js";
const KINDS = ["manifestation", "development", "device", "pattern"];
const PASSAGE_WORDS = 6_000;
/** An ellipsis is filled with the book's own words, which can make a quotation too long for a sentence. */
const MOST_WORDS_QUOTED = 70;
const Queries = Type.Object({ queries: Type.Array(Type.String({ maxLength: 120 }), { maxItems: 8 }) });
const Notes = Type.Object({
    findings: Type.Array(Type.Object({
        kind: oneOf(KINDS),
        quotes: Type.Array(Type.String({ maxLength: 400 }), { maxItems: 3 }),
        point: Type.String({ maxLength: 700 }),
    }), { maxItems: 12 }),
    view: Type.String({ maxLength: 600 }),
});
/** Nothing for a text that is short enough to be shown whole. */
export function queriesQuestion(sources, theme) {
    if (wholeTextWithin(sources, PASSAGE_WORDS))
        return undefined;
    const prompt = renderPrompt("essay-search", { theme, language: sources.book.language });
    return { prompt, schema: Queries, maxOutputTokens: 400, expectedOutputTokens: 80 };
}
export async function passagesOn(sources, theme, queries) {
    return (wholeTextWithin(sources, PASSAGE_WORDS) ??
        inBookOrder(sources, firstWithin(sources, await gather(sources, theme, queries), PASSAGE_WORDS)));
}
export function evidenceOf({ findings }) {
    const quotes = new Map(findings.flatMap(({ evidence }) => evidence.map((quote) => [keyOf(quote), quote])));
    return [...quotes.values()].sort((a, b) => a.start - b.start);
}
/** A finding falls with any of its quotations, since the rest may show only a part of it. */
export function checkedAnalysis(sources, theme, passages, notes) {
    const grounded = (prose) => new Grounding(sources.book, passages).prose(prose, { cited: false });
    const findings = notes.findings.flatMap(({ kind, point, quotes }) => {
        const cited = citeFrom(sources.book, passages, quotes);
        const fits = cited.quotes.every(({ text }) => countWords(text) <= MOST_WORDS_QUOTED);
        if (!cited.quotes.length || cited.dropped || !fits || namesWhatComesLater(sources, point, theme))
            return [];
        return { kind, point: grounded(point), evidence: cited.quotes.map((quote) => citationAt(sources.book, quote)) };
    });
    const view = namesWhatComesLater(sources, notes.view, theme) ? "" : grounded(notes.view);
    return { sources, passages, view, findings, dropped: notes.findings.length - findings.length };
}
export function analysisQuestion(sources, theme, passages) {
    return {
        prompt: renderPrompt("essay-analysis", { passages: itemsOf(passages), theme }),
        schema: Notes,
        maxOutputTokens: 3_500,
        expectedOutputTokens: 1_300,
        book: sources.book.id,
        // Otherwise a careless reply would be kept, and the book blamed for having too little on the theme.
        accept(notes) {
            const analysis = checkedAnalysis(sources, theme, passages, notes);
            if (!analysis.dropped || evidenceOf(analysis).length >= LEAST_QUOTES)
                return undefined;
            return "Too many findings have a quote or a name that is not in the passages. Copy each quote exactly.";
        },
    };
}
