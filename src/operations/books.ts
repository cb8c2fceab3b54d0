import { Type } from "@sinclair/typebox";
import { listBooks } from "../vault/books.ts";
import { inputOf } from "./fields.ts";
import { importBook } from "./import.ts";
import { defineOperation } from "./operation.ts";
import { text } from "./text.ts";

const books = defineOperation({
  name: "books",
  description: "List the books in the vault.",
  input: inputOf({ reader: Type.Optional(Type.String()) }),
  examples: ["books"],
  tool: true,
  async run(_input, { vault }) {
    return { books: listBooks(vault).map(({ id, title, author, words }) => ({ id, title, author, words })) };
  },
  render: (result) => result.books.map((book) => `${book.id}: ${book.title}`).join("\n"),
});

export const booksOperations = [importBook, books, text] as const;
