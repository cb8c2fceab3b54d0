import { storySpan } from "../../book/book.js";
import { percentAt } from "../../book/position.js";
import { quoteAt } from "../../book/quote.js";
import { renderInterpretation } from "../../pacing/interpretation-text.js";
import { closingLine, headingOf } from "../../pacing/messages.js";
import { inputOf, readerField } from "../fields.js";
import { defineOperation } from "../operation.js";
import { readerOf } from "../view.js";
import { currentBookField, portionFields, preferencesIn } from "./fields.js";
export const next = defineOperation({
    name: "next",
    description: "Give the reader the next portion of a book, and move their bookmark past it. In a chat the portion is sent to the reader directly: do not repeat or retell it.",
    input: inputOf({ book: currentBookField, ...portionFields, reader: readerField }),
    positional: ["book"],
    examples: ["next", 'next "art of war" --minutes 3', "next emma --interpret"],
    tool: true,
    commands: [{ name: "read-next", description: "The next portion of your book" }],
    async run(input, context) {
        const reader = readerOf(context, input);
        const { currentBook } = await import("../../pacing/reading-list.js");
        const { takeNext } = await import("../../pacing/next.js");
        const book = currentBook(context.vault, reader, input.book);
        const wishes = preferencesIn(input);
        const { route } = context.caller;
        const { portion, following, ...rest } = await takeNext(context, book, { ...wishes, reader, route });
        const { end } = storySpan(book);
        return {
            ...quoteAt(book, portion),
            book: book.id,
            title: book.title,
            reader,
            heading: headingOf(book, portion),
            percent: percentAt(book, portion.end),
            done: portion.end >= end,
            ...rest,
            ...(following && { following: { book: following.id, title: following.title } }),
        };
    },
    answered: ({ sent, notice }, { interpret }) => sent && !(interpret && notice),
    render({ book, title, heading, percent, text, done, sent, following, interpretation, notice }) {
        if (!text)
            return `You have finished ${title}. To read it again, move the bookmark: "bookmark ${book} start".`;
        const closing = done && closingLine(title, following?.title);
        const parts = sent
            ? [`The portion has been sent, and the bookmark is now at ${percent}%.`]
            : [heading, text.trim(), closing, interpretation && `———\n${renderInterpretation(interpretation)}`];
        return [...parts, notice].filter(Boolean).join("\n\n");
    },
});
