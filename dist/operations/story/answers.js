import { Type } from "@sinclair/typebox";
import { renderQuote } from "../../book/quote.js";
import { NarrativeError } from "../../errors.js";
import { needsModel } from "../../model/settings.js";
import { emptyUsage, renderEstimate, renderUsage } from "../../model/usage.js";
import { count } from "../../wording.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { sourcesOf } from "../sources.js";
import { spendingFields } from "../spending.js";
import { titleUpTo, viewOf } from "../view.js";
const PASSAGES_SHOWN = 4;
const QUOTE_CHARACTERS = 400;
async function answer(sources, question, model, estimate = false) {
    const { checkedStatements, leadsForQuestion, passagesFor, questionFor } = await import("../../answers/answer.js");
    if (!model && estimate)
        return { status: "estimate", estimate: emptyUsage() };
    if (!model) {
        return { status: "passages", passages: (await leadsForQuestion(sources, question)).slice(0, PASSAGES_SHOWN) };
    }
    const passages = await passagesFor(sources, question);
    const request = passages.length ? questionFor(sources, question, passages) : undefined;
    if (estimate)
        return { status: "estimate", estimate: model.estimate(request ? [request] : []) };
    if (!request)
        return { status: "untold" };
    const checked = checkedStatements(sources, { question, passages }, await model.ask(request));
    return { status: checked.statements.length ? "answered" : "untold", ...checked };
}
function renderPassages({ passages }) {
    const { reason, remedy } = needsModel("An answer");
    return [
        `${reason} ${passages.length ? "These are only the passages that match the question best." : "No passage matches the question."}`,
        ...passages.map(({ citation, text }, place) => `${place + 1}. (${citation})\n${text}`),
        remedy,
    ];
}
function renderAnswer({ statements, dropped, horizon, usage }) {
    const cited = statements.map(({ text, evidence }) => [text, ...evidence.map((quote) => `  ${renderQuote(quote, QUOTE_CHARACTERS)}`)].join("\n"));
    const untold = `The text ${horizon.whole ? "" : "so far "}does not tell, going by the passages that match the question best.`;
    const left = dropped ? `Left out ${count(dropped, "statement")} that the text did not bear out. ` : "";
    return [...(cited.length ? cited : [untold]), `${left}${renderUsage(usage)}`];
}
const ask = defineOperation({
    name: "ask",
    description: "Answer a question about a book, with a verified quotation for every statement. It uses nothing past the reader's place, and says so when the text so far does not tell.",
    input: inputOf({
        book: bookField,
        question: Type.String({
            minLength: 1,
            maxLength: 2_000,
            description: "One question of up to 2,000 characters, with names in place of pronouns",
        }),
        ...horizonFields,
        ...spendingFields,
    }),
    positional: ["book", "question"],
    examples: ['ask emma "Why does Harriet refuse Robert Martin?"', 'ask emma "Who sent the pianoforte?" --upto ch:26'],
    tool: true,
    async run(input, context) {
        const question = input.question.trim();
        if (!/[\p{L}\p{N}]/u.test(question)) {
            throw new NarrativeError("invalid_input", "The question has no words.", "Ask something about the book.");
        }
        const { book, horizon } = viewOf(context, input);
        const model = await context.model();
        const sources = await sourcesOf(context, book, horizon.position);
        const found = await answer(sources, question, model, input.estimate);
        const [notice] = sources.notices;
        return {
            book: book.id,
            title: book.title,
            horizon,
            question,
            model: model?.name ?? null,
            statements: [],
            dropped: 0,
            passages: [],
            ...found,
            usage: model?.usage() ?? emptyUsage(),
            ...(notice && { notice }),
        };
    },
    render(result) {
        if (result.estimate)
            return renderEstimate(result.estimate);
        const body = result.status === "passages" ? renderPassages(result) : renderAnswer(result);
        return [titleUpTo(result.title, result.horizon), ...body, result.notice ?? []].flat().join("\n\n");
    },
});
export const answersOperations = [ask];
