import { appendFileSync, existsSync, statSync } from "node:fs";
import { readerFileName } from "../vault/bookmarks.js";
import { SEARCHES_FOLDER } from "./places.js";
const KEPT = 50;
const TRIM_FROM_BYTES = 100_000;
// One file a reader: what someone further on has asked can itself give the story away.
const fileOf = (reader) => `${SEARCHES_FOLDER}/${readerFileName(reader)}.jsonl`;
const linesIn = (vault, reader) => vault.readText(fileOf(reader))?.match(/^\{.*\}$/gm) ?? [];
export function recordSearch(vault, reader, search) {
    if (!existsSync(vault.root))
        return;
    vault.ensureFolder(SEARCHES_FOLDER);
    const path = vault.path(fileOf(reader));
    appendFileSync(path, `${JSON.stringify(search)}\n`);
    if (statSync(path).size > TRIM_FROM_BYTES) {
        vault.write(fileOf(reader), `${linesIn(vault, reader).slice(-KEPT).join("\n")}\n`);
    }
}
function parsed(line) {
    try {
        return [JSON.parse(line)];
    }
    catch {
        // A crash can leave half a line.
        return [];
    }
}
/** Newest first. */
export function recentSearches(vault, reader, most) {
    return linesIn(vault, reader).slice(-most).flatMap(parsed).reverse();
}
