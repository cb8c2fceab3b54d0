import { storySpan } from "../../book/book.js";
import { renderQuote } from "../../book/quote.js";
import { emptyUsage, renderEstimate } from "../../model/usage.js";
import { builtInField, modelUnless } from "../built-in.js";
import { horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { spendingFields } from "../spending.js";
import { horizonOf, readerOf, titleUpTo } from "../view.js";
import { currentBookField } from "./fields.js";
/** More model calls than this are not waited for in a chat. */
const MOST_CALLS_AWAITED = 4;
const input = inputOf({
    book: currentBookField,
    builtIn: builtInField,
    ...horizonFields,
    ...spendingFields,
});
async function subjectOf(given, context) {
    const { currentBook } = await import("../../pacing/reading-list.js");
    const book = currentBook(context.vault, readerOf(context, given), given.book);
    const horizon = horizonOf(context, book, given);
    const { start, end } = storySpan(book);
    const read = { start, end: Math.max(start, Math.min(end, horizon.position)) };
    return { book, horizon, read, model: await modelUnless(context, given) };
}
async function estimateOf({ model, book, read }) {
    return model ? (await import("../../pacing/recap/summarise.js")).estimateRecap(model, book, read) : emptyUsage();
}
const renderPoint = ({ text, quote }) => text ? `• ${text}\n${renderQuote(quote, 160)}` : `• ${renderQuote(quote, 400)}`;
export const recap = defineOperation({
    name: "recap",
    description: "Recall the story so far, from its start to the reader's place and no further. Every point has a quotation and its citation.",
    input,
    positional: ["book"],
    examples: ["recap", "recap emma --upto ch:12", "recap emma --built-in"],
    tool: true,
    commands: [{ name: "read-recap", description: "The story so far, with no spoilers" }],
    async job(given, context) {
        const subject = await subjectOf(given, context);
        return (await estimateOf(subject)).calls > MOST_CALLS_AWAITED ? `Recap of ${subject.book.title}` : undefined;
    },
    async run(given, context) {
        const subject = await subjectOf(given, context);
        const { book, horizon, read, model } = subject;
        const about = { book: book.id, title: book.title, horizon };
        if (given.estimate) {
            const nothing = { analyser: model ? "model" : "built-in", points: [], dropped: 0 };
            return { ...about, ...nothing, usage: emptyUsage(), estimate: await estimateOf(subject) };
        }
        const { recapOf } = await import("../../pacing/recap/recap.js");
        return { ...about, ...(await recapOf(context, book, read, model)), usage: model?.usage() ?? emptyUsage() };
    },
    render({ title, horizon, analyser, points, lastRead, notice, estimate }) {
        if (estimate)
            return renderEstimate(estimate);
        if (!points.length)
            return `${title}: you are at the start, so there is nothing to recall yet.`;
        return [
            titleUpTo(title, horizon),
            ...points.map(renderPoint),
            lastRead && `Where you stopped: ${renderQuote(lastRead, 400)}`,
            analyser === "model"
                ? "Told by a model; each quotation was found in the book."
                : "These are the book's own sentences, picked by the built-in analyser.",
            notice,
        ]
            .filter(Boolean)
            .join("\n\n");
    },
});
