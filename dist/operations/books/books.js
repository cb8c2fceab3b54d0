import { describeHorizon, percentAt } from "../../book/position.js";
import { hasBookmark, readBookmark } from "../../vault/bookmarks.js";
import { loadBook } from "../../vault/books.js";
import { overAllBooks } from "../../vault/library.js";
import { count } from "../../wording.js";
import { inputOf, readerField } from "../fields.js";
import { defineOperation } from "../operation.js";
import { readerOf } from "../view.js";
import { chapters } from "./chapters.js";
import { importBook } from "./import.js";
import { remove } from "./remove.js";
import { text } from "./text.js";
function progressIn(vault, record, reader) {
    // Only a book that is being read has its text loaded.
    if (!hasBookmark(vault, record, reader))
        return null;
    const book = loadBook(vault, record);
    const position = readBookmark(vault, book, reader)?.position ?? 0;
    return { position, percent: percentAt(book, position), label: describeHorizon(book, position).label };
}
const books = defineOperation({
    name: "books",
    description: "List the books in the vault, with their ids and how far the reader has got in each.",
    input: inputOf({ reader: readerField }),
    examples: ["books"],
    tool: true,
    async run(input, context) {
        const reader = readerOf(context, input);
        const summaryOf = (record) => {
            const { id, title, author, language, words, revision } = record;
            const numbered = record.chapters.filter((chapter) => chapter.number !== undefined).length;
            const progress = progressIn(context.vault, record, reader);
            return { id, title, author, language, words, revision, chapterCount: numbered, progress };
        };
        return overAllBooks(context.vault, (records) => ({ books: records.map(summaryOf) }));
    },
    render(result) {
        const lines = result.books.map(({ id, title, author, words, chapterCount, progress }) => {
            const place = progress && (progress.percent === 100 ? "; finished" : `; read to ${progress.label}`);
            const size = `${count(chapterCount, "chapter")}, ${count(words, "word")}`;
            return `${title}${author ? ` by ${author}` : ""} (${id}): ${size}${place ?? ""}`;
        });
        return lines.concat(result.notice ?? []).join("\n") || 'The vault has no books yet. Add one with "import".';
    },
});
export const booksOperations = [importBook, books, chapters, text, remove];
