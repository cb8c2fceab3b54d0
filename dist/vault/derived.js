import { NarrativeError } from "../errors.js";
import { bookFolder } from "./books.js";
import { unlessDamaged } from "./damage.js";
const inMemory = new WeakMap();
/** A full or read-only vault can still be read: what cannot be stored is worked out again by the next process. */
function store(vault, file, record) {
    try {
        vault.writeJson(file, record);
        return true;
    }
    catch (error) {
        if (error instanceof NarrativeError && error.code === "vault_failed")
            return false;
        throw error;
    }
}
/** The stored value where it is whole and fits this revision and version; otherwise it is worked out and stored. */
export function derived(vault, book, { name, version, derive }) {
    const values = inMemory.get(book) ?? new Map();
    inMemory.set(book, values);
    const file = `${bookFolder(book.id)}/derived/${name}.json`;
    const known = values.get(name);
    if (known && (!known.stored || vault.has(file)))
        return known.value;
    const found = unlessDamaged(() => vault.readJson(file));
    const fits = found?.fingerprint === book.fingerprint && found.version === version;
    const value = fits ? found.value : derive(book);
    values.set(name, { value, stored: fits || store(vault, file, { fingerprint: book.fingerprint, version, value }) });
    return value;
}
