import { existsSync } from "node:fs";
import type { TSchema } from "@sinclair/typebox";
import type { Upto } from "../../book/position.ts";
import { NarrativeError } from "../../errors.ts";
import { isRecord, type Params, stringsIn } from "../../guard/calls.ts";
import { listSessions } from "../../reading/session.ts";
import { type BookRecord, findBook } from "../../vault/books.ts";
import type { Context } from "../context.ts";
import type { Operation } from "../operation.ts";
import { absolutePath } from "../paths.ts";

/** What an input is about, as told by the catalogue's conventions, so that a new operation is guarded. */
export interface Subjects {
  books: { record: BookRecord; upto?: Upto }[];
  /** `imported` is true for a file that becomes a book of the vault, where bookmarks apply. */
  files: { path: string; imported: boolean }[];
  /** True when nothing is named, so that any book may be meant. */
  open: boolean;
}

const BOOK_FIELDS = ["book", "books"];
const PATH_FIELDS = ["path", "paths", "more", "bookFolder", "manuscript"];
/** These hold a file's name or something else. */
const MAYBE_PATH_FIELDS = ["backstory", "weights"];
const SESSION_FIELDS = ["session", "id"];
const LONGEST_NAME = 1000;

const takesStories = (schema: TSchema): boolean =>
  (schema.items ?? schema).anyOf?.some((member: TSchema) => member.properties?.book) ?? false;

function bookNamed({ vault }: Context, name: string): BookRecord | undefined {
  try {
    return name.length <= LONGEST_NAME ? findBook(vault, name) : undefined;
  } catch (error) {
    // The operation itself tells what is wrong with the name.
    if (error instanceof NarrativeError && ["not_found", "ambiguous"].includes(error.code)) return undefined;
    throw error;
  }
}

/** One thing that an input names: a book, a file, or with a name that fits both, both. */
interface Named {
  book?: BookRecord;
  upto?: unknown;
  path?: string;
  /** True where the operation works on this, and not on the whole vault. */
  narrows?: boolean;
}

function ifFile({ caller }: Context, name: string): string | undefined {
  return name.length <= LONGEST_NAME && existsSync(absolutePath(caller.folder, name)) ? name : undefined;
}

function bookOrFile(context: Context, name: string): Named {
  const book = bookNamed(context, name);
  return { book, path: book && !/[\\/.]/.test(name) ? undefined : ifFile(context, name) };
}

function storyNamed(context: Context, story: unknown): Named {
  const [, kind, rest] = /^(book|path|text):\s*(\S.*)$/s.exec(stringsIn(story).join().trim()) ?? [];
  const source = isRecord(story) ? story : kind && { [kind]: rest };
  if (!source) return { ...bookOrFile(context, String(story).trim()), narrows: true };
  const [[name], [path]] = [stringsIn(source.book), stringsIn(source.path)];
  return { book: name ? bookNamed(context, name) : undefined, upto: source.upto, path, narrows: true };
}

function namedBy(operation: Operation, field: string, value: unknown, context: Context): Named[] {
  const schema = operation.input.properties[field];
  const names = stringsIn(value);
  if (schema && takesStories(schema)) return [value].flat().map((story) => storyNamed(context, story));
  if (PATH_FIELDS.includes(field)) return names.map((path) => ({ path }));
  if (MAYBE_PATH_FIELDS.includes(field)) return names.map((name) => ({ path: ifFile(context, name.trim()) }));
  if (BOOK_FIELDS.includes(field) && operation.attachment === field) {
    // A file may turn out to hold the text of any book.
    return names.map((name) => bookOrFile(context, name)).map((named) => ({ ...named, narrows: !named.path }));
  }
  if (BOOK_FIELDS.includes(field)) return names.map((name) => ({ book: bookNamed(context, name), narrows: true }));
  const sessions = SESSION_FIELDS.includes(field) ? listSessions(context.vault) : [];
  return sessions
    .filter(({ session_id }) => session_id === value)
    .map(({ book }) => ({ book: bookNamed(context, book), narrows: true }));
}

export function subjectsOf(operation: Operation, input: Params, context: Context): Subjects {
  const named = Object.entries(input).flatMap(([field, value]) => namedBy(operation, field, value, context));
  const imported = operation.name === "import" || operation.attachment === "book";
  return {
    books: named.flatMap(({ book, upto = input.upto }) =>
      book ? { record: book, upto: upto as Upto | undefined } : [],
    ),
    files: named.flatMap(({ path }) => (path ? { path, imported } : [])),
    open: !named.some(({ narrows }) => narrows),
  };
}
