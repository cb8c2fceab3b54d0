import { Type } from "@sinclair/typebox";
import { asNarrativeError, NarrativeError } from "../../errors.js";
import { findBook } from "../../vault/books.js";
import { count } from "../../wording.js";
import { inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { readablePath } from "../paths.js";
import { indexOf } from "../search-index.js";
/** The exit code of a file that cannot be read as a book. */
const SOME_FILES_REFUSED = 4;
const optionalText = (description) => Type.Optional(Type.String({ minLength: 1, maxLength: 300, description }));
const input = inputOf({
    path: Type.String({ minLength: 1, description: "The book's file, or a folder with a file for each chapter" }),
    more: Type.Optional(Type.Array(Type.String({ minLength: 1 }), { description: "Further books to import" })),
    title: optionalText("The title, in place of the one that is found"),
    author: optionalText("The author, in place of the one that is found"),
    language: optionalText("The language's code, such as en or fr"),
    headingPattern: optionalText("A regular expression that matches each chapter's heading, such as ^Night \\d+"),
    encoding: optionalText("A text file's encoding, such as windows-1251, if its letters came out wrong"),
    revises: optionalText("The id or title of the book that this is a new revision of. Notes stay and bookmarks move"),
});
async function importOne(path, given, context) {
    const { vault, caller, now } = context;
    const source = readablePath(caller, path);
    const revises = given.revises && findBook(vault, given.revises).id;
    const { manuscriptFromPath } = await import("../../book/manuscript.js");
    const { addBook } = await import("../../vault/add-book.js");
    const manuscript = await manuscriptFromPath(source, { ...given, resolve: (inner) => readablePath(caller, inner) });
    const { book, status, earlier } = await addBook(vault, manuscript, { source, now: now(), overrides: given, revises });
    const warnings = status === "unchanged" ? [] : [...manuscript.warnings];
    if (earlier) {
        warnings.push(`"${earlier}" came from the same file and was kept. If this is a new draft of it, remove "${book.id}" and import again with "revises".`);
    }
    const { notice } = await (await indexOf(context)).update(book, context);
    if (notice)
        warnings.push(notice);
    const { id, revision, title, author, language, words, chapters } = book;
    return { id, revision, status, format: manuscript.format, title, author, language, words, chapters, warnings };
}
function checkRequest({ more, title, revises }, { caller }) {
    if (more?.length && (title || revises)) {
        const field = title ? "title" : "revises";
        throw new NarrativeError("invalid_input", `"${field}" fits one book, and several were given.`, "Import that one alone.");
    }
    if (revises && !caller.owner) {
        throw new NarrativeError("forbidden", "Only the owner may revise a book.", 'Leave "revises" out to add it as a new one.');
    }
}
/** Chapter titles are left out: they tell what happens. */
function describe({ id, revision, status, title, author, words, chapters, warnings }) {
    const name = author ? `${title} by ${author}` : title;
    const numbered = chapters.filter((chapter) => chapter.number !== undefined).length;
    const happened = {
        added: `Imported ${name}`,
        unchanged: `Nothing changed; the vault already has ${name}`,
        updated: `Updated the details of ${name}`,
        restored: `Restored the damaged files of ${name}`,
        revised: `Imported revision ${revision} of ${name}`,
    }[status];
    const summary = `${happened}: ${count(numbered, "chapter")}, ${count(words, "word")}. Its id is ${id}.`;
    return [summary, ...warnings.map((warning) => `  ${warning}`)].join("\n");
}
export const importBook = defineOperation({
    name: "import",
    description: "Add a book to the vault. It reads plain text, Markdown, EPUB, PDF, DOCX, HTML, a WordPress or Pressbooks export, or a folder of chapter files, and finds the chapters, title, author and language. Importing the same book again changes nothing.",
    input,
    positional: ["path", "more"],
    examples: [
        "import emma.epub",
        "import library/*.epub",
        'import my-novel/ --title "The Long Field" --heading-pattern "^Night \\d+"',
        "import second-draft.docx --revises the-long-field",
    ],
    tool: true,
    async run(given, context) {
        checkRequest(given, context);
        const paths = [given.path, ...(given.more ?? [])];
        const books = [];
        const failed = [];
        for (const [done, path] of paths.entries()) {
            if (context.signal.aborted)
                throw new NarrativeError("cancelled", "The import was stopped.", "Run it again to go on.");
            context.progress({ step: "Importing", ...(paths.length > 1 && { done, total: paths.length }) });
            try {
                books.push(await importOne(path, given, context));
            }
            catch (error) {
                if (paths.length === 1)
                    throw error;
                failed.push({ path, error: asNarrativeError(error).toJSON() });
            }
        }
        const [first, ...others] = books;
        if (first)
            return { ...first, others, failed };
        const causes = failed.map(({ error }) => error.message).join(" ");
        throw new NarrativeError(failed[0]?.error.code ?? "unreadable", `None of the ${paths.length} files was imported.`, causes);
    },
    render(result) {
        const failures = result.failed.map(({ error }) => `  ${error.message}`);
        const heading = failures.length ? [`${count(failures.length, "file")} could not be imported:`] : [];
        return [...[result, ...result.others].map(describe), ...heading, ...failures].join("\n");
    },
    exitCode: ({ failed }) => (failed.length ? SOME_FILES_REFUSED : 0),
});
