import { Type } from "@sinclair/typebox";
import { storySpan } from "../../book/book.js";
import { countWords } from "../../book/words.js";
import { NarrativeError } from "../../errors.js";
import { citationsOf } from "../../essay/essay.js";
import { needsModel } from "../../model/settings.js";
import { emptyUsage, renderEstimate, renderUsage } from "../../model/usage.js";
import { clip, count, singleSpaced } from "../../wording.js";
import { builtInField, modelUnless } from "../built-in.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { sourcesOf } from "../sources.js";
import { spendingFields } from "../spending.js";
import { viewOf } from "../view.js";
const DEFAULTS = { tone: "academic", words: 900 };
const input = inputOf({
    theme: Type.String({ minLength: 1, maxLength: 300, description: "The theme or question, in up to 300 characters" }),
    books: Type.Array(bookField, { minItems: 1, maxItems: 5, description: "One book, or up to five to compare" }),
    tone: Type.Optional(Type.String({
        minLength: 1,
        maxLength: 200,
        description: `The voice, such as plain, personal or "for a class of twelve-year-olds". Default: ${DEFAULTS.tone}`,
    })),
    words: Type.Optional(Type.Integer({
        minimum: 300,
        maximum: 2_500,
        description: `The length, from 300 to 2,500 words. Default: ${DEFAULTS.words}`,
    })),
    builtIn: builtInField,
    ...horizonFields,
    ...spendingFields,
});
function assignmentOf({ theme, tone = DEFAULTS.tone, words = DEFAULTS.words }) {
    if (/[\p{L}\p{N}]/u.test(theme))
        return { theme: singleSpaced(theme), tone, words };
    throw new NarrativeError("invalid_input", "The theme has no words.", "Give one, such as guilt.");
}
/** Without quotation marks, all of a theme but its first word is taken for books. */
function viewsOf(given, context) {
    try {
        return given.books.map((book) => viewOf(context, { ...given, book }));
    }
    catch (error) {
        const unmatched = error instanceof NarrativeError && ["not_found", "ambiguous"].includes(error.code);
        if (!unmatched || given.books.length === 1 || /\s/.test(given.theme))
            throw error;
        const remedy = `${error.remedy} A theme or a title of several words goes in quotation marks.`;
        throw new NarrativeError(error.code, error.reason, remedy, { cause: error });
    }
}
function subjectsOf(given, context) {
    const views = viewsOf(given, context);
    const subjects = [...new Map(views.map((view) => [view.book.id, view])).values()];
    if (subjects.length > 1 && /^\s*\d+\s*$/.test(String(given.upto))) {
        const remedy = "Give a chapter (ch:12) or a percentage (35%), or set a bookmark in each book.";
        throw new NarrativeError("invalid_input", "A position is a place in one book only.", remedy);
    }
    const unread = subjects.find(({ book, horizon }) => horizon.position <= storySpan(book).start);
    if (!unread)
        return subjects;
    const reason = `There is too little evidence in ${unread.book.title}: none of it is read yet.`;
    throw new NarrativeError("not_found", reason, 'Read on, or give "upto".');
}
async function write({ subjects, sources, assignment }, context, model) {
    if (!model) {
        const { evidenceAlone } = await import("../../essay/evidence.js");
        const essay = await evidenceAlone(subjects, sources, assignment.theme);
        return { status: "evidence", essay, thesis: null, analyses: [] };
    }
    const [{ writeEssay }, { PLAIN, setRuns }] = await Promise.all([
        import("../../essay/write.js"),
        import("../../essay/text.js"),
    ]);
    const { draft, analyses } = await writeEssay(model, sources, assignment, context);
    const colophon = `Written by a model (${model.name}). Every quotation was found in the text and cited by code.`;
    return {
        status: "essay",
        essay: { title: draft.title, subjects, blocks: draft.paragraphs.map((runs) => ({ runs })), colophon },
        thesis: setRuns({ subjects }, draft.thesis, PLAIN),
        analyses: analyses.map(({ sources: { book }, view, findings, dropped }) => ({
            book: book.id,
            view,
            findings,
            dropped,
        })),
    };
}
const essay = defineOperation({
    name: "essay",
    description: "Write an essay on a theme in one book, or comparing several, with real quotations and citations. It uses nothing past the reader's place in each book, and is saved as Markdown and as a web page. With no model it gives only the cited evidence.",
    input,
    positional: ["theme", "books"],
    examples: [
        'essay "self-deception" emma',
        'essay "guilt" frankenstein jekyll --tone plain --words 1200',
        'essay "class" emma --upto ch:20 --estimate',
    ],
    tool: true,
    async job(given, context) {
        const { theme } = assignmentOf(given);
        subjectsOf(given, context);
        return (await modelUnless(context, given)) && `Essay on ${clip(theme, 60)}`;
    },
    async run(given, context) {
        const [assignment, subjects] = [assignmentOf(given), subjectsOf(given, context)];
        const model = await modelUnless(context, given);
        context.progress({ step: "Gathering evidence" });
        const sources = await Promise.all(subjects.map(({ book, horizon }) => sourcesOf(context, book, horizon.position)));
        const books = subjects.map(({ book, horizon }) => ({ book: book.id, title: book.title, horizon }));
        const about = { ...assignment, books, model: model?.name ?? null };
        if (given.estimate) {
            const { estimateEssay } = await import("../../essay/write.js");
            const estimate = model ? await estimateEssay(model, sources, assignment) : emptyUsage();
            const nothing = { title: "", thesis: null, markdown: "", text: "", citations: [], analyses: [], paths: null };
            return { status: "estimate", ...about, ...nothing, usage: emptyUsage(), estimate };
        }
        const [{ MARKDOWN, PLAIN, setEssay }, { saveEssay }] = await Promise.all([
            import("../../essay/text.js"),
            import("../../essay/save.js"),
        ]);
        const { essay, ...written } = await write({ subjects, sources, assignment }, context, model);
        const markdown = `${setEssay(essay, MARKDOWN).join("\n\n")}\n`;
        const details = { theme: assignment.theme, ...(model && { tone: assignment.tone, model: model.name }) };
        const [notice] = sources.flatMap(({ notices }) => [...notices]);
        return {
            ...about,
            ...written,
            title: essay.title,
            markdown,
            text: setEssay(essay, PLAIN).join("\n\n"),
            citations: citationsOf(essay),
            paths: saveEssay(context.vault, essay, markdown, details),
            usage: model?.usage() ?? emptyUsage(),
            ...(notice && { notice }),
        };
    },
    render({ status, text, citations, paths, usage, estimate, notice }, { builtIn }) {
        if (estimate)
            return renderEstimate(estimate);
        const size = `${count(countWords(text), "word")}, ${count(citations.length, "quotation")}.`;
        const account = status === "essay" ? `${size} ${renderUsage(usage)}` : !builtIn && needsModel("An essay").message;
        const saved = paths && `Markdown: ${paths.markdown}\nPage, where a citation opens its context: ${paths.html}`;
        return [text, account, notice, saved].filter(Boolean).join("\n\n");
    },
    // The host sends no HTML for a tool or a job.
    files: ({ paths }) => (paths ? [paths.markdown] : []),
});
export const essayOperations = [essay];
