import { Type } from "@sinclair/typebox";
import { storySpan } from "../../book/book.js";
import { describeHorizon, resolveHorizon } from "../../book/position.js";
import { fold } from "../../book/words.js";
import { NarrativeError } from "../../errors.js";
import { readBookmark, removeBookmark, writeBookmark } from "../../vault/bookmarks.js";
import { openBook } from "../../vault/books.js";
import { clip } from "../../wording.js";
import { bookField, inputOf, readerField } from "../fields.js";
import { defineOperation } from "../operation.js";
import { readerOf } from "../view.js";
const PLACE = /^\s*(\d+(\.\d+)? ?%?|ch(apter)?[:. ]*\d+|end)\s*$/i;
/** In chat, an unquoted title runs on into the place: `art`, and `of war 35%`. */
function withoutTitle(book, name, place) {
    const words = place.trim().split(/\s+/);
    const title = fold(book.title);
    const rest = words.findIndex((_, last) => !title.includes(fold([name, ...words.slice(0, last + 1)].join(" "))));
    return words.slice(Math.max(0, rest)).join(" ");
}
/** A phrase that comes more than once means its first time, which spoils least. */
export async function positionOf(book, place) {
    if (typeof place === "number" || PLACE.test(place))
        return resolveHorizon(book, place);
    if (place.trim().toLowerCase() === "start")
        return storySpan(book).start;
    const { locateQuote } = await import("../../book/locate.js");
    const quote = locateQuote(book, place, storySpan(book));
    if (quote)
        return quote.end;
    throw new NarrativeError("not_found", `"${clip(place, 60)}" is not in ${book.title}.`, "Give the last words you read as they are printed, a chapter (ch:12) or a percentage (35%).");
}
const bookmark = defineOperation({
    name: "bookmark",
    description: "Show, set or move back the reader's place in a book. From then on nothing past it is shown to that reader unless they ask.",
    input: inputOf({
        book: bookField,
        place: Type.Optional(Type.Union([Type.Integer({ minimum: 0 }), Type.String({ minLength: 1, maxLength: 2000 })], {
            description: "What has been read: ch:12 (to the end of it), 35%, the last words read, a position, start or end",
        })),
        clear: Type.Optional(Type.Boolean({ description: "Remove the bookmark, so that the whole book is in view" })),
        reader: readerField,
    }),
    positional: ["book", "place"],
    examples: ["bookmark emma ch:12", 'bookmark emma "handsome, clever, and rich"', "bookmark emma --clear"],
    tool: true,
    async run(input, context) {
        const { vault } = context;
        const book = openBook(vault, input.book);
        const reader = readerOf(context, input);
        if (input.clear && input.place !== undefined) {
            throw new NarrativeError("invalid_input", "A bookmark cannot be both set and cleared.", "Give a place, or clear.");
        }
        const runsOn = context.caller.door === "chat" && typeof input.place === "string";
        const place = runsOn ? withoutTitle(book, input.book, String(input.place)) : input.place;
        const position = place === undefined ? undefined : await positionOf(book, place);
        if (input.clear || position !== undefined) {
            // A portion on its way would otherwise move the bookmark again once it has arrived.
            const { withReaderLock } = await import("../../pacing/shelf-lock.js");
            await withReaderLock(vault, reader, () => position === undefined
                ? removeBookmark(vault, book, reader)
                : writeBookmark(vault, book, reader, position, context.now()));
        }
        const saved = readBookmark(vault, book, reader);
        return { book: book.id, title: book.title, reader, bookmark: saved ? describeHorizon(book, saved.position) : null };
    },
    render({ title, bookmark: place }) {
        if (!place)
            return `${title} has no bookmark, so the whole book is in view.`;
        return place.whole
            ? `${title} is marked as finished.`
            : `${title}: the bookmark is at ${place.label}. Nothing past it will be shown.`;
    },
});
export const bookmarkOperations = [bookmark];
