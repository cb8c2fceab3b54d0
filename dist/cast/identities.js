import { bookFolder } from "../vault/books.js";
const identitiesFile = (book) => `${bookFolder(book.id)}/identities.json`;
/** The identities that an analysis has found in this revision of the book. */
export function recordedIdentities(vault, book) {
    const record = vault.readJson(identitiesFile(book));
    return record?.fingerprint === book.fingerprint ? record.identities : [];
}
/** Replaces them. From then on every cast of the book honours each one, from its quote on. */
export function recordIdentities(vault, book, identities) {
    vault.writeJson(identitiesFile(book), { fingerprint: book.fingerprint, identities });
}
