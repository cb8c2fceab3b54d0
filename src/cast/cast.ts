import type { Book, Manuscript } from "../book/book.ts";
import { type Derivation, derived } from "../vault/derived.ts";
import type { Vault } from "../vault/vault.ts";
import { correctionsAt } from "./corrections.ts";
import { type Amendment, bySpelling } from "./fold/amendments.ts";
import { foldCast } from "./fold/fold.ts";
import { formsOf } from "./fold/forms.ts";
import { spellingOf } from "./fold/names.ts";
import { usagesOf } from "./fold/naming.ts";
import { recordedIdentities } from "./identities.ts";
import type { Observations } from "./scan/observations.ts";
import { observedBy, scan } from "./scan/scan.ts";
import type { Cast, Identity } from "./types.ts";

export { namesakesIn } from "./fold/resolver.ts";
export { languageNotice } from "./language.ts";
export type { Cast, Character, Gender, Identity, Place, Speech } from "./types.ts";

const OBSERVATIONS: Derivation<Observations> = { name: "cast", version: 3, derive: (book) => scan(book) };

const observedAt = (vault: Vault, book: Book, horizon: number): Observations =>
  observedBy(horizon, book, derived(vault, book, OBSERVATIONS));

function revealedBy(horizon: number, identities: readonly Identity[]): Amendment[] {
  return identities
    .filter(({ quote }) => quote.end <= horizon)
    .map(({ name, sameAs }) => ({ action: "merge", names: [name, sameAs] }));
}

/** The cast of a text that no vault holds, such as a short story or a synopsis. */
export function castOf(book: Manuscript, horizon = book.text.length, identities: readonly Identity[] = []): Cast {
  return foldCast(book.text, scan(book, { start: 0, end: horizon }), revealedBy(horizon, identities));
}

/** The cast as a reader knows it at `horizon`. Readers' corrections have the last word. */
export function castAt(
  vault: Vault,
  book: Book,
  horizon: number,
  identities: readonly Identity[] = recordedIdentities(vault, book),
): Cast {
  return foldCast(book.text, observedAt(vault, book, horizon), [
    ...revealedBy(horizon, identities),
    ...correctionsAt(vault, book, horizon),
  ]);
}

/** Gives the book's own spelling of any name before the horizon, whether or not it was taken for a person's. */
export function writtenNames(vault: Vault, book: Book, horizon: number): (name: string) => string | undefined {
  const forms = formsOf(book.text, observedAt(vault, book, horizon));
  const uses = bySpelling([...forms.values()].flatMap(({ mentions }) => mentions));
  return (name) => usagesOf(book.text, uses.get(spellingOf(name)) ?? [])[0]?.name;
}
