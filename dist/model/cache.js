import { createHash } from "node:crypto";
import { NarrativeError } from "../errors.js";
import { bookFolder } from "../vault/books.js";
export function cacheFile(model, { system, messages, schema }, book) {
    const hash = createHash("sha256").update(JSON.stringify([model, system, messages, schema]));
    return `${book ? `${bookFolder(book)}/` : ""}replies/${hash.digest("hex").slice(0, 32)}.json`;
}
export function readCache(vault, file) {
    try {
        return vault.readJson(file);
    }
    catch (error) {
        // A damaged record is asked for again and overwritten.
        if (error instanceof NarrativeError && error.cause instanceof SyntaxError)
            return undefined;
        throw error;
    }
}
