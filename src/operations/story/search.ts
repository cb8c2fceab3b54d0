import { Type } from "@sinclair/typebox";
import type { Book } from "../../book/book.ts";
import type { Horizon, Upto } from "../../book/position.ts";
import { renderQuote } from "../../book/quote.ts";
import { NarrativeError } from "../../errors.ts";
import type { Hit } from "../../search/hits.ts";
import { readBookmark } from "../../vault/bookmarks.ts";
import { type BookRecord, loadBook } from "../../vault/books.ts";
import { overAllBooks } from "../../vault/library.ts";
import type { Vault } from "../../vault/vault.ts";
import { clip, count } from "../../wording.ts";
import type { Context } from "../context.ts";
import { bookField, horizonFields, inputOf } from "../fields.ts";
import { defineOperation } from "../operation.ts";
import { indexOf, noteIndexOf } from "../search-index.ts";
import { horizonOf, readerOf, titleUpTo, viewOf } from "../view.ts";

const DEFAULT_LIMIT = 5;
const FOCUS_CHARACTERS = 400;

export interface SearchResult {
  hits: Hit[];
  /** The books searched, and how far. */
  books: { id: string; title: string; horizon: Horizon }[];
  /** Whether the text of the result shows whole passages. */
  full: boolean;
  notice?: string;
}

/** A book whose text is read on first use: a search of a library needs only those with hits. */
function lazyBook(vault: Vault, record: BookRecord): Book {
  let text: string | undefined;
  return {
    ...record,
    get text(): string {
      text ??= loadBook(vault, record).text;
      return text;
    },
  };
}

interface View {
  book: Book;
  horizon: Horizon;
}

function viewsOfAll(context: Context, records: BookRecord[], input: { upto?: Upto; reader?: string }): View[] {
  const books = records.map((record) => lazyBook(context.vault, record));
  const reader = readerOf(context, input);
  if (books.length === 1) return books.map((book) => ({ book, horizon: horizonOf(context, book, input) }));
  if (books.length && input.upto !== undefined && input.upto !== "end" && input.upto !== "bookmark") {
    throw new NarrativeError("invalid_input", '"upto" is a place in one book.', 'Name it with "book".');
  }
  return books.map((book) => {
    const marked = input.upto !== "end" && readBookmark(context.vault, book, reader);
    const end = { position: book.chapters.at(-1)?.end ?? 0, label: "the end", whole: true };
    return { book, horizon: marked ? horizonOf(context, book, input) : end };
  });
}

function renderHits({ hits, books, full }: SearchResult, query: string): string {
  const [only, ...others] = books;
  if (!only) return 'There are no books to search. Add one with "import".';
  const cut = books.some(({ horizon }) => !horizon.whole) ? ", each up to its bookmark" : "";
  const where = others.length ? `${count(books.length, "book")}${cut}` : titleUpTo(only.title, only.horizon);
  if (!hits.length) return `Nothing matches "${clip(query, 60)}" in ${where}.`;
  const entries = hits.map((hit, place) => {
    const title = others.length ? `${books.find(({ id }) => id === hit.book)?.title}: ` : "";
    const words = full ? `(${hit.citation})\n${hit.text}` : renderQuote(hit.focus, FOCUS_CHARACTERS);
    return `${place + 1}. ${title}${words}`;
  });
  return [`${count(hits.length, "passage")} from ${where}`, ...entries].join("\n\n");
}

const search = defineOperation({
  name: "search",
  description:
    "Find the passages that match some words or a question, in one book or in all. " +
    "Each comes with its citation, and none from past the reader's place.",
  input: inputOf({
    query: Type.String({ minLength: 1, description: "Words, a phrase from the book, or a question" }),
    book: Type.Optional(Type.String({ minLength: 1, description: `${bookField.description}. Default: every book` })),
    aliases: Type.Optional(
      Type.Array(Type.String({ maxLength: 100 }), {
        maxItems: 30,
        description: "All the names of one person or thing in the query; any of them counts as a match",
      }),
    ),
    limit: Type.Optional(
      Type.Integer({ minimum: 1, maximum: 50, description: `The most passages, up to 50. Default: ${DEFAULT_LIMIT}` }),
    ),
    full: Type.Optional(
      Type.Boolean({ description: "Show whole passages, not only the best sentence of each. Default for an agent" }),
    ),
    ...horizonFields,
  }),
  positional: ["query"],
  examples: ['search "the pianoforte" --book emma --upto ch:26', 'search "a letter is burnt" --full'],
  tool: true,
  async run({ query, book, aliases = [], limit = DEFAULT_LIMIT, full, ...place }, context): Promise<SearchResult> {
    const index = await indexOf(context);
    const searchIn = async (views: View[]): Promise<SearchResult> => {
      const scopes = views.map((view) => ({ book: view.book, horizon: view.horizon.position }));
      return {
        ...(await index.search(scopes, { text: query, aliases: [aliases], limit }, context)),
        books: views.map(({ book: { id, title }, horizon }) => ({ id, title, horizon })),
        full: full ?? context.caller.door === "tool",
      };
    };
    if (book !== undefined) return searchIn([viewOf(context, { book, ...place })]);
    return overAllBooks(context.vault, (records) => searchIn(viewsOfAll(context, records, place)));
  },
  render: (result, { query }) => [renderHits(result, query), result.notice ?? []].flat().join("\n\n"),
});

const reindex = defineOperation({
  name: "reindex",
  description: "Build the search index again from the books and notes in the vault. Nothing else is changed.",
  input: inputOf({}),
  examples: ["reindex"],
  run: (_input, context): Promise<{ books: number; words: number; notes: number; notice?: string }> =>
    overAllBooks(context.vault, async (records) => {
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
  render: ({ books, words, notes, notice }) =>
    [`Indexed ${count(books, "book")} (${count(words, "word")}) and ${count(notes, "note")}.`, notice ?? []]
      .flat()
      .join(" "),
});

export const searchOperations = [search, reindex] as const;
