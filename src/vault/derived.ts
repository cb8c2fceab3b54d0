import type { Book } from "../book/book.ts";
import { NarrativeError } from "../errors.ts";
import { bookFolder } from "./books.ts";
import type { Vault } from "./vault.ts";

interface Stamped<T> {
  fingerprint: string;
  version: number;
  value: T;
}

/** Something that code works out from a book's text alone. Raise `version` when the same text would give another value. */
export interface Derivation<T> {
  name: string;
  version: number;
  derive(book: Book): T;
}

const inMemory = new WeakMap<Book, Map<string, unknown>>();

function readStored<T>(vault: Vault, file: string): Stamped<T> | undefined {
  try {
    return vault.readJson<Stamped<T>>(file);
  } catch (error) {
    // A damaged record is as good as none, since it can be worked out again.
    if (error instanceof NarrativeError && error.cause instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** The stored value where it fits this revision and version; otherwise it is worked out and stored. */
export function derived<T>(vault: Vault, book: Book, { name, version, derive }: Derivation<T>): T {
  const values = inMemory.get(book) ?? new Map<string, unknown>();
  inMemory.set(book, values);
  const file = `${bookFolder(book.id)}/derived/${name}.json`;
  if (values.has(name) && vault.has(file)) return values.get(name) as T;

  let stored = readStored<T>(vault, file);
  if (stored?.fingerprint !== book.fingerprint || stored.version !== version) {
    stored = { fingerprint: book.fingerprint, version, value: derive(book) };
    vault.writeJson(file, stored);
  }
  values.set(name, stored.value);
  return stored.value;
}
