import { existsSync } from "node:fs";
import { NarrativeError } from "../../errors.js";
import { isRecord, stringsIn } from "../../guard/calls.js";
import { listSessions } from "../../reading/session.js";
import { findBook } from "../../vault/books.js";
import { absolutePath } from "../paths.js";
const BOOK_FIELDS = ["book", "books"];
const PATH_FIELDS = ["path", "paths", "more", "bookFolder", "manuscript"];
/** These hold a file's name or something else. */
const MAYBE_PATH_FIELDS = ["backstory", "weights"];
const SESSION_FIELDS = ["session", "id"];
const LONGEST_NAME = 1000;
const takesStories = (schema) => (schema.items ?? schema).anyOf?.some((member) => member.properties?.book) ?? false;
function bookNamed({ vault }, name) {
    try {
        return name.length <= LONGEST_NAME ? findBook(vault, name) : undefined;
    }
    catch (error) {
        // The operation itself tells what is wrong with the name.
        if (error instanceof NarrativeError && ["not_found", "ambiguous"].includes(error.code))
            return undefined;
        throw error;
    }
}
function ifFile({ caller }, name) {
    return name.length <= LONGEST_NAME && existsSync(absolutePath(caller.folder, name)) ? name : undefined;
}
function bookOrFile(context, name) {
    const book = bookNamed(context, name);
    return { book, path: book && !/[\\/.]/.test(name) ? undefined : ifFile(context, name) };
}
function storyNamed(context, story) {
    const [, kind, rest] = /^(book|path|text):\s*(\S.*)$/s.exec(stringsIn(story).join().trim()) ?? [];
    const source = isRecord(story) ? story : kind && { [kind]: rest };
    if (!source)
        return { ...bookOrFile(context, String(story).trim()), narrows: true };
    const [[name], [path]] = [stringsIn(source.book), stringsIn(source.path)];
    return { book: name ? bookNamed(context, name) : undefined, upto: source.upto, path, narrows: true };
}
function namedBy(operation, field, value, context) {
    const schema = operation.input.properties[field];
    const names = stringsIn(value);
    if (schema && takesStories(schema))
        return [value].flat().map((story) => storyNamed(context, story));
    if (PATH_FIELDS.includes(field))
        return names.map((path) => ({ path }));
    if (MAYBE_PATH_FIELDS.includes(field))
        return names.map((name) => ({ path: ifFile(context, name.trim()) }));
    if (BOOK_FIELDS.includes(field) && operation.attachment === field) {
        // A file may turn out to hold the text of any book.
        return names.map((name) => bookOrFile(context, name)).map((named) => ({ ...named, narrows: !named.path }));
    }
    if (BOOK_FIELDS.includes(field))
        return names.map((name) => ({ book: bookNamed(context, name), narrows: true }));
    const sessions = SESSION_FIELDS.includes(field) ? listSessions(context.vault) : [];
    return sessions
        .filter(({ session_id }) => session_id === value)
        .map(({ book }) => ({ book: bookNamed(context, book), narrows: true }));
}
export function subjectsOf(operation, input, context) {
    const named = Object.entries(input).flatMap(([field, value]) => namedBy(operation, field, value, context));
    const imported = operation.name === "import" || operation.attachment === "book";
    return {
        books: named.flatMap(({ book, upto = input.upto }) => book ? { record: book, upto: upto } : []),
        files: named.flatMap(({ path }) => (path ? { path, imported } : [])),
        open: !named.some(({ narrows }) => narrows),
    };
}
