import { derived } from "../vault/derived.js";
import { correctionsAt } from "./corrections.js";
import { bySpelling } from "./fold/amendments.js";
import { foldCast } from "./fold/fold.js";
import { formsOf } from "./fold/forms.js";
import { spellingOf } from "./fold/names.js";
import { usagesOf } from "./fold/naming.js";
import { recordedIdentities } from "./identities.js";
import { observedBy, scan } from "./scan/scan.js";
export { namesakesIn } from "./fold/resolver.js";
export { languageNotice } from "./language.js";
const OBSERVATIONS = { name: "cast", version: 3, derive: (book) => scan(book) };
const observedAt = (vault, book, horizon) => observedBy(horizon, book, derived(vault, book, OBSERVATIONS));
function revealedBy(horizon, identities) {
    return identities
        .filter(({ quote }) => quote.end <= horizon)
        .map(({ name, sameAs }) => ({ action: "merge", names: [name, sameAs] }));
}
/** The cast of a text that no vault holds, such as a short story or a synopsis. */
export function castOf(book, horizon = book.text.length, identities = []) {
    return foldCast(book.text, scan(book, { start: 0, end: horizon }), revealedBy(horizon, identities));
}
/** The cast as a reader knows it at `horizon`. Readers' corrections have the last word. */
export function castAt(vault, book, horizon, identities = recordedIdentities(vault, book)) {
    return foldCast(book.text, observedAt(vault, book, horizon), [
        ...revealedBy(horizon, identities),
        ...correctionsAt(vault, book, horizon),
    ]);
}
/** Gives the book's own spelling of any name before the horizon, whether or not it was taken for a person's. */
export function writtenNames(vault, book, horizon) {
    const forms = formsOf(book.text, observedAt(vault, book, horizon));
    const uses = bySpelling([...forms.values()].flatMap(({ mentions }) => mentions));
    return (name) => usagesOf(book.text, uses.get(spellingOf(name)) ?? [])[0]?.name;
}
