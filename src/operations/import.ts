import { Type } from "@sinclair/typebox";
import { inputOf } from "./fields.ts";
import { defineOperation } from "./operation.ts";
import { readablePath } from "./paths.ts";

export const importBook = defineOperation({
  name: "import",
  description: "Add a book to the vault.",
  input: inputOf({ path: Type.String({ minLength: 1, description: "The book's file" }) }),
  positional: ["path"],
  examples: ["import emma.epub"],
  tool: true,
  async run({ path }, { vault, caller, now }) {
    const { manuscriptFromPath } = await import("../book/manuscript.ts");
    const { addBook } = await import("../vault/add-book.ts");
    const source = readablePath(caller, path);
    const { book, status } = await addBook(vault, await manuscriptFromPath(source), { source, now: now() });
    const { id, revision, title, author, language, words, chapters } = book;
    return { id, revision, status, title, author, language, words, chapters };
  },
  render: (book) => `Imported ${book.title} as ${book.id}.`,
});
