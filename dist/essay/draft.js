import { Type } from "@sinclair/typebox";
import { namesWhatComesLater } from "../answers/citing.js";
import { widen } from "../answers/evidence.js";
import { describeHorizon } from "../book/position.js";
import { renderPrompt } from "../model/prompt.js";
import { evidenceOf } from "./analysis.js";
import { creditOf, keyOf, quotesIn } from "./essay.js";
import { weave } from "./weave.js";
const LEAST_BODY_PARAGRAPHS = 3;
const WORDS_A_PARAGRAPH = 190;
const WORDS_AROUND_EVIDENCE = 35;
/** Room for a language that takes more tokens than English, and for a writer who runs over. */
const MOST_TOKENS_A_WORD = 4;
const USUAL_TOKENS_A_WORD = 1.4;
const MOST_FAULTS_TOLD = 8;
const Reply = Type.Object({
    title: Type.String({ minLength: 1, maxLength: 160 }),
    introduction: Type.String({ minLength: 1 }),
    thesis: Type.String({ minLength: 1 }),
    body: Type.Array(Type.String({ minLength: 1 }), { minItems: LEAST_BODY_PARAGRAPHS }),
    conclusion: Type.String({ minLength: 1 }),
});
export function materialOf(theme, analyses) {
    return { theme, analyses, evidence: new Map(analyses.flatMap(evidenceOf).map((quote, at) => [`E${at + 1}`, quote])) };
}
function notesOn({ sources: { book, horizon }, view, findings }, { evidence }) {
    const ids = new Map([...evidence].map(([id, quote]) => [keyOf(quote), id]));
    const idsOf = (quotes) => quotes.map((quote) => ids.get(keyOf(quote))).join(", ");
    const lines = findings.map(({ kind, point, evidence: quotes }) => `- ${kind} (${idsOf(quotes)}): ${point}`);
    const credit = creditOf({ book, horizon: describeHorizon(book, horizon) });
    return { id: book.id, text: [`${book.title}${credit}`, `Its view: ${view}`, ...lines].join("\n") };
}
function evidenceFrom({ sources }, { evidence }) {
    const { book } = sources;
    return [...evidence]
        .filter(([, quote]) => quote.book === book.id)
        .map(([id, quote]) => {
        const { start, end } = widen(sources, quote, WORDS_AROUND_EVIDENCE);
        const around = book.text.slice(start, end).replace(/\s+/g, " ");
        return { id, text: `The words: ${quote.text}\nFrom: ${book.title}, ${quote.citation}\nIn context: ${around}` };
    });
}
/** A name from one book's unread pages is no secret if another book has given it already. */
function namesTheUnread(reply, { theme, analyses }) {
    const written = Object.values(reply).flat().join(" ");
    const known = analyses.map(({ sources: { book, horizon } }) => `${book.title} ${book.author} ${book.text.slice(0, horizon)}`);
    return analyses.some(({ sources }) => namesWhatComesLater(sources, written, `${theme} ${known.join(" ")}`));
}
export function checkedDraft(reply, material) {
    const woven = (text) => weave(text, material);
    const [title, thesis, conclusion] = [woven(reply.title), woven(reply.thesis), woven(reply.conclusion)];
    // Some writers end the introduction with the thesis as well.
    const introduction = woven(`${reply.introduction.replace(reply.thesis, "").trim()} ${reply.thesis}`);
    const body = reply.body.map(woven);
    const quoted = new Set(body.flatMap(({ runs }) => quotesIn(runs).map(({ book }) => book)));
    const faults = [
        ...[title, introduction, ...body, conclusion].flatMap((part) => part.faults),
        ...(quotesIn(title.runs).length ? ["Do not quote in the title."] : []),
        ...body.flatMap(({ runs }, at) => (quotesIn(runs).length ? [] : `Body paragraph ${at + 1} has no evidence.`)),
        ...material.analyses.flatMap(({ sources: { book } }) => quoted.has(book.id) ? [] : `The body never quotes ${book.title}.`),
        ...(namesTheUnread(reply, material) ? ["Name no person or place that the notes and evidence do not name."] : []),
    ];
    return {
        title: title.runs.map((run) => ("words" in run ? run.words : "title" in run ? run.title : "")).join(""),
        thesis: thesis.runs,
        paragraphs: [introduction, ...body, conclusion].map(({ runs }) => runs),
        faults,
    };
}
export function draftQuestion({ theme, tone, words }, material) {
    const { analyses } = material;
    return {
        prompt: renderPrompt("essay-write", {
            notes: analyses.map((analysis) => notesOn(analysis, material)),
            evidence: analyses.flatMap((analysis) => evidenceFrom(analysis, material)),
            theme,
            tone,
            words,
            // The introduction and the conclusion together are as long as one more.
            paragraphs: Math.max(LEAST_BODY_PARAGRAPHS, Math.round(words / WORDS_A_PARAGRAPH) - 1),
        }),
        schema: Reply,
        maxOutputTokens: words * MOST_TOKENS_A_WORD,
        expectedOutputTokens: Math.round(words * USUAL_TOKENS_A_WORD),
        book: analyses.length === 1 ? analyses[0]?.sources.book.id : undefined,
        accept: (reply) => checkedDraft(reply, material).faults.slice(0, MOST_FAULTS_TOLD).join("\n") || undefined,
    };
}
