import type { Book } from "../book/book.ts";
import { bookFolder } from "../vault/books.ts";
import type { Vault } from "../vault/vault.ts";
import type { Identity } from "./types.ts";

interface IdentityRecord {
  fingerprint: string;
  identities: Identity[];
}

const identitiesFile = (book: Book): string => `${bookFolder(book.id)}/identities.json`;

/** The identities that an analysis has found in this revision of the book. */
export function recordedIdentities(vault: Vault, book: Book): Identity[] {
  const record = vault.readJson<IdentityRecord>(identitiesFile(book));
  return record?.fingerprint === book.fingerprint ? record.identities : [];
}

/** Replaces them. From then on every cast of the book honours each one, from its quote on. */
export function recordIdentities(vault: Vault, book: Book, identities: Identity[]): void {
  vault.writeJson(identitiesFile(book), { fingerprint: book.fingerprint, identities } satisfies IdentityRecord);
}
