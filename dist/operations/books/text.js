import { Type } from "@sinclair/typebox";
import { chapterAt, storySpan } from "../../book/book.js";
import { resolveHorizon } from "../../book/position.js";
import { cite } from "../../book/quote.js";
import { NarrativeError } from "../../errors.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { viewOf } from "../view.js";
const MOST_CHARACTERS = { library: Infinity, cli: Infinity, tool: 12_000, chat: 3_000 };
function spanAsked(book, { chapter, start, end }) {
    if (start !== undefined && start > Math.min(end ?? Infinity, book.text.length)) {
        const limit = start > book.text.length ? `the end of the book (${book.text.length})` : `"end" (${end})`;
        throw new NarrativeError("invalid_input", `"start" (${start}) lies past ${limit}.`, "Give a smaller start.");
    }
    const named = chapter === undefined ? undefined : chapterAt(book, resolveHorizon(book, `ch:${chapter}`) - 1);
    const within = named ?? { start: 0, end: book.text.length };
    const inside = (position) => Math.min(within.end, Math.max(within.start, position));
    return { start: inside(start ?? 0), end: inside(end ?? Infinity) };
}
/** Where to stop a long text: after a paragraph if one is near, else after a word. */
function cutBefore(text, start, most) {
    const head = text.slice(start, start + most).replace(/[\uD800-\uDBFF]$/, "");
    const ends = ["\n\n", "\n", "。", " "].map((mark) => head.lastIndexOf(mark) + mark.length);
    return start + (ends.find((end) => end > most / 2) ?? head.length);
}
export const text = defineOperation({
    name: "text",
    description: "Show a book's own words: all of it, one chapter, or the stretch between two positions. Use it to read around a quote. It stops at the reader's place.",
    input: inputOf({
        book: bookField,
        chapter: Type.Optional(Type.Integer({ minimum: 0, description: "A chapter's number, as in citations" })),
        start: Type.Optional(Type.Integer({ minimum: 0, description: "The position to start at, such as a quote's" })),
        end: Type.Optional(Type.Integer({ minimum: 0, description: "The position to stop before" })),
        ...horizonFields,
    }),
    positional: ["book"],
    examples: ["text emma --chapter 3", "text emma --start 48000 --end 50000", "text emma --upto end > emma.txt"],
    tool: true,
    async run(input, context) {
        const { book, horizon } = viewOf(context, input);
        const asked = spanAsked(book, input);
        // An agent must not meet the table of contents of a book that its reader is part-way through.
        const earliest = context.caller.door === "tool" && !horizon.whole ? storySpan(book).start : 0;
        const start = Math.min(Math.max(asked.start, earliest), asked.end, horizon.position);
        const visibleEnd = Math.min(asked.end, horizon.position);
        const most = MOST_CHARACTERS[context.caller.door];
        const end = visibleEnd - start > most ? cutBefore(book.text, start, most) : visibleEnd;
        return {
            book: book.id,
            text: book.text.slice(start, end),
            start,
            end,
            citation: end > start ? cite(book, start) : null,
            /** The `start` that goes on from here, where the text was cut for its length. */
            next: end < visibleEnd ? end : null,
            /** True where some of what was asked for lies past the horizon. */
            withheld: asked.end > horizon.position,
            horizon,
        };
    },
    render({ text: words, next, withheld, horizon }) {
        if (next !== null)
            return `${words.trimEnd()}\n\n[There is more: ask again with start ${next}.]`;
        if (!withheld)
            return words.trimEnd();
        return `${words.trimEnd()}\n\n[Nothing past ${horizon.label} is shown. Give "upto" to go further.]`.trimStart();
    },
});
