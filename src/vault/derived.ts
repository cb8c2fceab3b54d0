import type { Book } from "../book/book.ts";
import { NarrativeError } from "../errors.ts";
import { bookFolder } from "./books.ts";
import { unlessDamaged } from "./damage.ts";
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

const inMemory = new WeakMap<Book, Map<string, { value: unknown; stored: boolean }>>();

/** A full or read-only vault can still be read: what cannot be stored is worked out again by the next process. */
function store(vault: Vault, file: string, record: Stamped<unknown>): boolean {
  try {
    vault.writeJson(file, record);
    return true;
  } catch (error) {
    if (error instanceof NarrativeError && error.code === "vault_failed") return false;
    throw error;
  }
}

/** The stored value where it is whole and fits this revision and version; otherwise it is worked out and stored. */
export function derived<T>(vault: Vault, book: Book, { name, version, derive }: Derivation<T>): T {
  const values = inMemory.get(book) ?? new Map<string, { value: unknown; stored: boolean }>();
  inMemory.set(book, values);
  const file = `${bookFolder(book.id)}/derived/${name}.json`;
  const known = values.get(name);
  if (known && (!known.stored || vault.has(file))) return known.value as T;

  const found = unlessDamaged(() => vault.readJson<Stamped<T>>(file));
  const fits = found?.fingerprint === book.fingerprint && found.version === version;
  const value = fits ? found.value : derive(book);
  values.set(name, { value, stored: fits || store(vault, file, { fingerprint: book.fingerprint, version, value }) });
  return value;
}
