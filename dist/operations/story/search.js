import { Type } from "@sinclair/typebox";
import { renderQuote } from "../../book/quote.js";
import { NarrativeError } from "../../errors.js";
import { readBookmark } from "../../vault/bookmarks.js";
import { loadBook } from "../../vault/books.js";
import { overAllBooks } from "../../vault/library.js";
import { clip, count } from "../../wording.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { indexOf, noteIndexOf } from "../search-index.js";
import { horizonOf, readerOf, titleUpTo, viewOf } from "../view.js";
const DEFAULT_LIMIT = 5;
const FOCUS_CHARACTERS = 400;
/** A book whose text is read on first use: a search of a library needs only those with hits. */
function lazyBook(vault, record) {
    let text;
    return {
        ...record,
        get text() {
            text ??= loadBook(vault, record).text;
            return text;
        },
    };
}
function viewsOfAll(context, records, input) {
    const books = records.map((record) => lazyBook(context.vault, record));
    const reader = readerOf(context, input);
    if (books.length === 1)
        return books.map((book) => ({ book, horizon: horizonOf(context, book, input) }));
    if (books.length && input.upto !== undefined && input.upto !== "end" && input.upto !== "bookmark") {
        throw new NarrativeError("invalid_input", '"upto" is a place in one book.', 'Name it with "book".');
    }
    return books.map((book) => {
        const marked = input.upto !== "end" && readBookmark(context.vault, book, reader);
        const end = { position: book.chapters.at(-1)?.end ?? 0, label: "the end", whole: true };
        return { book, horizon: marked ? horizonOf(context, book, input) : end };
    });
}
function renderHits({ hits, books, full }, query) {
    const [only, ...others] = books;
    if (!only)
        return 'There are no books to search. Add one with "import".';
    const cut = books.some(({ horizon }) => !horizon.whole) ? ", each up to its bookmark" : "";
    const where = others.length ? `${count(books.length, "book")}${cut}` : titleUpTo(only.title, only.horizon);
    if (!hits.length)
        return `Nothing matches "${clip(query, 60)}" in ${where}.`;
    const entries = hits.map((hit, place) => {
        const title = others.length ? `${books.find(({ id }) => id === hit.book)?.title}: ` : "";
        const words = full ? `(${hit.citation})\n${hit.text}` : renderQuote(hit.focus, FOCUS_CHARACTERS);
        return `${place + 1}. ${title}${words}`;
    });
    return [`${count(hits.length, "passage")} from ${where}`, ...entries].join("\n\n");
}
const search = defineOperation({
    name: "search",
    description: "Find the passages that match some words or a question, in one book or in all. " +
        "Each comes with its citation, and none from past the reader's place.",
    input: inputOf({
        query: Type.String({ minLength: 1, description: "Words, a phrase from the book, or a question" }),
        book: Type.Optional(Type.String({ minLength: 1, description: `${bookField.description}. Default: every book` })),
        aliases: Type.Optional(Type.Array(Type.String({ maxLength: 100 }), {
            maxItems: 30,
            description: "All the names of one person or thing in the query; any of them counts as a match",
        })),
        limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 50, description: `The most passages, up to 50. Default: ${DEFAULT_LIMIT}` })),
        full: Type.Optional(Type.Boolean({ description: "Show whole passages, not only the best sentence of each. Default for an agent" })),
        ...horizonFields,
    }),
    positional: ["query"],
    examples: ['search "the pianoforte" --book emma --upto ch:26', 'search "a letter is burnt" --full'],
    tool: true,
    async run({ query, book, aliases = [], limit = DEFAULT_LIMIT, full, ...place }, context) {
        const index = await indexOf(context);
        const searchIn = async (views) => {
            const scopes = views.map((view) => ({ book: view.book, horizon: view.horizon.position }));
            return {
                ...(await index.search(scopes, { text: query, aliases: [aliases], limit }, context)),
                books: views.map(({ book: { id, title }, horizon }) => ({ id, title, horizon })),
                full: full ?? context.caller.door === "tool",
            };
        };
        if (book !== undefined)
            return searchIn([viewOf(context, { book, ...place })]);
        return overAllBooks(context.vault, (records) => searchIn(viewsOfAll(context, records, place)));
    },
    render: (result, { query }) => [renderHits(result, query), result.notice ?? []].flat().join("\n\n"),
});
const reindex = defineOperation({
    name: "reindex",
    description: "Build the search index again from the books and notes in the vault. Nothing else is changed.",
    input: inputOf({}),
    examples: ["reindex"],
    run: (_input, context) => overAllBooks(context.vault, async (records) => {
        const index = await indexOf(context);
        index.clear();
        let outcome = {};
        for (const record of records) {
            outcome = { ...outcome, ...(await index.update(loadBook(context.vault, record), context)) };
        }
        const noteIndex = await noteIndexOf(context);
        noteIndex.clear();
        const { notes, notice } = await noteIndex.sync(context);
        const words = records.reduce((total, record) => total + record.words, 0);
        return { books: records.length, words, notes, ...(notice && { notice }), ...outcome };
    }),
    render: ({ books, words, notes, notice }) => [`Indexed ${count(books, "book")} (${count(words, "word")}) and ${count(notes, "note")}.`, notice ?? []]
        .flat()
        .join(" "),
});
export const searchOperations = [search, reindex];
