import { quoteAt } from "../book/quote.js";
import { analysisQuestion, checkedAnalysis, evidenceOf, passagesOn, queriesQuestion, } from "./analysis.js";
import { checkedDraft, draftQuestion, materialOf } from "./draft.js";
import { LEAST_QUOTES, tooLittle } from "./evidence.js";
import { citationAt } from "./quoting.js";
/** The size of a usual analysis, for an estimate that cannot know it yet. */
const USUAL = { passageCharacters: 35_000, quotes: 16, quoteCharacters: 80, pointCharacters: 160 };
async function analyse(model, sources, theme) {
    const asking = queriesQuestion(sources, theme);
    const passages = await passagesOn(sources, theme, asking && (await model.ask(asking)).queries);
    if (!passages.length)
        throw tooLittle(sources, theme, 0);
    const notes = await model.ask(analysisQuestion(sources, theme, passages));
    const analysis = checkedAnalysis(sources, theme, passages, notes);
    const found = evidenceOf(analysis).length;
    if (found < LEAST_QUOTES)
        throw tooLittle(sources, theme, found);
    return analysis;
}
/** Replies are cached, so a resumed run, another tone or another pairing of books repeats no analysis. */
export async function writeEssay(model, books, assignment, { progress }) {
    progress({ step: "Analysing" });
    const analyses = await Promise.all(books.map((sources) => analyse(model, sources, assignment.theme)));
    progress({ step: "Writing" });
    const material = materialOf(assignment.theme, analyses);
    return { draft: checkedDraft(await model.ask(draftQuestion(assignment, material)), material), analyses };
}
function usualPassages({ book, horizon }) {
    return [quoteAt(book, { start: 0, end: Math.min(horizon, USUAL.passageCharacters) })];
}
function usualAnalysis(sources) {
    const { book, horizon } = sources;
    const findings = Array.from({ length: USUAL.quotes }, (_, at) => {
        const start = Math.floor((horizon * at) / USUAL.quotes);
        const evidence = [citationAt(book, { start, end: Math.min(horizon, start + USUAL.quoteCharacters) })];
        return { kind: "pattern", point: "x".repeat(USUAL.pointCharacters), evidence };
    });
    return { sources, passages: [], view: "", findings, dropped: 0 };
}
/** Follows the replies that are paid for, and from there on counts with questions of the usual size. */
export async function estimateEssay(model, books, assignment) {
    const { theme } = assignment;
    const searches = new Map();
    const questions = [];
    const analyses = [];
    for (const sources of books) {
        const asking = queriesQuestion(sources, theme);
        if (asking)
            searches.set(sources.book.language, asking);
        const suggested = asking && model.cached(asking)?.queries;
        const passages = asking && !suggested ? usualPassages(sources) : await passagesOn(sources, theme, suggested);
        const question = analysisQuestion(sources, theme, passages);
        const notes = model.cached(question);
        questions.push(question);
        analyses.push(notes ? checkedAnalysis(sources, theme, passages, notes) : usualAnalysis(sources));
    }
    return model.estimate([...searches.values(), ...questions, draftQuestion(assignment, materialOf(theme, analyses))]);
}
